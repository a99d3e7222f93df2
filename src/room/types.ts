// What the page sees of a room: the interface between room/ and ui/.
import type { NetworkStatus } from '../net/status.ts';
import type { Score } from '../rules/match.ts';
import type { Seat } from '../rules/seats.ts';
import type { Intents } from '../table/api/intents.ts';
import type { Preferences, TableSettings } from '../table/api/settings.ts';
import type { TableView } from '../table/api/view.ts';
import type { Voice } from './voice/types.ts';

export type { RoomSummary } from './stored/room-summary.ts';

export interface Connection extends NetworkStatus {
  /** False for a solo game and for pass and play, which have no network at all. */
  readonly shared: boolean;
}

export const NO_NETWORK: Connection = {
  shared: false,
  online: true,
  signalling: 'off',
  nostr: 'off',
  relay: 'off',
  reached: true,
  calling: false,
  forbidden: false,
  peers: 0,
  blocked: false,
  configError: null,
  progress: null,
};

/** In pass and play, what hides every hand between one person's turn and the next. */
export interface Curtain {
  /** Who is to take the device. Null while cards are dealt or a bot plays: nobody is needed yet. */
  readonly next: Seat | null;
  /** False while `next` is null, and for a moment after each press, so that a double tap cannot lift the curtain. */
  readonly mayLift: boolean;
}

/** What people who share one device can ask, beyond a table's intents. All but `showCards` are for the lobby. */
export interface PassAndPlayIntents {
  /** Lifts the curtain for `curtain.next`. */
  showCards(): void;
  /** Puts one more person in a free seat. */
  addPerson(seat: Seat): void;
  /** Gives a person's seat to a bot, unless only two people are left. */
  removePerson(seat: Seat): void;
  /** Exchanges two seats, of which one may be free. */
  swapSeats(a: Seat, b: Seat): void;
  rename(seat: Seat, name: string): void;
}

export interface RoomView {
  /**
   * In pass and play, the view of whoever holds the device or is about to. Every person's `link` in it is `self`,
   * and behind the curtain it has no hand.
   */
  readonly table: TableView;
  readonly connection: Connection;
  /** False when the browser's storage is blocked, full or closed: the game goes on unsaved. */
  readonly saving: boolean;
  /** Another tab has taken this player over, and this one has stopped. */
  readonly displaced: boolean;
  /** Null unless this is pass and play, a round is on, and nobody's cards are shown. */
  readonly curtain: Curtain | null;
}

/** An open table, with its storage and network behind it. */
export interface Room {
  readonly name: string;
  readonly view: RoomView;
  readonly intents: Intents;
  /** Null unless several people share this device. Such a room has no network, invitation, chat or turn timer. */
  readonly passAndPlay: PassAndPlayIntents | null;
  /** Calls back whenever `view` is replaced. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Passes on a change to the player's own settings. */
  prefer(preferences: Preferences): void;
  /** The link to give to friends. Opens a solo game to the network. */
  invite(): Promise<string>;
  /** For a shared table. Rejects if the code for voice cannot be fetched, and the next call tries again. */
  voice?(): Promise<Voice>;
  /** The match so far as a save file. */
  save(options: { readonly dark: boolean }): Promise<{ readonly fileName: string; readonly text: string }>;
  close(): void;
}

export interface RoomOptions {
  readonly preferences: Preferences;
  /** Makes a new table. `solo` deals at once; the others open a lobby. `from` is a saved score to go on from. */
  readonly create?: {
    readonly mode: 'solo' | 'friends' | 'pass-and-play';
    readonly settings: TableSettings;
    readonly from?: Score;
  };
  /** The player's answer when the room is open in another tab: play here instead, or join as another player. */
  readonly secondTab?: 'take-over' | 'new-player';
  /** Is told the connection's `progress`, also while the room is still being opened. */
  readonly onProgress?: (share: number | null) => void;
}
