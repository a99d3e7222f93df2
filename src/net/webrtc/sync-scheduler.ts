import { elapsed } from '../elapsed.ts';

/** How long an answer that has not begun is awaited before asking the same peer again. */
const AGAIN_MS = 5000;
/** How long a peer's first answer holds up the next new peer: if it has not begun, and at the most. */
export const HOLD_MS = [1000, 60_000] as const;

export interface Source {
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
export class SyncScheduler<Peer extends Source> {
  private readonly questions = new Map<Peer, SyncRequest | null>();

  constructor(private readonly send: (peer: Peer) => void) {}

  add(peer: Peer): void {
    this.questions.set(peer, null);
    this.askNew();
  }

  remove(peer: Peer): void {
    if (this.questions.delete(peer)) this.askNew();
  }

  answered(peer: Peer): void {
    const question = this.questions.get(peer);
    if (question) question.firstAt = question.lastAt = null;
    this.askNew();
  }

  /** Asks everyone whose answer is not on its way, and the next new peer. */
  askAll(): void {
    for (const [peer, question] of this.questions) {
      if (!question) continue;
      if (question.lastAt !== null && (peer.isReceiving || elapsed(question.lastAt) < AGAIN_MS)) continue;
      question.lastAt = Date.now();
      this.send(peer);
    }
    this.askNew();
  }

  private askNew(): void {
    const all = [...this.questions];
    const [next] = all.find(([, question]) => !question) ?? [];
    const isHeld = all.some(
      ([{ isReceiving }, question]) =>
        question && question.firstAt !== null && elapsed(question.firstAt) < HOLD_MS[isReceiving ? 1 : 0],
    );
    if (!next || isHeld) return;
    this.questions.set(next, { firstAt: Date.now(), lastAt: Date.now() });
    this.send(next);
  }
}
