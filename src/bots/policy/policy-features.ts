import { closedUp, size, highest, holding, lowest, topCards } from '../bitboard/bits.ts';
import type { Position } from '../bitboard/position.ts';

// A card is judged by patterns: each joins a few facts about the card, the hand and the trick, all
// known to the seat, and is hashed to one learned weight. After a change here, train the weights again.
// Each enum lays out facts as bit fields of one integer: a fact starts at its member's value and ends at the next's.

/** Facts about a card and its suit. */
enum CardFact {
  isTrump = 0,
  /** Which of the suit's unplayed cards are in the hand. */
  shape = 1,
  /** How many unseen cards outrank this one: exactly (`place`), up to three (`higher`), and whether none (`boss`). */
  place = 10,
  higher = 13,
  boss = 15,
  bottom = 16,
  wins = 17,
  length = 18,
  out = 20,
  /** Unseen cards above the hand's best in the suit. */
  head = 23,
  opponentsVoid = 25,
  partnerVoid = 27,
  partnerLed = 28,
  opponentLed = 29,
  partnerThrew = 30,
  end = 31,
}

/** Facts about the hand and the round. */
enum HandFact {
  /** Seats from the caller. */
  role = 0,
  trumps = 2,
  anyTrump = 5,
  trumpsOut = 6,
  anyTrumpOut = 9,
  trumpHead = 10,
  trumpless = 12,
  ours = 15,
  theirs = 18,
  stage = 21,
  winners = 23,
  shortest = 25,
  end = 27,
}

/** Facts about the open trick. */
enum TrickFact {
  order = 0,
  partnerHolds = 2,
  /** Unseen cards of the suit that could still take the trick; 3 once it is trumped. */
  threats = 3,
  ledOut = 5,
  nextRuffs = 8,
  partnerRuffs = 9,
  end = 10,
}

// The patterns for a lead, for following suit, and for a seat that has none of the suit led.
const LEAD = [
  'shape place anyTrumpOut',
  'shape place role',
  'higher length trumps trumpsOut role',
  'boss out opponentsVoid partnerVoid trumpless anyTrumpOut',
  'boss ours theirs trumpHead anyTrump anyTrumpOut',
  'higher bottom partnerLed opponentLed partnerThrew role stage',
  'boss trumpless trumps trumpsOut trumpHead',
  'boss winners trumps trumpsOut trumpHead stage',
  'boss out length trumpsOut anyTrump stage',
  'higher head bottom shortest anyTrump winners',
];
const FOLLOW = [
  'shape place wins order',
  'wins higher bottom length order partnerHolds threats',
  'wins boss bottom order partnerHolds threats nextRuffs partnerRuffs anyTrumpOut',
  'wins boss bottom order partnerHolds ours theirs',
  'wins higher bottom order role out',
  'wins boss order partnerHolds winners trumps trumpsOut',
  'wins boss bottom order partnerHolds trumpless stage',
];
const VOID = [
  'shape place anyTrump',
  'wins higher bottom order partnerHolds threats nextRuffs',
  'wins bottom order partnerHolds threats ledOut',
  'wins boss order partnerHolds ours theirs',
  'wins boss bottom trumps trumpsOut trumpHead role',
  'higher head length out stage anyTrumpOut',
  'head length partnerLed opponentLed opponentsVoid partnerVoid',
  'wins order partnerHolds threats trumpless anyTrumpOut partnerRuffs',
  'wins boss partnerHolds winners trumps trumpsOut stage',
];

const WEIGHT_BITS = 15;
export const WEIGHT_COUNT = 1 << WEIGHT_BITS;
/** The room that one card takes in the list of slots. */
export const STRIDE = 16;

function maskFor(facts: Record<string, number | string>, pattern: string): number {
  const starts = Object.values(facts).filter((start) => typeof start === 'number');
  return ['isTrump', ...pattern.split(' ')].reduce((mask, name) => {
    const start = facts[name];
    if (typeof start !== 'number') return mask;
    return mask | ((1 << starts[starts.indexOf(start) + 1]!) - (1 << start));
  }, 0);
}

const PATTERNS = [...LEAD, ...FOLLOW, ...VOID];
const CARD_MASKS = Int32Array.from(PATTERNS, (pattern) => maskFor(CardFact, pattern));
const HAND_MASKS = Int32Array.from(PATTERNS, (pattern) => maskFor(HandFact, pattern));
const TRICK_MASKS = Int32Array.from(PATTERNS, (pattern) => maskFor(TrickFact, pattern));
const SETTINGS = new Int32Array(STRIDE);

function bit(set: number, seat: number, suit: number): number {
  return (set >> ((seat & 3) * 4 + suit)) & 1;
}

/** `Math.min` without the branch, which the processor would often guess wrong. */
function min(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}

function handFacts(position: Position, hand: number): number {
  const { turn, trump, voids } = position;
  const unseen = position.unplayed & ~hand;
  const mine = holding(hand, trump);
  const out = holding(unseen, trump);
  const second = mine !== 0 && size(out >> highest(mine)) === 1;
  const tops = min(topCards(mine, out), 2);
  let winners = 0;
  let shortest = 3;
  for (let suit = 0; suit < 4; suit++) {
    if (suit === trump) continue;
    winners += topCards(holding(hand, suit), holding(unseen, suit));
    shortest = min(shortest, size(holding(hand, suit)));
  }
  const trumpless =
    bit(voids, turn + 1, trump) | (bit(voids, turn + 2, trump) << 1) | (bit(voids, turn + 3, trump) << 2);
  return (
    (((turn - position.caller) & 3) << HandFact.role) |
    (min(size(mine), 4) << HandFact.trumps) |
    (min(mine, 1) << HandFact.anyTrump) |
    (min(size(out), 5) << HandFact.trumpsOut) |
    (min(out, 1) << HandFact.anyTrumpOut) |
    ((tops > 0 ? tops + 1 : +second) << HandFact.trumpHead) |
    ((out === 0 ? 7 : trumpless) << HandFact.trumpless) |
    (min(position.tricksOf(turn), 5) << HandFact.ours) |
    (min(position.tricksOf(turn + 1), 5) << HandFact.theirs) |
    ((position.played >> 3) << HandFact.stage) |
    (min(winners, 3) << HandFact.winners) |
    (shortest << HandFact.shortest)
  );
}

function trickFacts(position: Position, hand: number): number {
  const { turn, trump, voids, led, best } = position;
  const order = position.played & 3;
  if (order === 0) return 0;
  const out = holding(position.unplayed & ~hand, led);
  const threats = best >> 3 !== led ? 3 : order === 3 ? 0 : min(size(out >> (best & 7)), 2);
  const lacking = out === 0 ? -1 : voids;
  return (
    (order << TrickFact.order) |
    (+(position.holder === (turn ^ 2)) << TrickFact.partnerHolds) |
    (threats << TrickFact.threats) |
    (min(size(out), 5) << TrickFact.ledOut) |
    ((order < 3 ? bit(lacking, turn + 1, led) & ~bit(voids, turn + 1, trump) : 0) << TrickFact.nextRuffs) |
    ((order < 2 ? bit(lacking, turn + 2, led) & ~bit(voids, turn + 2, trump) : 0) << TrickFact.partnerRuffs)
  );
}

function cardFacts(position: Position, hand: number, card: number): number {
  const { turn, voids, leads, best } = position;
  const suit = card >> 3;
  const mine = holding(hand, suit);
  const out = holding(position.unplayed & ~hand, suit);
  const higher = size(out >> (card & 7));
  const wins = !position.leading && (suit === best >> 3 ? card > best : suit === position.trump);
  return (
    (+(suit === position.trump) << CardFact.isTrump) |
    ((closedUp(mine, mine | out) | (1 << size(mine | out))) << CardFact.shape) |
    (higher << CardFact.place) |
    (min(higher, 3) << CardFact.higher) |
    (+(higher === 0) << CardFact.boss) |
    (+(lowest(mine) === (card & 7)) << CardFact.bottom) |
    (+wins << CardFact.wins) |
    (min(size(mine) - 1, 3) << CardFact.length) |
    (min(size(out), 6) << CardFact.out) |
    (min(size(out >> highest(mine)), 2) << CardFact.head) |
    ((bit(voids, turn + 1, suit) | (bit(voids, turn + 3, suit) << 1)) << CardFact.opponentsVoid) |
    (bit(voids, turn + 2, suit) << CardFact.partnerVoid) |
    (bit(leads, turn + 2, suit) << CardFact.partnerLed) |
    ((bit(leads, turn + 1, suit) | bit(leads, turn + 3, suit)) << CardFact.opponentLed) |
    (bit(position.discards, turn + 2, suit) << CardFact.partnerThrew)
  );
}

/**
 * Lists in `slots` the indexes of the weights that apply to each of `choices`, from the lowest, `STRIDE` apart.
 * Returns how many each card has. Reads no hand but the one it is given.
 */
export function findSlots(position: Position, hand: number, choices: number, slots: Int32Array): number {
  const follows = holding(hand, position.led) !== 0;
  const first = position.leading ? 0 : follows ? LEAD.length : LEAD.length + FOLLOW.length;
  const patterns = position.leading ? LEAD.length : follows ? FOLLOW.length : VOID.length;
  const settings = SETTINGS;
  const held = handFacts(position, hand);
  const trick = trickFacts(position, hand);
  for (let index = 0; index < patterns; index++) {
    const pattern = first + index;
    const hash = Math.imul((held & HAND_MASKS[pattern]!) | (pattern << HandFact.end), 0x2c1b3c6d);
    settings[index] = Math.imul(hash ^ (hash >>> 15) ^ (trick & TRICK_MASKS[pattern]!), 0x297a2d39);
  }
  const masks = CARD_MASKS;
  for (let rest = choices, at = 0; rest !== 0; rest &= rest - 1, at += STRIDE) {
    const facts = cardFacts(position, hand, lowest(rest));
    for (let index = 0; index < patterns; index++) {
      const key = settings[index]! ^ (facts & masks[first + index]!);
      slots[at + index] = Math.imul(key, 0x7feb352d) >>> (32 - WEIGHT_BITS);
    }
  }
  return patterns;
}
