import type { Score } from '../../rules/match.ts';
import type { Action } from '../../rules/round.ts';
import type { Seat } from '../../rules/seats.ts';
import type { TableSettings } from './settings.ts';
import type { Notice, SeatMove } from './view.ts';

/** All that a player can ask of a table. An intent that the view does not offer does nothing. */
export interface Intents {
  /** In the lobby, takes a free seat or swaps with its owner. In a match, asks for a bot's seat from the next round. */
  sit(seat: Seat): void;
  /** Gives up the seat, or the request for one, for good. */
  leave(): void;
  /** Sets up the next match. `from` is a saved score for it to begin from, which stays until it is discarded. */
  configure(settings: TableSettings, from?: Score): void;
  /** Drops the saved score that the lobby shows. */
  discardScore(): void;
  start(): void;
  /** After a match, takes this player to a lobby in the same room, and opens it for the others. */
  openLobby(): void;
  /** Leaves the game shown for the one that the room's other players are in. */
  joinOthers(): void;
  /** One of the view's `legal` actions. */
  act(action: Action): void;
  /** Next round, or Rematch. */
  next(): void;
  /** Puts off the cover of an absent player by a minute, on every device. */
  keepWaiting(): void;
  /** Lets bots cover for those who are away. Also ends `catchingUp`, at the risk of a move being taken back. */
  carryOn(): void;
  /** Deals the round again without those who are away. The score is kept. */
  redeal(): void;
  /** Frees a person's seat. */
  remove(seat: Seat): void;
  /** Asks to move one's own seat here from another browser or device. */
  claim(seat: Seat): void;
  approve(move: SeatMove): void;
  /** False when the line was empty or came too soon after the last ones. */
  say(text: string): boolean;
  dismiss(notice: Notice): void;
}
