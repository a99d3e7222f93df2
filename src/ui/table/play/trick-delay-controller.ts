import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { RoomView } from '../../../room/types.ts';
import { trickInPlay, trickSize } from '../../../rules/tricks.ts';
import type { Pace } from '../../../table/api/settings.ts';

/** Milliseconds for which a finished trick lies on the table. */
const READING_MS = { normal: 1300, fast: 700 };

/**
 * Keeps each finished trick on the table long enough to be read, even if another player has already led the next.
 * The wait ends early when this player plays a card, or when the game gets a whole trick ahead.
 */
export class TrickDelayController implements ReactiveController {
  /** How many tricks have been cleared from the table, which is also the index of the trick to show. */
  gathered = 0;
  private round = '';
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  follow({ table: view, curtain }: RoomView, pace: Pace): void {
    const { plays } = view.round;
    const size = trickSize(view.round);
    const finished = Math.floor(plays.length / size);
    const latest = Math.floor(Math.max(0, plays.length - 1) / size);
    const round = `${view.matchId} ${view.number}`;
    const playedOn = plays.slice((this.gathered + 1) * size).some(({ seat }) => seat === view.seat);
    // At instant pace there is no timer: a finished trick stays until the next lead.
    if (pace === 'instant') return this.gather(latest);
    if (round !== this.round || finished < this.gathered) this.gather(finished);
    else if (playedOn || finished > this.gathered + 1) this.gather(latest);
    this.round = round;
    if (finished <= this.gathered) return this.gather(finished);
    // In pass and play, whoever leads next gets to see the trick that they won.
    const awaitsLeader = curtain && curtain.next !== null && trickInPlay(view.round).length === 0;
    if (awaitsLeader) return this.gather(finished - 1);
    this.timer ??= setTimeout(() => {
      this.gather(this.gathered + 1);
      this.host.requestUpdate();
    }, READING_MS[pace]);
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
