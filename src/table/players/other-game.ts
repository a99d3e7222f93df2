// People who start while apart leave one room with rival games. This finds the one that a player should be offered.
import type { RecordLog } from '../log/record-log.ts';
import { othersPresent, players, type TableSnapshot } from './snapshot.ts';

/** A game by its first move, or null for the room's first lobby. */
export interface OtherGame {
  readonly game: string | null;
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
    return log.tree.get(game)?.game.seated.has(person) ?? log.knows(game);
  };
  const counts = new Map<string | null, number>();
  for (const person of presence.inTouch()) {
    const game = presence.gameOf(person);
    if (game === shown || presence.isPresent(person) || !playsIn(person, game)) continue;
    counts.set(game, (counts.get(game) ?? 0) + 1);
  }
  const [largest] = [...counts].sort(([, a], [, b]) => b - a);
  if (!largest) return null;
  const [game, count] = largest;
  const here = othersPresent(snapshot).length + Number(players(snapshot).includes(me));
  return shown === null || count >= players(snapshot).length || count > here ? { game } : null;
}
