import type * as Y from 'yjs';
import type { Level } from '../bots/levels.ts';
import type { Work } from '../deal/jobs.ts';
import type { Action } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import type { Checkpoint } from './log/checkpoint.ts';
import type { Entry } from './protocol/records.ts';

export interface Clock {
  now(): number;
  /** Returns the way to cancel. */
  after(ms: number, run: () => void): () => void;
}

/** The little that must be stored at once, because a reload can come before the document has been. */
export interface Recent {
  readonly head: string | null;
  /** The latest scores that this device has audited. */
  readonly checked: readonly string[];
  /** This player's latest records. Without them, a reload could make an honest player sign twice for one turn. */
  readonly own: readonly Entry[];
}

/** All that a table needs from the world around it. */
export interface TableEnv {
  readonly room: string;
  readonly secret: Uint8Array;
  readonly map: Y.Map<unknown>;
  readonly clock: Clock;
  readonly random: () => number;
  readonly work: Work;
  readonly think: (level: Level, view: SeatView) => Promise<Action>;
  readonly recent: Recent | null;
  readonly checkpoint: Checkpoint | null;
  /** Adds a line to the log for bug reports. It must hold no name, chat, key or unplayed card. */
  log(event: string): void;
  keepRecent(recent: Recent): void;
  keepCheckpoint(checkpoint: Checkpoint): void;
}

/** The network, for what does not travel in the document. */
export interface NetworkPort {
  readonly relayUp: boolean;
  send(beat: string): void;
  /** Asks the others for any updates that this device has missed. */
  resync(): void;
}
