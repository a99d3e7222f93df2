import { count, lowest } from '../bitboard/bits.ts';
import { findSlots, STRIDE } from './policy-features.ts';
import type { Position } from '../bitboard/position.ts';

/** A learned linear model that scores each card a seat might play, from that seat's view and without search. */
export class Policy {
  /** Both describe the choices last weighed, from the lowest card up. */
  readonly slots = new Int32Array(8 * STRIDE);
  readonly scores = new Float64Array(8);
  slotsPerCard = 0;

  constructor(readonly weights: Float32Array) {}

  /** Fills `scores`, which are log odds, and returns the best card. */
  weigh(position: Position, hand: number, choices: number): number {
    const { slots, scores, weights } = this;
    const size = (this.slotsPerCard = findSlots(position, hand, choices, slots));
    let best = 0;
    let top = -Infinity;
    for (let rest = choices, index = 0; rest !== 0; rest &= rest - 1, index++) {
      let score = 0;
      for (let at = index * STRIDE, end = at + size; at < end; at++) score += weights[slots[at]!]!;
      scores[index] = score;
      if (score > top) {
        top = score;
        best = lowest(rest);
      }
    }
    return best;
  }

  pick(position: Position, hand: number): number {
    const choices = position.choices(hand);
    return (choices & (choices - 1)) === 0 ? lowest(choices) : this.weigh(position, hand, choices);
  }

  /** The chance of each choice, in an array that the next call reuses. Sharpness below 1 evens them out. */
  chances(position: Position, hand: number, choices: number, sharpness = 1): Float64Array {
    const { scores } = this;
    const best = this.weigh(position, hand, choices);
    const top = scores[count(choices & ~(-1 << best))]!;
    const size = count(choices);
    let total = 0;
    for (let index = 0; index < size; index++) {
      total += scores[index] = Math.exp((scores[index]! - top) * sharpness);
    }
    for (let index = 0; index < size; index++) scores[index]! /= total;
    return scores;
  }
}
