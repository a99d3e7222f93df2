// Who may read the face-down cards of a full court.
import type { Envelope } from '../../deal/face-down.ts';
import { at } from '../../deal/group.ts';
import { partnerOf, type Seat } from '../../rules/seats.ts';
import { type Deal, type FaceDownStep, unique } from './state.ts';

/** Both defenders may know the cards that are given, and only the declarer those that are put away. */
export const seatsToKnow = (step: FaceDownStep, declarer: Seat): Seat[] =>
  step === 'give' ? [declarer, partnerOf(declarer)] : [declarer];

/** The readers are whoever can open those seats' hands, so a cover, a moved seat or a reload needs nothing more. */
export function envelopeFor({ dealing, keys }: Deal, step: FaceDownStep, declarer: Seat): Envelope {
  const seats = seatsToKnow(step, declarer);
  const holders = unique(seats.map((seat) => dealing.holders[seat]));
  return {
    purpose: `${step} ${dealing.id}`,
    readers: [
      ...holders.map((dealer) => ({ point: at(keys, dealer).value.point })),
      ...seats.flatMap((seat) => dealing.guests[seat] ?? []).map((guest) => ({ guest })),
    ],
  };
}
