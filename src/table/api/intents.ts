import type { Score } from '../../rules/match.ts';
import type { Action } from '../../rules/round.ts';
import type { Seat } from '../../rules/seats.ts';
import type { TableSettings } from './settings.ts';
import type { Notice, SeatMove } from './view.ts';

/** All that a player can ask of a table. An intent that does not apply at the moment does nothing. */
export interface Intents {
  /** Takes a free seat in the lobby, or asks for a bot's seat from the next round. */
  sit(seat: Seat): void;
  /** Gives up the seat, or the request for one, for good. */
  leave(): void;
  /** Sets up the next match. `from` starts it from a saved score. */
  configure(settings: TableSettings, from?: Score): void;
  start(): void;
  /** One of the view's `legal` actions. */
  act(action: Action): void;
  /** Next round, or Rematch. */
  next(): void;
  keepWaiting(): void;
  carryOn(): void;
  redeal(): void;
  /** Gives a person's seat to a bot. For the host; in the lobby anyone may free an absent person's seat. */
  remove(seat: Seat): void;
  /** Asks to move one's own seat here from another browser or device. */
  claim(seat: Seat): void;
  approve(move: SeatMove): void;
  /** False when the line was empty or came too soon after the last ones. */
  say(text: string): boolean;
  dismiss(notice: Notice): void;
}
