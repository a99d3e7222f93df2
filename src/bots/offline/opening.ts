import { type Random, shuffled } from '../shared/random.ts';
import { count, holding, members } from '../bitboard/bits.ts';
import { Position } from '../bitboard/position.ts';

const PACK = members(-1);

/** A fresh deal in which seat 0 has named the longest suit of its first four cards. */
export function randomOpening(random: Random): Position {
  const hands = [0, 0, 0, 0];
  const length = (suit: number): number => count(holding(hands[0]!, suit));
  let trump = 0;
  shuffled(PACK, random).forEach((card, place) => {
    hands[place >> 3]! |= 1 << card;
    if (place < 4 && length(card >> 3) > length(trump)) trump = card >> 3;
  });
  return Position.opening(0, trump, hands);
}
