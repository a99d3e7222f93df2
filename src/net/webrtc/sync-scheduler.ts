import type { SteadyClock } from '../clock.ts';

/** How long an answer that has not begun is awaited before asking the same peer again. */
const AGAIN_MS = 5000;
/** How long the next new peer waits for the last one's first answer, by whether that has begun to arrive. */
export const HOLD_MS = { notBegun: 1000, arriving: 60_000 } as const;

export interface SyncSource {
  /** Whether part of a message has come, and the rest has not. */
  readonly isReceiving: boolean;
}

interface SyncRequest {
  /** When the peer was first asked. Null once it has ever answered. */
  firstAt: number | null;
  /** When it was last asked. Null once it has answered that. */
  lastAt: number | null;
}

/**
 * Chooses which peers to ask for what this page lacks. A first answer can be a whole room, so new peers are asked
 * one at a time. Only first answers hold them up, and only for a while: any peer may have records that no other has.
 */
export class SyncScheduler<Peer extends SyncSource> {
  /** Null for a peer that has never been asked. */
  private readonly requests = new Map<Peer, SyncRequest | null>();

  constructor(
    private readonly send: (peer: Peer) => void,
    private readonly clock: Pick<SteadyClock, 'now'>,
  ) {}

  add(peer: Peer): void {
    this.requests.set(peer, null);
    this.askNew();
  }

  remove(peer: Peer): void {
    if (this.requests.delete(peer)) this.askNew();
  }

  answered(peer: Peer): void {
    const request = this.requests.get(peer);
    if (request) request.firstAt = request.lastAt = null;
    this.askNew();
  }

  /** Asks everyone whose answer is not on its way, and the next new peer. */
  askAll(): void {
    const now = this.clock.now();
    for (const [peer, request] of this.requests) {
      if (!request) continue;
      if (request.lastAt !== null && (peer.isReceiving || now - request.lastAt < AGAIN_MS)) continue;
      request.lastAt = now;
      this.send(peer);
    }
    this.askNew();
  }

  /** Call every second or so, since a peer's hold on the next one runs out without any event. */
  askNew(): void {
    const now = this.clock.now();
    const all = [...this.requests];
    const [next] = all.find(([, request]) => !request) ?? [];
    const isHeld = all.some(
      ([{ isReceiving }, request]) =>
        request &&
        request.firstAt !== null &&
        now - request.firstAt < (isReceiving ? HOLD_MS.arriving : HOLD_MS.notBegun),
    );
    if (!next || isHeld) return;
    this.requests.set(next, { firstAt: now, lastAt: now });
    this.send(next);
  }
}
