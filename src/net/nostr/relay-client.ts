import type { SteadyClock } from '../clock.ts';
import type { NetLog } from '../transport.ts';
import { classifyRefusal, type NostrEvent, type RelayRefusal } from './event.ts';
import { SUBSCRIBE_MS, Subscription } from './subscription.ts';

const MINUTE = 60_000;
/** Each wait doubles from `first` to `most`. */
const RECONNECT_MS = { first: 1000, most: 2 * MINUTE };
const PAUSE_MS = { first: 2 * MINUTE, most: 16 * MINUTE };
/** A connection that has lasted this long was a good one, and the waits start again from their first. */
const STABLE_MS = MINUTE;
/** Corrections to try in turn when a relay refuses an event's time. Relays allow more ahead than behind. */
const TIME_SHIFTS_MS = [0, 5 * MINUTE, 15 * MINUTE, -10 * MINUTE];

const doubled = ({ first, most }: typeof PAUSE_MS, times: number): number =>
  Math.min(first * 2 ** times, most);

/** Something to publish. It gives the same event whenever it is asked with the same shift of time. */
export type Publication = (timeShiftMs: number) => NostrEvent;

/** `connecting` is only the first attempt. A `paused` relay is listened to, but sent nothing. */
export type RelayState = 'connecting' | 'ready' | 'paused' | 'down' | 'given-up' | 'forbidden';

export interface RelayClientOptions {
  readonly topic: Promise<string>;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  onContent(content: string, isLive: boolean): void;
  onChange(): void;
}

/**
 * Stays subscribed to one relay, as a good guest.
 *
 * - It reconnects ever more slowly, sends nothing for minutes after `rate-limited:`, and never comes back to a relay
 *   that does not want it. Waking cuts short only the first of these.
 * - A publication is sent once on a connection, and again on a later one only if the relay never accepted it.
 */
export class RelayClient {
  /** When the relay last became `ready`. What was published on it before then may have been missed. */
  readyAt = -Infinity;
  /** When it first accepted an event, which shows that this page can be heard there. Null if it never has. */
  heardSince: number | null = null;
  private current: Subscription | null = null;
  /** While a connection is being replaced, the old one is still listened to, so that nothing falls between them. */
  private previous: Subscription | null = null;
  private verdict: 'given-up' | 'forbidden' | null = null;
  private hasFailed = false;
  private failures = 0;
  private pauses = 0;
  private isPaused = false;
  private timeShifts = 0;
  private dialledAt = -Infinity;
  private readonly accepted = new WeakSet<Publication>();
  /** By event id: what has been sent on this connection and has had no receipt. */
  private readonly awaited = new Map<string, { publication: Publication; timeShifts: number }>();
  private cancelRetry: (() => void) | undefined;
  private cancelPause: (() => void) | undefined;

  constructor(
    private readonly url: string,
    private readonly options: RelayClientOptions,
  ) {
    this.dial();
  }

  get state(): RelayState {
    if (this.verdict) return this.verdict;
    if (this.isPaused) return 'paused';
    if (this.current?.isLive) return 'ready';
    return this.hasFailed ? 'down' : 'connecting';
  }

  publish(publication: Publication): void {
    if (this.state !== 'ready' || this.accepted.has(publication)) return;
    const { timeShifts } = this;
    const event = publication(TIME_SHIFTS_MS[timeShifts % TIME_SHIFTS_MS.length] ?? 0);
    if (this.awaited.has(event.id)) return;
    this.awaited.set(event.id, { publication, timeShifts });
    this.current?.publish(event);
  }

  /** Replaces the connection if the relay is not heard from within this time. */
  probe(withinMs: number): void {
    this.current?.probe(withinMs);
  }

  /** After sleep or a change of network, a socket can be dead and not know it. */
  reconnect(): void {
    // Waking fires several events at once. And a relay that is merely slow must get the time to answer.
    const sinceDial = this.options.clock.now() - this.dialledAt;
    const isDialling = this.current?.isLive === false && sinceDial < SUBSCRIBE_MS / 6;
    if (this.verdict || isDialling || (this.isPaused && !this.current)) return;
    if (this.current?.isLive) {
      this.previous?.close();
      this.previous = this.current;
      this.hasFailed = false;
    } else {
      this.current?.close();
    }
    this.dial();
  }

  close(): void {
    this.verdict ??= 'given-up';
    this.cancelRetry?.();
    this.cancelPause?.();
    this.current?.close();
    this.previous?.close();
  }

  private dial(): void {
    const { topic, clock } = this.options;
    this.cancelRetry?.();
    this.awaited.clear();
    this.dialledAt = clock.now();
    try {
      const subscription: Subscription = new Subscription(
        this.url,
        topic,
        {
          onLive: () => this.becameLive(),
          onContent: (content, isLive) => this.options.onContent(content, isLive),
          onReceipt: (id, isAccepted, reason) => this.receipt(id, isAccepted, reason),
          onNotice: (text) => classifyRefusal(text) === 'rate-limited' && this.refused('rate-limited'),
          onEnd: (reason) => subscription === this.current && this.ended(reason),
        },
        clock,
      );
      this.current = subscription;
    } catch {
      this.verdict = 'forbidden';
      this.log('forbidden by the browser');
    }
  }

  private becameLive(): void {
    this.previous?.close();
    this.previous = null;
    this.readyAt = this.options.clock.now();
    this.log('subscribed');
    this.options.onChange();
  }

  private receipt(eventId: string, isAccepted: boolean, reason: string): void {
    const sent = this.awaited.get(eventId);
    if (!sent) return;
    this.awaited.delete(eventId);
    const refusal = isAccepted ? null : classifyRefusal(reason);
    if (refusal === null || refusal === 'duplicate') {
      this.accepted.add(sent.publication);
      this.heardSince ??= this.options.clock.now();
      return this.options.onChange();
    }
    if (refusal !== 'wrong-time') return this.refused(refusal);
    // Several events may be refused for one wrong time. Only the first of them moves on to the next correction.
    if (sent.timeShifts === this.timeShifts && ++this.timeShifts % TIME_SHIFTS_MS.length === 0) {
      return this.refused(refusal);
    }
    this.log('refused the time; trying another');
    this.publish(sent.publication);
  }

  /** The relay's own words are not logged, since they may quote an address. */
  private refused(refusal: RelayRefusal): void {
    this.log(`refused (${refusal})`);
    if (refusal === 'unwelcome') {
      this.close();
    } else if (!this.isPaused) {
      this.isPaused = true;
      this.cancelPause = this.options.clock.after(doubled(PAUSE_MS, this.pauses++), () => this.resume());
    }
    this.options.onChange();
  }

  private resume(): void {
    this.isPaused = false;
    this.readyAt = this.options.clock.now();
    if (!this.current) this.dial();
    this.options.onChange();
  }

  private ended(reason: string | null): void {
    const { clock } = this.options;
    const wasStable = this.readyAt >= this.dialledAt && clock.now() - this.readyAt > STABLE_MS;
    if (wasStable) this.failures = 0;
    if (!this.hasFailed || this.readyAt >= this.dialledAt) this.log('not connected');
    this.current = null;
    this.hasFailed = true;
    const refusal = reason === null ? 'other' : classifyRefusal(reason);
    if (refusal === 'unwelcome' || refusal === 'rate-limited') return this.refused(refusal);
    // The random part keeps all the pages that lost a relay at one moment from coming back at one moment.
    const wait = doubled(RECONNECT_MS, this.failures++) * (0.75 + Math.random() / 2);
    if (!this.isPaused) this.cancelRetry = clock.after(wait, () => this.dial());
    this.options.onChange();
  }

  private log(event: string): void {
    this.options.log(`nostr ${new URL(this.url).host}: ${event}`);
  }
}
