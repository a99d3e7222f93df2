// Once old rounds are gone, a device can hold two stretches of one game with no move in common: its own from weeks
// ago and the others' from today, say. The fork rule cannot weigh those, so this chooses between them.
import type { Branch, MoveNode } from '../log/move-tree.ts';
import { peopleIn } from '../protocol/state.ts';

/** The serial of the last round in which a person has written on a stretch, or 0. */
const lastWritten = (person: string, { first }: Branch): number => first.game.writers.get(person) ?? 0;

const laterFirst = (a: Branch, b: Branch): number =>
  b.tip.state.serial - a.tip.state.serial || (a.first.hash < b.first.hash ? -1 : 1);

/**
 * Each person stands behind the stretch on which they wrote last. A player counts only the people at their own
 * table, and leaves their own stretch only for one that at least two of those stand behind. So no single person can
 * move them. Someone with no stretch of their own has to count everyone, as they do between rival games.
 */
function bestStretch(stretches: readonly Branch[], me: string, joined: MoveNode | undefined): Branch | [] {
  const standsBehind = (person: string, stretch: Branch): boolean =>
    lastWritten(person, stretch) >= Math.max(1, ...stretches.map((other) => lastWritten(person, other)));
  const latestFirst = [...stretches].sort(laterFirst);
  const own =
    stretches.find(({ first }) => first.game === joined?.game) ??
    latestFirst.find((stretch) => standsBehind(me, stretch));
  const weight = (stretch: Branch): number =>
    (own ? peopleIn(own.tip.state.seats) : [...stretch.first.game.writers.keys()]).filter((person) =>
      standsBehind(person, stretch),
    ).length;
  const candidates = latestFirst.filter((stretch) => !own || stretch === own || weight(stretch) > 1);
  return candidates.sort((a, b) => weight(b) - weight(a))[0] ?? [];
}

/** Keeps one stretch of each game. `joined` is a move of the stretch that this player has chosen, if they have. */
export function oneStretchEach(all: readonly Branch[], me: string, joined: MoveNode | undefined): Branch[] {
  const games = new Set(all.map(({ first }) => first.state.game));
  return [...games].flatMap((game) =>
    bestStretch(
      all.filter(({ first }) => first.state.game === game),
      me,
      joined,
    ),
  );
}
