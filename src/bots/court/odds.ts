// A declarer's chance of taking every trick, and the choices that follow from it: trump and the face-down cards.
import { count, highest, holding, members, size } from '../bitboard/bits.ts';
import { maxBy } from '../shared/max-by.ts';

const SUIT_NUMBERS = [0, 1, 2, 3];

/** The binomial coefficient: in how many ways `k` things can be picked from `n`. */
export function ways(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let result = 1;
  for (let taken = 0; taken < k; taken++) result = (result * (n - taken)) / (taken + 1);
  return result;
}

/**
 * The ranks of one suit that an opponent with `length` cards of it may hold without ever winning a trick in it.
 * The declarer leads the holding `mine` from the top, and the opponent keeps their highest card for as long as they can.
 */
export function harmlessRanks(mine: number, length: number, isTrump: boolean): number {
  if (isTrump && length > size(mine)) return 0;
  if (mine === 0 || length === 0) return 0xff;
  let rest = mine;
  for (let led = 1; led < Math.min(length, size(mine)); led++) rest ^= 1 << highest(rest);
  return (1 << highest(rest)) - 1;
}

const suitChances = new Map<number, number>();

/** The exact chance that neither opponent wins a trick in one suit, when each has `handSize` of the `pool` unseen cards. */
function suitChance(mine: number, unseen: number, isTrump: boolean, handSize: number, pool: number): number {
  const key = mine | (unseen << 8) | (Number(isTrump) << 16) | (handSize << 17) | (pool << 21);
  const known = suitChances.get(key);
  if (known !== undefined) return known;
  const harmless = (length: number): number => size(unseen & harmlessRanks(mine, length, isTrump));
  const otherSuits = pool - size(unseen);
  let safeDeals = 0;
  for (let longer = 0; longer <= Math.min(handSize, size(unseen)); longer++) {
    for (let shorter = 0; shorter <= longer; shorter++) {
      // Every card that is harmless in the longer holding is harmless in the shorter, so the longer is picked first.
      const inSuit = ways(harmless(longer), longer) * ways(harmless(shorter) - longer, shorter);
      const outside =
        ways(otherSuits, handSize - longer) * ways(otherSuits - handSize + longer, handSize - shorter);
      safeDeals += inSuit * outside * (shorter < longer ? 2 : 1);
    }
  }
  const chance = safeDeals / (ways(pool, handSize) * ways(pool - handSize, handSize));
  suitChances.set(key, chance);
  return chance;
}

/** The chance that `hand` takes every trick against perfect defence. It treats the four suits as independent. */
export function courtChance(hand: number, unseen: number, trump: number): number {
  const handSize = count(hand);
  const pool = count(unseen);
  let chance = 1;
  for (let suit = 0; suit < 4 && chance > 0; suit++) {
    chance *= suitChance(holding(hand, suit), holding(unseen, suit), suit === trump, handSize, pool);
  }
  return chance;
}

/** The suit that gives the best chance, or the longest if none gives any. */
export const bestTrump = (hand: number, unseen: number): number =>
  maxBy(SUIT_NUMBERS, (suit) => courtChance(hand, unseen, suit) + size(holding(hand, suit)) * 1e-9);

export interface CourtPlan {
  /** The eight cards to play with. */
  readonly kept: number;
  readonly trump: number;
  readonly chance: number;
}

/** The best way to play a full court with these ten cards. Among equal ways, it puts the lowest cards away. */
export function bestPlan(tenCards: number): CourtPlan {
  const cards = members(tenCards).sort((a, b) => (a & 7) - (b & 7));
  let best = { kept: 0, trump: 0, chance: -1 };
  for (let second = 1; second < cards.length; second++) {
    for (let first = 0; first < second; first++) {
      const kept = tenCards & ~(1 << cards[first]!) & ~(1 << cards[second]!);
      for (const trump of SUIT_NUMBERS) {
        const chance = courtChance(kept, ~tenCards, trump);
        if (chance > best.chance) best = { kept, trump, chance };
      }
    }
  }
  return best;
}

/**
 * The two cards that a declarer's partner gives: the highest, favouring short suits. The declarer's trump is not
 * yet known, but it is likeliest to be a suit of which the partner has few.
 */
export function bestGift(hand: number): number {
  const merit = (card: number): number =>
    (card & 7) + ((card & 7) === 7 ? 3 : 0) - 0.9 * size(holding(hand, card >> 3));
  const first = maxBy(members(hand), merit);
  return (1 << first) | (1 << maxBy(members(hand & ~(1 << first)), merit));
}
