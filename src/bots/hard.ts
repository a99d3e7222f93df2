// How the Hard bot picks a card. To "ruff" is to play a trump when unable to follow suit.
import { type Card, strength, type Suit, suitOf } from '../rules/cards.ts';
import type { SeatView } from '../rules/seat-view.ts';
import { partnerOf } from '../rules/seats.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../rules/tricks.ts';
import { type CardCount, countCards } from './shared/card-counting.ts';
import { maxBy } from './shared/max-by.ts';

const lowest = (cards: readonly Card[]): Card => maxBy(cards, (card) => -strength(card));

/** How good a lead the card is. Drawing trumps with the top trump scores most, and wasting a trump least. */
function leadMerit(card: Card, trump: Suit, { held, out, higher, lacks, ruffs }: CardCount): number {
  const suit = suitOf(card);
  const trumps = held(trump);
  const top = higher(card) === 0;
  if (suit === trump) {
    if (lacks(1, trump) && lacks(3, trump)) return -5;
    if (top) return trumps > 1 || out(trump) < 3 ? 9 : 0;
    return trumps > 3 || (trumps === 3 && out(trump) < 4) ? 7 : -3;
  }
  // The highest card left in a suit either wins or makes an opponent spend a trump.
  if (top) return 5 + out(suit) / 10;
  if (ruffs(2, suit)) return 4;
  if (ruffs(1, suit) || ruffs(3, suit)) return 2;
  return held(suit) === 1 && trumps > 0 && trumps < 3 ? 3 : held(suit) / 3;
}

/** Keeps trumps, winners and a guarded second-best card, and shortens a suit that it could then trump. */
function discard(hand: readonly Card[], trump: Suit, { held, higher }: CardCount): Card {
  return maxBy(hand, (card) => {
    const suit = suitOf(card);
    const guard = held(suit) === 2 && hand.some((other) => suitOf(other) === suit && higher(other) === 1);
    const kept = suit === trump ? 99 : higher(card) === 0 ? 24 : guard ? 12 : 0;
    return -kept - strength(card) - (held(trump) > 0 ? 4 * held(suit) : 0);
  });
}

/** Picks a card by rules of thumb, knowing the cards played and which seats have run out of which suits. */
export function hardCard(view: SeatView): Card {
  const { round, hand, seat } = view;
  const trump = round.trump!;
  const counted = countCards(view);
  const { held, higher, lacks, ruffs } = counted;
  const trick = trickInPlay(round);
  if (!trick[0]) {
    return maxBy(
      hand,
      (card) => leadMerit(card, trump, counted) + strength(card) / (higher(card) ? -20 : 200),
    );
  }

  const led = suitOf(trick[0].card);
  const legal = playableCards(round, hand);
  const best = winningPlay(trick, trump);
  const winners = legal.filter((card) => beats(card, best.card, trump));
  const low = held(led) > 0 ? lowest(legal) : discard(hand, trump, counted);
  /** Whether the opponent still to play is unlikely to beat a card. */
  const stands = (card: Card): boolean => {
    if (trick.length === 3) return true;
    if (suitOf(card) !== led) return !ruffs(1, led) || higher(card) === 0;
    return lacks(1, led) ? !ruffs(1, led) : higher(card) === 0;
  };
  const partnerHolds = best.seat === partnerOf(seat);
  if (winners.length === 0 || (partnerHolds && stands(best.card))) return low;
  if (winners.some(stands)) return lowest(winners.filter(stands));
  if (held(led) === 0) return partnerHolds && suitOf(best.card) === trump ? low : lowest(winners);
  if (lacks(1, led)) return partnerHolds ? low : lowest(winners);
  // Play low when second in the trick. Play high when third, unless that card is no better than partner's.
  const high = maxBy(winners, (card) => -8 * higher(card) - strength(card));
  return trick.length === 1 || (partnerHolds && higher(high) === higher(best.card)) ? low : high;
}
