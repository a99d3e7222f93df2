import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Pace } from '../../../table/api/settings.ts';
import type { TableView } from '../../../table/api/view.ts';

/** Milliseconds for which a finished trick lies on the table. */
const READING_TIME = { normal: 1300, fast: 700 };

/**
 * Counts the tricks that have been gathered up, which trails the game by the time it takes to read one.
 * Another player's quick lead waits for that; a card of this player's own ends the wait.
 */
export class TrickDelayController implements ReactiveController {
  gathered = 0;
  private round = '';
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  follow(view: TableView, pace: Pace): void {
    const { plays } = view.round;
    const finished = plays.length >> 2;
    const round = `${view.matchId} ${view.number}`;
    const playedOn = plays.slice(this.gathered * 4 + 4).some(({ seat }) => seat === view.seat);
    // With no pauses, a finished trick lies there until the next lead.
    if (pace === 'instant') return this.gather(Math.max(0, plays.length - 1) >> 2);
    if (round !== this.round || finished < this.gathered) this.gather(finished);
    else if (playedOn || finished > this.gathered + 1) this.gather((plays.length - 1) >> 2);
    this.round = round;
    if (finished <= this.gathered) return this.gather(finished);
    this.timer ??= setTimeout(() => {
      this.gather(this.gathered + 1);
      this.host.requestUpdate();
    }, READING_TIME[pace]);
  }

  hostDisconnected(): void {
    this.gather(this.gathered);
  }

  private gather(count: number): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.gathered = count;
  }
}
