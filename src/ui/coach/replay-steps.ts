import type { Card } from '../../rules/cards.ts';
import { type OpenRound, replay } from '../../rules/replay.ts';
import type { Round } from '../../rules/round.ts';
import { type BySeat, type Seat, teamOf } from '../../rules/seats.ts';
import { trickSize } from '../../rules/tricks.ts';
import { seatNames } from './seat-names.ts';

/** A finished round, with its state after each action. Step `n` is the round after `n` actions. */
export class ReplaySteps {
  readonly steps: readonly Round[];

  constructor(
    readonly open: OpenRound,
    /** The seat at the bottom of the board, whose team is Us. */
    readonly viewer: Seat,
    readonly givenNames: BySeat<string> | null,
  ) {
    this.steps = replay(open).steps;
  }

  get last(): number {
    return this.steps.length - 1;
  }

  /** The round when it was over. */
  get end(): Round {
    return this.at(this.last);
  }

  get names(): BySeat<string> {
    return seatNames(this.givenNames, this.open.rules.direction, this.viewer);
  }

  at(step: number): Round {
    const round = this.steps[step];
    if (!round) throw new RangeError(`The round has no step ${step}`);
    return round;
  }

  /** The step just before card number `play` of the round, counted from 0, is played. */
  stepBefore(play: number): number {
    return this.steps.findLastIndex((round) => round.plays.length === play);
  }

  /** The step at which the next trick ends, or with `direction` -1 the previous one. */
  trickFrom(step: number, direction: 1 | -1): number {
    const { length } = this.at(step).plays;
    const size = trickSize(this.end);
    const tricks = direction > 0 ? Math.floor(length / size) + 1 : Math.ceil(length / size) - 1;
    const plays = tricks * size;
    if (plays > this.end.plays.length) return step;
    if (plays <= 0) return plays < 0 ? 0 : this.stepBefore(0);
    return this.steps.findIndex((round) => round.plays.length === plays);
  }

  side(seat: Seat): 'us' | 'them' {
    return teamOf(seat) === teamOf(this.viewer) ? 'us' : 'them';
  }
}

/** A card that was played, and the one that would have done better. */
export interface Lesson {
  readonly card: Card;
  readonly better: Card;
}
