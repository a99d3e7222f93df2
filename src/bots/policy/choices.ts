import type { SeatView } from '../../rules/seat-view.ts';
import { count, highest, lowest, members, runFrom, setOf } from '../bitboard/bits.ts';
import type { Policy } from './policy.ts';
import { Position } from '../bitboard/position.ts';

/** Of a run of equals, players lead the highest and follow with the lowest. */
export const customary = (position: Position, run: number): number =>
  position.leading ? highest(run) : lowest(run);

/** The options of the seat on turn, numbered from the lowest card. A run of equal cards is one option. */
export class Choices {
  readonly history: readonly Position[];
  readonly position: Position;
  /** The customary card of each option. */
  readonly cards: readonly number[];
  private readonly hand: number;
  private readonly set: number;

  constructor(view: SeatView) {
    this.history = Position.history(view.round);
    const position = (this.position = this.history.at(-1)!);
    const hand = (this.hand = setOf(view.hand));
    this.set = position.choices(hand);
    this.cards = members(this.set).map((card) =>
      customary(position, runFrom(card, hand, position.rivals(hand))),
    );
  }

  /** The option to which a legal card belongs. */
  optionOf(card: number): number {
    return count(this.set & ~(-2 << card)) - 1;
  }

  logOdds(policy: Policy): number[] {
    policy.weigh(this.position, this.hand, this.set);
    return [...policy.scores.subarray(0, this.cards.length)];
  }
}
