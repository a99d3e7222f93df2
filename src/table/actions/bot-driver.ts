import type { Level } from '../../bots/levels.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { trickInPlay } from '../../rules/tricks.ts';
import type { Pace } from '../api/settings.ts';
import type { TableEnv } from '../ports.ts';

/** In milliseconds: a bot's least pause, how much more it may take, and the extra time to read a trick or a new hand. */
const PAUSES: Record<Pace, readonly [least: number, spread: number, reading: number]> = {
  normal: [700, 400, 900],
  fast: [250, 100, 650],
  instant: [0, 0, 0],
};

/** Chooses the moves that no person does, one turn at a time. */
export class BotDriver {
  private turn: { readonly id: string; readonly jitter: number; asked?: true; action?: Action } = {
    id: '',
    jitter: 0,
  };

  constructor(
    private readonly env: Pick<TableEnv, 'think' | 'random'>,
    private readonly onDone: () => void,
  ) {}

  /** Asks the bot the first time, and calls `onDone` when it has answered. */
  action(turnId: string, level: Level, view: SeatView): Action | 'pending' {
    const turn = this.turnFor(turnId);
    if (!turn.asked) {
      turn.asked = true;
      void this.env.think(level, view).then((action) => {
        turn.action = action;
        this.onDone();
      });
    }
    return turn.action ?? 'pending';
  }

  /** How long a bot waits before it moves, in milliseconds, so that people can follow the play. */
  pause(turnId: string, pace: Pace, { round }: SeatView): number {
    // Offers must not slow a round in which nobody wants one. After a call, the next step has its own pause.
    if (round.offer) return 0;
    const [least, spread, reading] = PAUSES[pace];
    return least + spread * this.turnFor(turnId).jitter + (trickInPlay(round).length === 0 ? reading : 0);
  }

  private turnFor(id: string): BotDriver['turn'] {
    if (this.turn.id !== id) this.turn = { id, jitter: this.env.random() };
    return this.turn;
  }
}
