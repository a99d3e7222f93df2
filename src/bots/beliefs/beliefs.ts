import type { SeatView } from '../../rules/seat-view.ts';
import { drawIndex, type Random } from '../shared/random.ts';
import { Deals } from './deals.ts';
import { Evidence } from './evidence.ts';
import type { Policy } from '../policy/policy.ts';
import type { Position } from '../bitboard/position.ts';
import { STYLE_COUNT } from '../policy/styles.ts';

/** Before any card is played: the chance of each playing style, in the order of `styles.ts`. */
const PARTNER = [0.7, 0.17, 0.08, 0.05];
const OPPONENT = [0.6, 0.17, 0.17, 0.06];
/** The chance that the second opponent simply has the style of the first. */
const ALIKE = 0.6;
/** Gathering stops at this many deals, or once their effective sample size reaches `ENOUGH`. */
const MOST_DEALS = 4000;
const ENOUGH = 500;
/** The chance of each pair of styles for the two opponents, at index `first * STYLE_COUNT + second`. */
const OPPONENT_PAIRS = OPPONENT.flatMap((first, a) =>
  OPPONENT.map((second, b) => first * ((1 - ALIKE) * second + (a === b ? ALIKE : 0))),
);
/** Multiples of the golden ratio, modulo 1, are spread more evenly than random numbers, even when few. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** What a seat believes of the hidden hands: deals that fit, weighted by how well they explain the round. */
export class Beliefs {
  private readonly deals: Deals;
  /** For the next seat, the partner and the last seat. */
  private readonly evidence: Evidence[];
  private readonly numbers: number[] = [];
  private readonly runningWeight: number[] = [];
  private readonly partnerStyles = new Float64Array(STYLE_COUNT);
  private readonly opponentStyles = new Float64Array(STYLE_COUNT ** 2);
  private readonly seat: number;
  /** From 0 to 1: where in the total weight the last deal was drawn. */
  private cursor: number;

  /** Gathers deals until there are enough or `hasEnoughDeals` says to stop. */
  constructor(
    view: SeatView,
    history: readonly Position[],
    policy: Policy,
    private readonly random: Random,
    hasEnoughDeals: (deals: number) => boolean,
  ) {
    this.seat = view.seat;
    this.deals = new Deals(view, history.at(-1)!);
    this.evidence = [1, 2, 3].map(
      (step) => new Evidence(view.round, history, (view.seat + step) & 3, policy),
    );
    this.cursor = random();

    const { total } = this.deals;
    if (total === 0) throw new Error('No deal fits the cards played');
    const hands = new Int32Array(4);
    const stride = strideThrough(total);
    let number = Math.floor(random() * total);
    let sum = 0;
    let squares = 0;
    for (let tried = 1; tried <= Math.min(total, MOST_DEALS); tried++) {
      number = (number + stride) % total;
      this.deals.write(number, hands);
      const weight = this.weigh(hands);
      this.numbers.push(number);
      this.runningWeight.push((sum += weight));
      squares += weight * weight;
      const effectiveSize = (sum * sum) / squares;
      if (tried % 32 === 0 && (effectiveSize >= ENOUGH || hasEnoughDeals(effectiveSize))) break;
    }
  }

  /** Writes one likely deal into `hands`, and returns a style for each seat to go with it, two bits each. */
  drawDeal(hands: Int32Array): number {
    const { runningWeight, seat, random } = this;
    this.cursor = (this.cursor + GOLDEN) % 1;
    const mark = this.cursor * runningWeight.at(-1)!;
    let low = 0;
    for (let high = runningWeight.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (runningWeight[middle]! > mark) high = middle;
      else low = middle + 1;
    }
    this.deals.write(this.numbers[low]!, hands);
    this.weigh(hands);
    const opponents = drawIndex(this.opponentStyles, random);
    return (
      (Math.floor(opponents / STYLE_COUNT) << (((seat + 1) & 3) * 2)) |
      (drawIndex(this.partnerStyles, random) << ((seat ^ 2) * 2)) |
      ((opponents % STYLE_COUNT) << (((seat + 3) & 3) * 2))
    );
  }

  /** How well the deal explains the round. Also writes each style's part of that into `partnerStyles` and `opponentStyles`. */
  private weigh(hands: Int32Array): number {
    const { seat, evidence, partnerStyles, opponentStyles } = this;
    const next = evidence[0]!.chances(hands[(seat + 1) & 3]!);
    const partner = evidence[1]!.chances(hands[seat ^ 2]!);
    const last = evidence[2]!.chances(hands[(seat + 3) & 3]!);
    let partnerWeight = 0;
    let opponentWeight = 0;
    for (let a = 0, pair = 0; a < STYLE_COUNT; a++) {
      partnerWeight += partnerStyles[a] = PARTNER[a]! * partner[a]!;
      for (let b = 0; b < STYLE_COUNT; b++, pair++) {
        opponentWeight += opponentStyles[pair] = OPPONENT_PAIRS[pair]! * next[a]! * last[b]!;
      }
    }
    return partnerWeight * opponentWeight;
  }
}

/** A step size that, modulo `total`, spreads evenly and visits every number once before it repeats any. */
function strideThrough(total: number): number {
  const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));
  let stride = Math.ceil(total * GOLDEN);
  while (commonFactor(total, stride) !== 1) stride++;
  return stride;
}
