import type * as Y from 'yjs';
import type { SteadyClock } from './clock.ts';

/** Adds a line to the log for bug reports. The line must hold no room name, key or player's address. */
export type NetLog = (event: string) => void;

export interface TransportOptions {
  readonly doc: Y.Doc;
  /** A hash of the room's name. */
  readonly topic: string;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  onBeat(beat: string): void;
  /** The other end has sent all that it has. */
  onSynced(): void;
  onChange(): void;
}

/** One way to carry the document and the heartbeats between pages: WebRTC, or the WebSocket relay. */
export interface Transport {
  /** When anything last came in. */
  readonly heardAt: number;
  /** How much of a large message has come, from 0 to 1. Null while none is on its way. */
  readonly progress: number | null;
  sendBeat(beat: string): void;
  /** Asks the other end for any updates that this page lacks. */
  resync(): void;
  close(): void;
}

/** Bytes from a stranger may be anything. What cannot be read is dropped. */
export function ignoringErrors(read: () => void): void {
  try {
    read();
  } catch {
    // A message that mattered comes again with the next sync or the next call.
  }
}
