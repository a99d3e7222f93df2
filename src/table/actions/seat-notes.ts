// The notes by which a device keeps its player's name and seat known, without being asked.
import { cleanName } from '../api/clean-text.ts';
import { hostAnnouncement, succession } from '../players/host.ts';
import { isAnswered } from '../players/lobby.ts';
import { tableShare } from '../players/quorum.ts';
import { wantsSeat } from '../players/seating.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { Note } from '../protocol/records.ts';
import type { Duty } from './duty.ts';

export function* seatNotes(snapshot: TableSnapshot, typedName: string): Generator<Duty> {
  const { me, notes, now, seating } = snapshot;
  const { lobby } = seating;
  const state = snapshot.head?.state;
  // Format-1 pages cannot read what this page wrote before it knew that their match was in play.
  const isUnreadable = (note: Pick<Note, 'format'> | undefined): boolean =>
    state?.format === 1 && (note?.format ?? 1) > 1;

  const name = cleanName(typedName);
  if (name !== notes.nameOf(me) || isUnreadable(notes.latest('name', me)))
    yield { note: { kind: 'name', name } };

  const request = notes.latest('sit', me);
  if (state && request && !seating.seats.includes(me) && wantsSeat(me, state, notes)) {
    const mustAskAgain = lobby ? request.at <= lobby.openedAt : isUnreadable(request);
    if (mustAskAgain) yield { note: { kind: 'sit', seat: request.body.seat, claim: request.body.claim } };
  }

  const freed = lobby ? notes.of('free').findLast(({ body }) => body.who === me) : undefined;
  if (freed && !isAnswered(freed, notes) && notes.stamp(now) > freed.at) yield { note: { kind: 'here' } };

  // A host says so, in order to stay host when someone earlier in the succession comes back.
  const announced = hostAnnouncement(snapshot);
  const isNewHost = succession(snapshot)[0] === me && announced?.by !== me;
  if (isNewHost && tableShare(snapshot) !== 'minority' && notes.stamp(now) > (announced?.at ?? 0)) {
    yield { note: { kind: 'host' } };
  }
}
