import type { SeatView } from '../../rules/seat-view.ts';
import { drawIndex, type Random } from '../shared/random.ts';
import { Deals } from './deals.ts';
import { Evidence } from './evidence.ts';
import type { Policy } from '../policy/policy.ts';
import type { Position } from '../bitboard/position.ts';
import { STYLE_COUNT } from '../policy/styles.ts';

/** How likely each style is before a card is played, and how often the two opponents share one. */
const PARTNER = [0.7, 0.17, 0.08, 0.05];
const FOE = [0.6, 0.17, 0.17, 0.06];
const ALIKE = 0.6;
/** Gathering stops at this many deals, or once their weights make them as good as `ENOUGH` even ones. */
const MOST_DEALS = 4000;
const ENOUGH = 500;
/** For both opponents at once, as `first * STYLE_COUNT + second`. */
const FOES = FOE.flatMap((first, a) =>
  FOE.map((second, b) => first * ((1 - ALIKE) * second + (a === b ? ALIKE : 0))),
);
/** Steps of this size round a circle stay evenly spread, however few are taken. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** What a seat believes of the hidden hands: deals that fit, weighted by how well they explain the round. */
export class Beliefs {
  private readonly deals: Deals;
  /** For the next seat, the partner and the last seat. */
  private readonly evidence: Evidence[];
  private readonly numbers: number[] = [];
  private readonly runningWeight: number[] = [];
  private readonly partnerStyles = new Float64Array(STYLE_COUNT);
  private readonly foeStyles = new Float64Array(STYLE_COUNT ** 2);
  private readonly seat: number;
  private spin: number;

  /** Gathers deals until there are enough or `hurry` says to stop. */
  constructor(
    view: SeatView,
    course: readonly Position[],
    instinct: Policy,
    private readonly random: Random,
    hurry: (deals: number) => boolean,
  ) {
    this.seat = view.seat;
    this.deals = new Deals(view, course.at(-1)!);
    this.evidence = [1, 2, 3].map(
      (step) => new Evidence(view.round, course, (view.seat + step) & 3, instinct),
    );
    this.spin = random();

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
      const asGoodAs = (sum * sum) / squares;
      if (tried % 32 === 0 && (asGoodAs >= ENOUGH || hurry(asGoodAs))) break;
    }
  }

  /** Writes one likely deal into `hands`, and returns a style for each seat to go with it, two bits each. */
  suppose(hands: Int32Array): number {
    const { runningWeight, seat, random } = this;
    this.spin = (this.spin + GOLDEN) % 1;
    const mark = this.spin * runningWeight.at(-1)!;
    let low = 0;
    for (let high = runningWeight.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (runningWeight[middle]! > mark) high = middle;
      else low = middle + 1;
    }
    this.deals.write(this.numbers[low]!, hands);
    this.weigh(hands);
    const foes = drawIndex(this.foeStyles, random);
    return (
      (Math.floor(foes / STYLE_COUNT) << (((seat + 1) & 3) * 2)) |
      (drawIndex(this.partnerStyles, random) << ((seat ^ 2) * 2)) |
      ((foes % STYLE_COUNT) << (((seat + 3) & 3) * 2))
    );
  }

  /** The deal's weight. Leaves its share for each style in `partnerStyles` and `foeStyles`. */
  private weigh(hands: Int32Array): number {
    const { seat, evidence, partnerStyles, foeStyles } = this;
    const next = evidence[0]!.chances(hands[(seat + 1) & 3]!);
    const partner = evidence[1]!.chances(hands[seat ^ 2]!);
    const last = evidence[2]!.chances(hands[(seat + 3) & 3]!);
    let partnerWeight = 0;
    let foeWeight = 0;
    for (let a = 0, pair = 0; a < STYLE_COUNT; a++) {
      partnerWeight += partnerStyles[a] = PARTNER[a]! * partner[a]!;
      for (let b = 0; b < STYLE_COUNT; b++, pair++) {
        foeWeight += foeStyles[pair] = FOES[pair]! * next[a]! * last[b]!;
      }
    }
    return partnerWeight * foeWeight;
  }
}

/** A step that spreads evenly over the numbers below `total`, and visits them all before any again. */
function strideThrough(total: number): number {
  const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));
  let stride = Math.ceil(total * GOLDEN);
  while (commonFactor(total, stride) !== 1) stride++;
  return stride;
}
