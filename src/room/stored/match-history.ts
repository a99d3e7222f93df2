import { EMPTY_HISTORY, parseMatchHistory, type MatchHistory, withMatch } from '../../saves/match-history.ts';
import { type Keeping, MatchStore } from '../../storage/match-history-store.ts';
import type { TableView } from '../../table/api/view.ts';

const store = new MatchStore(parseMatchHistory, EMPTY_HISTORY);

export const readMatchHistory = (): { readonly record: MatchHistory; readonly keeping: Keeping } =>
  store.read();

/** Brings the player's record up to date with a table's match. Noting the same view again does nothing. */
export function noteMatch(room: string, view: TableView): Promise<void> {
  try {
    const { record } = store.read();
    const updated = view.matchId ? withMatch(record, `${room}/${view.matchId}`, view, Date.now()) : record;
    if (updated !== record) store.write(updated);
  } catch (error) {
    // A fault in the record must never stop a game.
    console.error(error);
  }
  return Promise.resolve();
}

export function eraseRecord(): Promise<void> {
  store.erase();
  return Promise.resolve();
}
