// What a table needs from outside: a clock, storage, workers and a network. Tests pass in simulated ones.
import type * as Y from 'yjs';
import type { Level } from '../bots/levels.ts';
import type { Work } from '../deal/jobs.ts';
import type { Action } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import type { Entry } from './protocol/records.ts';
import type { TableState } from './protocol/state.ts';

export interface Clock {
  now(): number;
  /** Returns a function that cancels the call. */
  after(ms: number, run: () => void): () => void;
}

/** The little that must be stored at once, because a reload can come before the document has been stored. */
export interface Recent {
  readonly head: string | null;
  /** The latest scores that this device has audited. */
  readonly checked: readonly string[];
  /** This player's latest records. Without them, a reload could make an honest player sign twice for one turn. */
  readonly own: readonly Entry[];
}

/** The state at an audited score, kept on the device so that a reload need not read the rounds up to it. */
export interface Checkpoint {
  /** A checkpoint of any other format than this page's is ignored, and made again from the records. */
  readonly format: number;
  readonly hash: string;
  readonly state: TableState;
  /** How many moves the map held for those rounds. If it now holds more, one of them may be a fork. */
  readonly moves: number;
}

export interface TableEnv {
  readonly room: string;
  /** The 32 bytes from which this player's signing key and seeds come. */
  readonly secret: Uint8Array;
  readonly map: Y.Map<unknown>;
  readonly clock: Clock;
  readonly random: () => number;
  readonly work: Work;
  readonly think: (level: Level, view: SeatView) => Promise<Action>;
  readonly recent: Recent | null;
  readonly checkpoint: Checkpoint | null;
  /** True unless storage is known to hold every move that this player has signed. */
  readonly mayHaveForgotten: boolean;
  /** Adds a line to the log for bug reports. It must hold no name, chat, key or unplayed card. */
  log(event: string): void;
  keepRecent(recent: Recent): void;
  keepCheckpoint(checkpoint: Checkpoint): void;
}

/** The network, for what does not travel in the document. */
export interface NetworkPort {
  readonly relayUp: boolean;
  /** Whether this page would hear of anyone who is in the room. False while it is itself cut off. */
  readonly reached: boolean;
  /** Sends to every page that is connected directly and, if `byRelay`, through the relay too. */
  send(beat: string, byRelay: boolean): void;
  /** Asks the others for any updates that this device has missed. */
  resync(): void;
}
