// The keys and the columns of the trump table, shared by its reader and by the script that makes it.
import { type Card, type Suit, SUITS } from '../../rules/cards.ts';
import { cardAt, holding, members, setOf, size } from '../bitboard/bits.ts';

/** The outcomes in the trump table: the callers' possible numbers of tricks, grouped where they always pay the same. */
export const OUTCOMES = [[0], [1, 2, 3], [4], [5, 6, 7], [8]] as const;

/**
 * Hands that differ only by the names of their suits share one line of the trump table. `line` is the
 * hand with its longest suit renamed spades, and so on, and `suits` are the real suits in that order.
 */
export function firstFour(hand: readonly Card[]): { line: string; suits: Suit[] } {
  const cards = setOf(hand);
  const rank = (suit: number): number => size(holding(cards, suit)) * 256 + holding(cards, suit);
  const order = [0, 1, 2, 3].sort((a, b) => rank(b) - rank(a));
  const renamed = order.reduce((set, suit, place) => set | (holding(cards, suit) << (place * 8)), 0);
  return { line: members(renamed).map(cardAt).join(' '), suits: order.map((suit) => SUITS[suit]!) };
}
