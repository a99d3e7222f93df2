import type { Card } from '../../rules/cards.ts';
import { type OpenRound, replay } from '../../rules/replay.ts';
import type { Round } from '../../rules/round.ts';
import { type BySeat, type Seat, teamOf } from '../../rules/seats.ts';
import { namesOr } from './seat-names.ts';

/** A finished round laid out for going through. A step is a count of the actions taken so far. */
export class Study {
  readonly steps: readonly Round[];

  constructor(
    readonly open: OpenRound,
    /** The seat at the bottom of the board, whose team is Us. */
    readonly viewer: Seat,
    readonly given: BySeat<string> | null,
  ) {
    this.steps = replay(open).steps;
  }

  get last(): number {
    return this.steps.length - 1;
  }

  get names(): BySeat<string> {
    return namesOr(this.given, this.open.rules.direction, this.viewer);
  }

  at(step: number): Round {
    const round = this.steps[step];
    if (!round) throw new RangeError(`The round has no step ${step}`);
    return round;
  }

  /** The step at which the card in place `play` of the round is about to be played. */
  before(play: number): number {
    return this.steps.findLastIndex((round) => round.plays.length === play);
  }

  /** The end of the next trick, or of the one before. */
  trickFrom(step: number, direction: 1 | -1): number {
    const { length } = this.at(step).plays;
    const plays = direction > 0 ? (length & ~3) + 4 : (length - 1) & ~3;
    if (plays > 32) return step;
    return plays < 0 ? 0 : this.steps.findIndex((round) => round.plays.length === plays && round.trump);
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
