// What the page sees of a room: the interface between room/ and ui/.
import type { NetworkStatus } from '../net/status.ts';
import type { Score } from '../rules/match.ts';
import type { Intents } from '../table/api/intents.ts';
import type { Preferences, TableSettings } from '../table/api/settings.ts';
import type { TableView } from '../table/api/view.ts';

export type { RoomSummary } from './stored/room-summary.ts';

export interface Connection extends NetworkStatus {
  /** False for a solo game, which has no network at all. */
  readonly shared: boolean;
}

export interface RoomView {
  readonly table: TableView;
  readonly connection: Connection;
  /** False when the browser's storage is blocked, full or closed: the game goes on unsaved. */
  readonly saving: boolean;
  /** Another tab has taken this player over, and this one has stopped. */
  readonly displaced: boolean;
}

/** An open table, with its storage and network behind it. */
export interface Room {
  readonly name: string;
  readonly view: RoomView;
  readonly intents: Intents;
  /** Calls back whenever `view` is replaced. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Passes on a change to the player's own settings. */
  prefer(preferences: Preferences): void;
  /** The link to give to friends. Opens a solo game to the network. */
  invite(): Promise<string>;
  /** The match so far as a save file. */
  save(options: { readonly dark: boolean }): Promise<{ readonly fileName: string; readonly text: string }>;
  close(): void;
}

export interface RoomOptions {
  readonly preferences: Preferences;
  /** Makes a new table. `solo` deals at once; `friends` opens a lobby. `from` is a saved score to go on from. */
  readonly create?: {
    readonly mode: 'solo' | 'friends';
    readonly settings: TableSettings;
    readonly from?: Score;
  };
  /** The player's answer when the room is open in another tab: play here instead, or join as another player. */
  readonly secondTab?: 'take-over' | 'new-player';
}
