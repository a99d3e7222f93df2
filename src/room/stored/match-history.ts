// The player's past matches, which the page calls "Your record". They outlast the rooms that they were played in.
import {
  EMPTY_HISTORY,
  type MatchHistory,
  parseMatchHistory,
  versionOfHistory,
  withMatch,
} from '../../saves/match-history.ts';
import { eraseKeptSaves } from '../../storage/kept-saves.ts';
import { MatchHistoryStore, type StoredHistory } from '../../storage/match-history-store.ts';
import type { TableView } from '../../table/api/view.ts';

const store = new MatchHistoryStore(parseMatchHistory, EMPTY_HISTORY, versionOfHistory);

export const pastMatchId = (room: string, matchId: string): string => `${room}/${matchId}`;

export const readMatchHistory = (): StoredHistory<MatchHistory> => store.read();

/** Adds a table's match to the history, or brings it up to date. Passing the same view again changes nothing. */
export function noteMatch(room: string, view: TableView): void {
  if (!view.matchId) return;
  const { history } = store.read();
  const updated = withMatch(history, pastMatchId(room, view.matchId), view, Date.now());
  if (updated !== history) store.write(updated);
}

export { readKeptSave } from '../../storage/kept-saves.ts';

export function eraseMatchHistory(): Promise<unknown> {
  store.erase();
  return eraseKeptSaves();
}
