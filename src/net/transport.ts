import type * as Y from 'yjs';

/** What the mesh and the relay each need. */
export interface TransportOptions {
  readonly doc: Y.Doc;
  readonly topic: string;
  onBeat(beat: string): void;
  /** The other end has sent all that it has. */
  onSynced(): void;
  onChange(): void;
}

export interface Transport {
  /** When anything last came in, by `Date.now()`. */
  readonly heardAt: number;
  sendBeat(beat: string): void;
  resync(): void;
  close(): void;
}
