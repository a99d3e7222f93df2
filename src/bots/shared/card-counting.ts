// What a seat can work out for certain from its hand and the cards played.
import { type Card, PACK, type Suit, suitOf } from '../../rules/cards.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { seatAfter } from '../../rules/seats.ts';
import { beats, ledSuitAt } from '../../rules/tricks.ts';

/** What a seat knows by counting cards. `steps` counts seats on from it: 2 is partner, 1 and 3 the opponents. */
export interface CardCount {
  /** How many cards of the suit the seat holds. */
  held(suit: Suit): number;
  /** How many cards of the suit it has not seen. */
  out(suit: Suit): number;
  /** How many unseen cards of its suit outrank a card. */
  higher(card: Card): number;
  /** That seat is known to have none of the suit. */
  lacks(steps: number, suit: Suit): boolean;
  /** That seat is known to have none of the suit, and may have a trump to play on it. */
  ruffs(steps: number, suit: Suit): boolean;
}

export function countCards({ round, hand, seat }: SeatView): CardCount {
  const { plays, trump } = round;
  const seen = [...hand, ...plays.map(({ card }) => card), ...(round.court?.discarded?.cards ?? [])];
  const unseen = PACK.filter((card) => !seen.includes(card));
  const out = (suit: Suit | null): number => unseen.filter((card) => suitOf(card) === suit).length;
  const lacks = (steps: number, suit: Suit | null): boolean =>
    out(suit) === 0 ||
    (suit === trump && round.redeal?.seat === seatAfter(seat, steps)) ||
    plays.some(
      (play, at) =>
        play.seat === seatAfter(seat, steps) && suitOf(play.card) !== suit && ledSuitAt(round, at) === suit,
    );
  return {
    held: (suit) => hand.filter((card) => suitOf(card) === suit).length,
    out,
    higher: (card) => unseen.filter((other) => beats(other, card, null)).length,
    lacks,
    ruffs: (steps, suit) => lacks(steps, suit) && !lacks(steps, trump),
  };
}

/** Whether the seat's own cards are sure to take the last two tricks. Asked between tricks. */
export function holdsTheRest(view: SeatView): boolean {
  const { hand, round } = view;
  const { higher, lacks, out } = countCards(view);
  const trump = round.trump!;
  const trumps = hand.filter((card) => suitOf(card) === trump).length;
  const safe = lacks(1, trump) && lacks(3, trump);
  if (trumps === 2) return safe || hand.every((card) => higher(card) === 0);
  // Cards outside trumps are sure to win only if this seat leads them. The leader is the first to be asked.
  const leads = round.declined.length === 0;
  return leads && hand.every((card) => higher(card) === 0) && (safe || out(trump) <= trumps);
}
