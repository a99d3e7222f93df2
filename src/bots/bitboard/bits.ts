// In the search a card is its place in PACK, suit * 8 + rank, and a set of cards is a 32-bit integer.
// A "holding" is the cards of one suit, as one byte.
import { type Card, PACK } from '../../rules/cards.ts';

export const indexOf = (card: Card): number => PACK.indexOf(card);
export const cardAt = (index: number): Card => PACK[index]!;
export const setOf = (cards: readonly Card[]): number =>
  cards.reduce((set, card) => set | (1 << indexOf(card)), 0);

export const suitSet = (suit: number): number => 0xff << (suit << 3);
/** One suit of a set, as a byte. */
export const holding = (set: number, suit: number): number => (set >>> (suit << 3)) & 0xff;
/** Both are -1 for the empty set. */
export const highest = (set: number): number => 31 - Math.clz32(set);
export const lowest = (set: number): number => highest(set & -set);
/** The cards of the same suit that outrank `card`. */
export const above = (card: number): number => suitSet(card >> 3) & (-2 << card);

export function count(set: number): number {
  const pairs = (set - ((set >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const SIZES = Uint8Array.from({ length: 256 }, (_, cards) => count(cards));
/** Counts the cards of a holding, faster than `count`. */
export const size = (cards: number): number => SIZES[cards]!;

export function members(set: number): number[] {
  const cards = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) cards.push(lowest(rest));
  return cards;
}

/** The cards that would take a trick from `best`. */
export const beating = (best: number, trump: number): number =>
  best >> 3 === trump ? above(best) : above(best) | suitSet(trump);

/** How many of `mine` outrank all of `others`. Both are holdings in one suit. */
export const topCards = (mine: number, others: number): number => size(mine >>> (32 - Math.clz32(others)));

/**
 * Cards of `mine` with none of `others` ranked between them form a run of equals, and this keeps the lowest of
 * each run. The addition carries each card's bit up past the played cards above it, to mark the next unplayed one.
 */
export function distinct(mine: number, others: number): number {
  const gaps = ~(mine | others) & 0x7f7f7f7f;
  return mine & ~(((mine << 1) & ~0x01010101) + gaps);
}

/** The run of equals in `mine` that begins at `card`. */
export function runFrom(card: number, mine: number, others: number): number {
  const higher = others & above(card);
  return mine & (above(card) | (1 << card)) & ((higher & -higher) - 1);
}

const CLOSED = new Uint8Array(1 << 16);
for (let live = 1; live < 256; live++) {
  const low = live & -live;
  for (let part = live; part > 0; part = (part - 1) & live) {
    CLOSED[(live << 8) | part] = (CLOSED[((live ^ low) << 8) | (part & ~low)]! << 1) | (part & low ? 1 : 0);
  }
}

/** Renumbers `part` of a suit's unplayed cards, `live`, as if the played cards had never been in the pack. */
export const closedUp = (part: number, live: number): number => CLOSED[(live << 8) | part]!;
