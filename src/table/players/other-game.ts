// People who start while apart leave one room with rival games. This finds the one that a player should be offered.
import type { MoveTree } from '../log/move-tree.ts';
import type { RecordLog } from '../log/record-log.ts';
import { othersPresent, players, type TableSnapshot } from './snapshot.ts';

/** Each game is named by its first move, or by null for the room's first lobby. */
export interface OtherGame {
  /** For another stretch of the game shown, one of that stretch's moves. */
  readonly game: string | null;
  /** The game shown, unless the player stays in it. */
  readonly leaving: string | null;
}

/**
 * The game with the most players in touch, other than the one shown. A table is not invited to a smaller one, so
 * a latecomer who has started alone is offered the others' match, and they are not offered the latecomer's.
 */
export function gameToJoin(
  snapshot: TableSnapshot,
  log: Pick<RecordLog, 'tree' | 'knows'>,
): OtherGame | null {
  const { me, notes, presence } = snapshot;
  const shown = snapshot.head?.state.game ?? null;
  const playsIn = (person: string, game: string | null): boolean => {
    // Someone in the lobby may only be slow to load. They count if they have chosen to stay there.
    if (game === null)
      return shown !== null && notes.latest('follow', person)?.body.left.includes(shown) === true;
    return (
      log.tree.roots.some((root) => root.state.game === game && root.game.seated.has(person)) ||
      (!log.tree.get(game) && log.knows(game))
    );
  };
  const counts = new Map<string | null, number>();
  for (const person of presence.inTouch()) {
    const game = presence.gameOf(person);
    if (game === shown || presence.isPresent(person) || !playsIn(person, game)) continue;
    counts.set(game, (counts.get(game) ?? 0) + 1);
  }
  const [largest] = [...counts].sort(([, a], [, b]) => b - a);
  const here = othersPresent(snapshot).length + Number(players(snapshot).includes(me));
  if (!largest) return stretchToJoin(snapshot, log.tree, here);
  const [game, count] = largest;
  return shown === null || count >= players(snapshot).length || count > here
    ? { game, leaving: shown }
    : null;
}

/** Another stretch of the game shown, if more of its players are in touch than the `here` of this one, or as many and it is later. */
function stretchToJoin({ head, presence }: TableSnapshot, tree: MoveTree, here: number): OtherGame | null {
  const heads = presence.inTouch().flatMap((person) => {
    const node = tree.get(presence.elsewhereOf(person));
    return node?.state.seats.includes(person) && !presence.isPresent(person) ? node : [];
  });
  const better = heads.find(({ game, state }) => {
    const lead = heads.filter((other) => other.game === game).length - here;
    return lead > 0 || (lead === 0 && state.serial >= (head?.state.serial ?? 0));
  });
  return better ? { game: better.hash, leaving: null } : null;
}
