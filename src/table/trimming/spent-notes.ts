// Which notes no longer bear on anything that a table decides or shows.
import { CHAT_SHOWN } from '../api/view.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { Note } from '../protocol/records.ts';

/** `floor` is the serial of the first round that is kept. */
export function isSpent(note: Note, floor: number, { head, notes, seating }: TableSnapshot): boolean {
  const { at, body, by, round } = note;
  if (round > 0) return round < floor;
  if (body.kind === 'chat') return !notes.of('chat').includes(note as Note<'chat'>, -CHAT_SHOWN);
  // An open lobby's seats are found by replaying every note since it was opened.
  if (seating.lobby && at > seating.lobby.openedAt) return false;
  switch (body.kind) {
    case 'free':
    case 'discard':
      return true;
    case 'approve':
      return at < notes.askedAt(body.to);
    case 'remove':
      return at < notes.askedAt(body.who) && body.barredFrom !== head?.state.matchId;
    case 'sit':
      // A claim also keeps the device that lost the seat from asking for another.
      return body.claim === null && notes.latest('sit', by) !== note;
    default:
      return notes.latest(body.kind, by) !== note;
  }
}
