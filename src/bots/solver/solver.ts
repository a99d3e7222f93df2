import { beating, distinct, highest, suitSet } from '../bitboard/bits.ts';
import { quickTricks, sureTrumps, UNPROVED } from './bounds.ts';
import { listLeads, listReplies } from './ordering.ts';
import type { Position } from '../bitboard/position.ts';
import { Transpositions } from './transpositions.ts';

const LEADS_BETWEEN_CHECKS = 256;

class OutOfTime extends Error {}

/** Exact best play with all four hands open, by searches that each answer yes or no. */
export class Solver {
  private readonly hands = new Int32Array(4);
  private readonly moves = new Int32Array(33 * 8);
  private readonly known = new Transpositions();
  /** The unplayed cards when each trick was led, by tricks left. */
  private readonly liveAtLead = new Int32Array(9);
  /** The cards whose rank the last search depended on. Its answer holds whoever has the lower cards of each suit. */
  private ranks = 0;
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
    this.liveAtLead[left] = -1;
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
    this.ranks = 0;
    if (need <= 0 || need > left) return need <= 0;
    const { hands, known, trump, moves } = this;
    if (--this.untilCheck === 0) this.checkClock();
    if ((this.ranks = sureTrumps(hands, seat, trump, need)) !== UNPROVED) return true;
    if ((this.ranks = sureTrumps(hands, seat ^ 1, trump, left - need + 1)) !== UNPROVED) return false;
    if ((this.ranks = quickTricks(hands, seat, trump, need)) !== UNPROVED) return true;
    const answer = known.find(hands, seat, trump, need, left);
    this.ranks = known.ranks;
    if (answer !== null) return answer;

    const hand = hands[seat]!;
    const live = (this.liveAtLead[left] = hands[0]! | hands[1]! | hands[2]! | hands[3]!);
    const choices = distinct(hand, live & ~hand);
    const start = left * 32 - 32;
    let end = listLeads(moves, start, choices, hands, seat, trump, this.killers[left * 4 + seat]!);
    let untried = choices;
    let ranks = 0;
    let made = false;
    while (!made && untried !== 0) {
      const card = takeBest(moves, start, end--);
      if ((untried & (1 << card)) === 0) continue;
      hands[seat] = hand ^ (1 << card);
      made = !this.reply((seat + 1) & 3, left - need + 1, left, 1, card >> 3, card, seat);
      if (made) this.killers[left * 4 + seat] = card;
      else untried &= ~this.failingAlike(card, hand, choices);
      ranks = made ? this.ranks : ranks | this.ranks;
    }
    hands[seat] = hand;
    known.keep(live, (this.ranks = ranks), need, left, made);
    return made;
  }

  /** Whether the team of `seat`, which follows `order` cards already in the trick, takes `need` of the `left` tricks. */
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
    const others = hands[seat ^ 1]! | hands[seat ^ 2]! | hands[seat ^ 3]!;
    const choices = distinct(hand & suitSet(led) || hand, others | (1 << best));
    const winners = beating(best, trump);
    const start = left * 32 - 32 + order * 8;
    let end = start + 1;
    if ((choices & (choices - 1)) === 0) moves[start] = highest(choices);
    else
      end = listReplies(moves, start, choices, hands, seat, trump, order, led, best, holder === (seat ^ 2));

    let untried = choices;
    let ranks = 0;
    let made = false;
    while (!made && untried !== 0) {
      const card = takeBest(moves, start, end--);
      if ((untried & (1 << card)) === 0) continue;
      const wins = (winners & (1 << card)) !== 0;
      const taker = wins ? seat : holder;
      const top = wins ? card : best;
      const kept = (hands[seat] = hand ^ (1 << card));
      if (order < 3) made = !this.reply((seat + 1) & 3, left - need + 1, left, order + 1, led, top, taker);
      else {
        made =
          (taker ^ seat) & 1
            ? !this.lead(taker, left - need, left - 1)
            : this.lead(taker, need - 1, left - 1);
        const beaten = this.liveAtLead[left]! & ~(others | kept | (1 << top));
        if (beaten & suitSet(top >> 3)) this.ranks |= 1 << top;
      }
      if (!made) untried &= ~this.failingAlike(card, hand, choices);
      ranks = made ? this.ranks : ranks | this.ranks;
    }
    hands[seat] = hand;
    this.ranks = ranks;
    return made;
  }

  /** The cards that need no try now that `card` has failed: itself, and its suit's other low cards if its rank did not matter. */
  private failingAlike(card: number, hand: number, choices: number): number {
    const suit = suitSet(card >> 3);
    const mattered = this.ranks & suit;
    let cut = mattered & -mattered;
    if (((cut - 1) & (1 << card)) === 0) return 1 << card;
    // A run of equals was tried as one card, so it must matter as a whole or not at all.
    if (cut & hand & ~choices) this.ranks |= cut = 1 << highest(choices & (cut - 1));
    return (suit & (cut - 1)) | (1 << card);
  }

  private checkClock(): void {
    this.untilCheck = LEADS_BETWEEN_CHECKS;
    if (this.expired?.()) throw new OutOfTime();
  }
}

/** Removes the most promising card from a list, and returns it. */
function takeBest(moves: Int32Array, start: number, end: number): number {
  let top = start;
  for (let at = start + 1; at < end; at++) if (moves[at]! > moves[top]!) top = at;
  const card = moves[top]! & 31;
  moves[top] = moves[end - 1]!;
  return card;
}
