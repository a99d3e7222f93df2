import { beating, closedUp, distinct, holding, size, suitSet } from './bits.ts';
import { lastTrick, quickTricks, sureTrumps } from './bounds.ts';
import { listLeads, listReplies } from './ordering.ts';
import type { Position } from './position.ts';

const TABLE_BITS = 16;
const LEADS_BETWEEN_CHECKS = 256;

class OutOfTime extends Error {}

/** Exact best play with all four hands open, by searches that each answer yes or no. */
export class Solver {
  private readonly hands = new Int32Array(4);
  private readonly moves = new Int32Array(33 * 8);
  /**
   * Four words an entry: three of key, and the fewest and most tricks of the leader's team. The key holds
   * only who has which of the unplayed cards in rank order, so entries serve other deals too.
   */
  private readonly table = new Int32Array(4 << TABLE_BITS);
  /** The lead that last succeeded, by tricks left and seat. */
  private readonly killers = new Int8Array(9 * 4);
  private trump = 0;
  private untilCheck = LEADS_BETWEEN_CHECKS;
  private expired: (() => boolean) | null = null;

  /** Runs searches that give up, with null, as soon as `expired` says so. */
  until<T>(expired: () => boolean, searches: () => T): T | null {
    this.expired = expired;
    try {
      return searches();
    } catch (error) {
      if (error instanceof OutOfTime) return null;
      throw error;
    } finally {
      this.expired = null;
    }
  }

  /** Whether the team of `seat` can end the round with at least `tricks`. */
  reaches(position: Position, seat: number, tricks: number): boolean {
    const { turn, played, led, best, holder } = position;
    const left = 8 - (played >> 2);
    const need = tricks - position.tricksOf(seat);
    if (need <= 0 || need > left) return need <= 0;
    this.hands.set(position.hands);
    this.trump = position.trump;
    const ours = ((turn ^ seat) & 1) === 0;
    const goal = ours ? need : left - need + 1;
    const made = position.leading
      ? this.lead(turn, goal, left)
      : this.reply(turn, goal, left, played & 3, led, best, holder);
    return made === ours;
  }

  /** The tricks with which the team of `seat` ends the round. A near `guess` saves time. */
  tricks(position: Position, seat: number, guess = 4): number {
    let tricks = guess;
    while (this.reaches(position, seat, tricks + 1)) tricks++;
    if (tricks === guess) while (!this.reaches(position, seat, tricks)) tricks--;
    return tricks;
  }

  /** Whether the team on lead takes `need` of the `left` tricks. */
  private lead(seat: number, need: number, left: number): boolean {
    if (need <= 0 || need > left) return need <= 0;
    const { hands, table, trump, moves } = this;
    if (left === 1) return lastTrick(hands, seat, trump);
    if (--this.untilCheck === 0) this.checkClock();

    const odd = hands[1]! | hands[3]!;
    const late = hands[2]! | hands[3]!;
    const live = hands[0]! | odd | late;
    let oddKey = 0;
    let lateKey = 0;
    let shape = 4 | seat;
    for (let turn = 0; turn < 4; turn++) {
      const suit = trump ^ turn;
      const cards = holding(live, suit);
      oddKey = (oddKey << 8) | closedUp(holding(odd, suit), cards);
      lateKey = (lateKey << 8) | closedUp(holding(late, suit), cards);
      shape = (shape << 4) | size(cards);
    }
    const hash =
      Math.imul(oddKey, 0x2c1b3c6d) ^ Math.imul(lateKey, 0x297a2d39) ^ Math.imul(shape, 0x7feb352d);
    const at = (Math.imul(hash ^ (hash >>> 15), 0x846ca68b) >>> (32 - TABLE_BITS)) << 2;

    let fewest: number;
    let most: number;
    if (table[at] === oddKey && table[at + 1] === lateKey && table[at + 2] === shape) {
      fewest = table[at + 3]! & 15;
      most = table[at + 3]! >> 4;
    } else {
      fewest = Math.max(quickTricks(hands, seat, trump), sureTrumps(hands, seat, trump));
      most = left - sureTrumps(hands, seat ^ 1, trump);
    }
    if (need <= fewest || need > most) return need <= fewest;

    const hand = hands[seat]!;
    const start = left * 32 - 32;
    let end = listLeads(
      moves,
      start,
      distinct(hand, live & ~hand),
      hands,
      seat,
      trump,
      this.killers[left * 4 + seat]!,
    );
    let made = false;
    while (!made && end > start) {
      const card = takeBest(moves, start, end--);
      hands[seat] = hand ^ (1 << card);
      made = !this.reply((seat + 1) & 3, left - need + 1, left, 1, card >> 3, card, seat);
      if (made) this.killers[left * 4 + seat] = card;
    }
    hands[seat] = hand;

    table[at] = oddKey;
    table[at + 1] = lateKey;
    table[at + 2] = shape;
    table[at + 3] = made ? need | (most << 4) : fewest | ((need - 1) << 4);
    return made;
  }

  /** The same for the team of a seat that follows, with `order` cards on the table. */
  private reply(
    seat: number,
    need: number,
    left: number,
    order: number,
    led: number,
    best: number,
    holder: number,
  ): boolean {
    const { hands, trump, moves } = this;
    const hand = hands[seat]!;
    const rivals = hands[seat ^ 1]! | hands[seat ^ 2]! | hands[seat ^ 3]! | (1 << best);
    const choices = distinct(hand & suitSet(led) || hand, rivals);
    const winners = beating(best, trump);
    const start = left * 32 - 32 + order * 8;
    let end = start + 1;
    if ((choices & (choices - 1)) === 0) moves[start] = 31 - Math.clz32(choices);
    else
      end = listReplies(moves, start, choices, hands, seat, trump, order, led, best, holder === (seat ^ 2));

    let made = false;
    while (!made && end > start) {
      const card = takeBest(moves, start, end--);
      const wins = (winners & (1 << card)) !== 0;
      const taker = wins ? seat : holder;
      hands[seat] = hand ^ (1 << card);
      if (order < 3) {
        made = !this.reply((seat + 1) & 3, left - need + 1, left, order + 1, led, wins ? card : best, taker);
      } else if ((taker ^ seat) & 1) made = !this.lead(taker, left - need, left - 1);
      else made = this.lead(taker, need - 1, left - 1);
    }
    hands[seat] = hand;
    return made;
  }

  private checkClock(): void {
    this.untilCheck = LEADS_BETWEEN_CHECKS;
    if (this.expired?.()) throw new OutOfTime();
  }
}

/** Returns the most promising card of a list, and closes the list up by one. */
function takeBest(moves: Int32Array, start: number, end: number): number {
  let top = start;
  for (let at = start + 1; at < end; at++) if (moves[at]! > moves[top]!) top = at;
  const card = moves[top]! & 31;
  moves[top] = moves[end - 1]!;
  return card;
}
