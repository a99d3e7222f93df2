import type { ReactiveControllerHost } from 'lit';
import type { Review } from '../../bots/advice.ts';
import { review } from '../../room/workers/bot-client.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Seat } from '../../rules/seats.ts';

export type ReviewState = Review | 'working' | 'failed';

/** Asks for each round's review once for each seat, and renders its host again when the answer comes. */
export class ReviewCache {
  private readonly states = new WeakMap<OpenRound, Map<Seat, ReviewState>>();

  constructor(private readonly host: ReactiveControllerHost) {}

  stateOf(open: OpenRound, seat: Seat): ReviewState {
    return this.states.get(open)?.get(seat) ?? this.ask(open, seat);
  }

  retry(open: OpenRound, seat: Seat): void {
    this.ask(open, seat);
    this.host.requestUpdate();
  }

  private ask(open: OpenRound, seat: Seat): ReviewState {
    const bySeat = this.states.get(open) ?? new Map<Seat, ReviewState>();
    this.states.set(open, bySeat.set(seat, 'working'));
    const answer = (state: ReviewState): void => {
      bySeat.set(seat, state);
      this.host.requestUpdate();
    };
    review(open, seat).then(answer, () => answer('failed'));
    return 'working';
  }
}
