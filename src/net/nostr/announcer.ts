import type { SteadyClock } from '../clock.ts';
import { TokenBucket } from '../token-bucket.ts';
import type { Publication, RelayClient } from './relay-client.ts';
import { RESEND_MS } from './relay-pool.ts';

const MINUTE = 60_000;
/** While someone stays missing, the wait between announcements doubles from `first` to `most`. */
const REPEAT_MS = { first: MINUTE, most: 10 * MINUTE };
/** Someone who is reloading or waking announces themselves, so they are given this long first. */
const GRACE_MS = 5000;
/** Bounds the announcements of a page that is hidden and shown over and over. */
const WAKE_RATE = { burst: 5, perSecond: 1 / 20 };

export interface Attendance {
  /** This page hears no other. */
  readonly isAlone: boolean;
  readonly isSomeoneMissing: boolean;
}

type Relay = Pick<RelayClient, 'readyAt' | 'publish'>;
type Reason = 'joined' | 'woke' | 'was-deaf' | 'missing';

interface Announcement {
  readonly publication: Publication;
  readonly at: number;
}

/**
 * Decides when this page announces itself, and to which relays. Whoever hears an announcement calls, so a page that
 * is merely waiting for friends need only listen. Each relay is told:
 *
 * - once, on joining;
 * - on waking, if the page is alone or someone is missing;
 * - otherwise at most once a minute: while someone is missing, or if a page that is alone has not been listening.
 */
export class Announcer {
  private readonly toldAt = new Map<Relay, number>();
  private latest: Announcement | null = null;
  private wokeAt: number;
  private missingSince: number | null = null;
  private repeats = 0;
  private readonly wakes: TokenBucket;

  /** `compose` makes a new announcement, which is then shared by all the relays that are told soon after. */
  constructor(
    private readonly compose: () => Publication | null,
    private readonly clock: SteadyClock,
  ) {
    this.wokeAt = clock.now();
    this.wakes = new TokenBucket(WAKE_RATE, clock);
  }

  wake(): void {
    this.wokeAt = this.clock.now();
    this.repeats = 0;
  }

  /** Call often, and whenever a relay becomes ready. */
  update(ready: readonly Relay[], attendance: Attendance): void {
    const now = this.clock.now();
    this.missingSince = attendance.isSomeoneMissing ? (this.missingSince ?? now) : null;
    if (!attendance.isSomeoneMissing) this.repeats = 0;
    const reasons = ready.map((relay) => this.reasonToTell(relay, attendance));
    const announcement = this.stillFresh() ?? this.composeFor(reasons.find(Boolean));
    if (!announcement) return;
    for (const [index, relay] of ready.entries()) {
      const toldAt = this.toldAt.get(relay) ?? -Infinity;
      const isOwed = toldAt < this.wokeAt || Boolean(reasons[index]);
      if (isOwed) this.toldAt.set(relay, this.clock.now());
      // One that was told already may have reconnected since. It sends the announcement again only if it was lost.
      if (isOwed || toldAt >= announcement.at) relay.publish(announcement.publication);
    }
  }

  private stillFresh(): Announcement | null {
    const { latest } = this;
    return latest && latest.at >= this.wokeAt && this.clock.now() - latest.at < RESEND_MS ? latest : null;
  }

  private composeFor(reason: Reason | null | undefined): Announcement | null {
    if (!reason || (reason === 'woke' && !this.wakes.tryTake())) return null;
    const at = this.clock.now();
    const publication = this.compose();
    if (!publication) return null;
    if (reason === 'missing') this.repeats++;
    return (this.latest = { publication, at });
  }

  private reasonToTell(relay: Relay, attendance: Attendance): Reason | null {
    if (!this.latest) return 'joined';
    if (!attendance.isAlone && !attendance.isSomeoneMissing) return null;
    const now = this.clock.now();
    const toldAt = this.toldAt.get(relay) ?? -Infinity;
    if (toldAt < this.wokeAt) return 'woke';
    if (now - toldAt < REPEAT_MS.first) return null;
    if (relay.readyAt > toldAt) return 'was-deaf';
    if (this.missingSince === null || now - this.missingSince < GRACE_MS) return null;
    return now - toldAt >= Math.min(REPEAT_MS.first * 2 ** this.repeats, REPEAT_MS.most) ? 'missing' : null;
  }
}
