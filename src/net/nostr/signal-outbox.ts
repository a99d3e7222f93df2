import type { SteadyClock } from '../clock.ts';
import { TokenBucket } from '../token-bucket.ts';
import type { PeerCall, Signal } from '../webrtc/calls.ts';
import type { Introduction } from './relay-pool.ts';

/** How long an offer or an answer waits for its candidate addresses: as a rule, and where STUN has proved slow. */
const HOLD_MS = { usual: 300, slowStun: 2000 };
/** How long a candidate that missed its offer waits, in case the channel opens without it. */
const LATE_MS = 500;
/** The least time between two events, in which the signals of other calls can join the second. */
const GAP_MS = 250;
/** Far more than a table needs. It bounds what a faulty page in the room can make this one send. */
const EVENT_RATE = { burst: 12, perSecond: 1 / 10 };
/** Keeps an event within what relays accept, once it is encrypted and encoded. */
const MOST_BATCH_CHARS = 32 * 1024;

interface Waiting {
  readonly since: number;
  readonly signals: Signal[];
}

const isDescription = ({ type }: Signal): boolean => type === 'offer' || type === 'answer';
const isPublicAddress = ({ candidate }: Signal): boolean =>
  / typ (srflx|relay)/.test(candidate?.candidate ?? '');

/**
 * Packs signals into as few events as it can, since relays allow a household only a few events a minute. The aim
 * is one event for each offer or answer with all its candidates, and several calls in one event where they overlap.
 */
export class SignalOutbox {
  private readonly waiting = new Map<PeerCall, Waiting>();
  private readonly allowance: TokenBucket;
  private isStunSlow = false;
  private sentAt = -Infinity;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly send: (signals: NonNullable<Introduction['signals']>) => void,
    private readonly clock: SteadyClock,
  ) {
    this.allowance = new TokenBucket(EVENT_RATE, clock);
  }

  add(call: PeerCall, signal: Signal): void {
    const waiting = this.waiting.get(call) ?? { since: this.clock.now(), signals: [] };
    waiting.signals.push(signal);
    this.waiting.set(call, waiting);
    this.flush();
  }

  /** Sends what is due, and sets a timer for the rest. Call it when a call may have finished gathering. */
  flush(): void {
    this.cancelTimer?.();
    for (const call of this.waiting.keys()) {
      if (call.isEnded || call.openedAt !== null) this.waiting.delete(call);
    }
    if (this.waiting.size === 0) return;
    const soonest = Math.min(...[...this.waiting].map(([call, waiting]) => this.dueAt(call, waiting)));
    let wait = Math.max(soonest, this.sentAt + GAP_MS) - this.clock.now();
    if (wait <= 0) {
      if (this.allowance.tryTake()) this.sendDue();
      wait = GAP_MS;
    }
    this.cancelTimer = this.clock.after(wait, () => this.flush());
  }

  close(): void {
    this.waiting.clear();
    this.cancelTimer?.();
  }

  private dueAt(call: PeerCall, { since, signals }: Waiting): number {
    if (!signals.some(isDescription)) return since + LATE_MS;
    if (call.isGathered) return since;
    return since + (this.isStunSlow && !signals.some(isPublicAddress) ? HOLD_MS.slowStun : HOLD_MS.usual);
  }

  private sendDue(): void {
    const now = (this.sentAt = this.clock.now());
    const batch: { to: string; signal: Signal }[] = [];
    for (const [call, waiting] of this.waiting) {
      const { signals } = waiting;
      const isLate = !signals.some(isDescription);
      // Late candidates go along with any event that is being sent anyway.
      if (!isLate && this.dueAt(call, waiting) > now) continue;
      if (batch.length > 0 && JSON.stringify([batch, signals]).length > MOST_BATCH_CHARS) break;
      this.isStunSlow ||= isLate && signals.some(isPublicAddress);
      batch.push(...signals.map((signal) => ({ to: call.remoteId, signal })));
      this.waiting.delete(call);
    }
    this.send(batch);
  }
}
