// Each player leaves a round's result in their own time, with a `ready` note.
import type { NoteStore } from '../log/note-store.ts';
import { lastDealId, type TableState } from '../protocol/state.ts';

export const hasReadResult = (state: TableState, notes: NoteStore, person: string): boolean =>
  notes.of('ready').findLast(({ by, body }) => by === person && body.deal === lastDealId(state)) !==
  undefined;

/**
 * The next deal is shuffled while the result is read, but no card is dealt until someone has had enough of it.
 * Nobody need say so for a match's first deal, which a player has asked for.
 */
export const isAnyoneReady = (state: TableState, notes: NoteStore): boolean =>
  state.lastScored?.matchId !== state.matchId ||
  state.deal.shares[0].length > 0 ||
  state.members.some((person) => hasReadResult(state, notes, person));

/** Whether a person has yet to leave the last result, either by choice or by their seat's first move. */
export function isReading(state: TableState, notes: NoteStore, person: string): boolean {
  const last = state.lastScored?.played.at(-1);
  if (!last || hasReadResult(state, notes, person)) return false;
  if (state.deal.dealing.id === last.dealId) return true;
  const seat = state.seats.indexOf(person);
  const playsBothRounds = seat >= 0 && last.seats.includes(person);
  return playsBothRounds
    ? !state.deal.actions.some(({ value }) => value.seat === seat)
    : !isAnyoneReady(state, notes);
}
