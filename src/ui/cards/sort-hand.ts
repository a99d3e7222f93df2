import { type Card, strength, type Suit, suitOf } from '../../rules/cards.ts';

/** Black and red suits alternate, so that neighbouring suits are easy to tell apart. */
const SUIT_ORDER = 'SHCD';

/** Sorts a hand for display: by suit with trumps last, and within a suit from high to low. */
export function sortHand(hand: readonly Card[], trump: Suit | null): Card[] {
  const lastSuit = SUIT_ORDER.indexOf(trump ?? 'D');
  const position = (card: Card): number =>
    ((SUIT_ORDER.indexOf(suitOf(card)) - lastSuit + 3) % 4) * 8 - strength(card);
  return [...hand].sort((a, b) => position(a) - position(b));
}
