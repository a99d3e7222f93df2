// The ways in which another seat might be playing, and playing a round out in them.
import type { Random } from '../shared/random.ts';
import { beating, count, highest, lowest, suitSet } from '../bitboard/bits.ts';
import type { Policy } from './policy.ts';
import type { Position } from '../bitboard/position.ts';

/** Plays the learned policy's card. */
export const SKILLED = 0;
/** Leads its highest side card, and wins as cheaply as it can. */
export const PLAIN = 1;
/** The same, but leads trumps from the top while it has two. */
export const EAGER = 2;
/** Plays anything. */
export const LOOSE = 3;
export const STYLE_COUNT = 4;

const ranksIn = (set: number): number => (set | (set >>> 8) | (set >>> 16) | (set >>> 24)) & 0xff;
const ofRank = (set: number, rank: number): number => set & (0x01010101 << rank);

/** The cards that a PLAIN or EAGER player might choose. There are several if cards of different suits tie in rank. */
export function habitCards(position: Position, hand: number, style: number): number {
  const trumps = suitSet(position.trump);
  if (position.leading) {
    const side = hand & ~trumps;
    if (side === 0 || (style === EAGER && count(hand & trumps) > 1)) return 1 << highest(hand & trumps);
    return ofRank(side, highest(ranksIn(side)));
  }
  const legal = position.legal(hand);
  const winners =
    position.holder === (position.turn ^ 2) ? 0 : legal & beating(position.best, position.trump);
  const cards = winners || legal & ~trumps || legal;
  return ofRank(cards, lowest(ranksIn(cards)));
}

function anyOf(cards: number, random: Random): number {
  let rest = cards;
  if ((cards & (cards - 1)) !== 0) {
    for (let skip = Math.floor(random() * count(cards)); skip > 0; skip--) rest &= rest - 1;
  }
  return lowest(rest);
}

/** The card that the seat on turn plays in a style, seeing only its own hand. */
export function cardInStyle(position: Position, style: number, policy: Policy, random: Random): number {
  const hand = position.hands[position.turn]!;
  if (style === SKILLED) return policy.pick(position, hand);
  return anyOf(style === LOOSE ? position.legal(hand) : habitCards(position, hand, style), random);
}

/** Plays the round to its end, in place. `styles` holds two bits for each seat. */
export function playOut(position: Position, styles: number, policy: Policy, random: Random): Position {
  while (position.played < 32) {
    position.play(cardInStyle(position, (styles >> (position.turn * 2)) & 3, policy, random));
  }
  return position;
}
