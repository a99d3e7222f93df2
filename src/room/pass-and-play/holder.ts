// Who holds the device, and what of their table's view they may be shown. Pure functions of the tables' views.
import { courtSeenBy } from '../../rules/court.ts';
import type { Round } from '../../rules/round.ts';
import { bySeat, type Seat, seatAfter } from '../../rules/seats.ts';
import type { SeatInfo, TableOffer, TableView } from '../../table/api/view.ts';

export interface Holder {
  readonly seat: Seat | null;
  /** They have pressed Show my cards, and their turn has lasted since. */
  readonly isShown: boolean;
}

/** Offers that make sense only among several devices. */
const NOT_OFFERED: readonly TableOffer[] = ['leave', 'join', 'new-room'];

export const isInRound = ({ phase }: TableView): boolean =>
  phase === 'dealing' || phase === 'trump' || phase === 'play';

/** On separate devices the second defender may answer an offer early. One device goes round in playing order. */
export const hasChoice = ({ legal, turn, seat }: TableView): boolean =>
  legal.length > 0 && turn?.seat === seat;

/**
 * `views` are the seated people's, by seat. Cards stay shown while the holder has a choice to make, or nobody has,
 * as when the caller waits for their second four. Anyone else's turn hides them, a bot's too, because that is
 * when the device changes hands.
 */
export function nextHolder(holder: Holder, views: readonly TableView[]): Holder {
  const held = views.find(({ seat }) => seat === holder.seat);
  if (!held || held.phase === 'lobby') return { seat: views[0]?.seat ?? null, isShown: false };
  if (hasChoice(held)) return holder;
  const needed = views.find(hasChoice);
  if (needed) return { seat: needed.seat, isShown: false };
  const isAnothersTurn = held.turn !== null && held.turn.seat !== held.seat;
  return { seat: held.seat, isShown: holder.isShown && isInRound(held) && !isAnothersTurn };
}

function withoutFaceDownCards(round: Round): Round {
  const { court } = round;
  // The seat after the declarer's is an opponent's, which may know none of them.
  return court ? { ...round, court: courtSeenBy(court, seatAfter(court.seat), {}) } : round;
}

const localSeat = ({ person, ...seat }: SeatInfo): SeatInfo => ({
  ...seat,
  person: person && { ...person, link: 'self' },
  heldBy: null,
  reading: false,
  offers: [],
});

/** A table's view without what is about other devices, and without the holder's cards unless `isShown`. */
export function viewForHolder(view: TableView, isShown: boolean): TableView {
  return {
    ...view,
    ...(isShown ? {} : { hand: [], legal: [], hintView: null, round: withoutFaceDownCards(view.round) }),
    places: bySeat((seat) => localSeat(view.places[seat])),
    offers: view.offers.filter((offer) => !NOT_OFFERED.includes(offer)),
    watchers: [],
    awaited: false,
    unreceived: 0,
  };
}
