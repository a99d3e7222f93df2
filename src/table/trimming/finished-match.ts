import { type BySeat, bySeat, type Seat } from '../../rules/seats.ts';
import type { TableView } from '../api/view.ts';
import type { MoveNode } from '../log/move-tree.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { isMatchOver } from '../protocol/state.ts';
import { historyOf } from '../view/build-match.ts';

/** All that a save file says of a match. */
export interface FinishedMatch extends Pick<TableView, 'settings' | 'match' | 'history'> {
  readonly matchId: string;
  /** The seat that this player had last. */
  readonly seat: Seat;
  readonly names: BySeat<string>;
}

/** Null unless the move is the score that ends a match, and this player had a seat in that match. */
export function finishedMatchAt({ move, state }: MoveNode, snapshot: TableSnapshot): FinishedMatch | null {
  if (move?.body.kind !== 'score' || !isMatchOver(state)) return null;
  const { matchId, settings, match, seats } = state;
  const history = historyOf(snapshot, state);
  const seat = history.findLast((round) => round.seat !== null)?.seat ?? null;
  const names = bySeat((each) => snapshot.notes.nameOf(seats[each] ?? ''));
  return seat === null ? null : { matchId, settings, match, history, seat, names };
}
