import type { SteadyClock } from '../clock.ts';
import type { Service } from '../status.ts';
import { TokenBucket } from '../token-bucket.ts';
import type { NetLog } from '../transport.ts';
import type { CallListener, Dialler, PeerCall } from '../webrtc/calls.ts';
import { Announcer } from './announcer.ts';
import { type Introduction, RelayPool } from './relay-pool.ts';
import type { RoomCipher } from './room-cipher.ts';
import { SignalOutbox } from './signal-outbox.ts';

const TICK_MS = 250;
/** Beats come every second. When every channel is this quiet, this page's own network has probably changed. */
const QUIET_MS = 2500;
/** A channel this new is not replaced while it works: what asks for that was probably sent before it opened. */
const NEW_CHANNEL_MS = 5000;
const WORKING_MS = 1500;
/** How long a socket has to prove that it has outlived a sleep. */
const PROBE_MS = 2500;
/** Bounds the reconnections of a page that is hidden and shown over and over. */
const RECONNECT_RATE = { burst: 5, perSecond: 1 / 20 };

export interface IntroducerOptions {
  readonly cipher: Promise<RoomCipher>;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  /** The page's WebRTC transport, which may be replaced. Null while there is none. */
  dialler(): Dialler | null;
  /** The best guess at the true time, in milliseconds since 1970. */
  worldTime(): number;
  isSomeoneMissing(): boolean;
  onChange(): void;
}

/**
 * Introduces the pages of a room through Nostr relays, which carry nothing but announcements and WebRTC's signals.
 *
 * - A page announces itself, and those who hear it call it. So a newcomer costs each page about one event.
 * - When two pages call each other at once, the offer of the one with the lower id stands.
 * - A failed call is made again once. After that it takes a new announcement, and those grow ever rarer.
 * - Introductions are handled one at a time, and an old one never undoes a newer one from the same page.
 */
export class Introducer {
  private readonly pool: RelayPool;
  private readonly announcer: Announcer;
  private readonly outbox: SignalOutbox;
  private readonly reconnections: TokenBucket;
  /** By page: the serial of its latest introduction that concerned this one. */
  private readonly serials = new Map<string, number>();
  private readonly redialled = new Set<string>();
  private handling = Promise.resolve();
  private wasHearing = false;
  private readonly stopTicking: () => void;

  constructor(
    urls: readonly string[],
    private readonly options: IntroducerOptions,
  ) {
    const { clock } = options;
    this.reconnections = new TokenBucket(RECONNECT_RATE, clock);
    this.pool = new RelayPool(urls, {
      ...options,
      onIntroduction: (introduction, serial) => this.inTurn(() => this.handle(introduction, serial)),
      onChange: () => {
        this.announceIfDue();
        options.onChange();
      },
    });
    this.announcer = new Announcer(() => {
      const from = options.dialler()?.ownId;
      const except = this.calls.filter(({ quietFor }) => quietFor < QUIET_MS).map(({ remoteId }) => remoteId);
      return from ? this.pool.seal({ from, except }) : null;
    }, clock);
    this.outbox = new SignalOutbox((signals) => {
      const from = options.dialler()?.ownId;
      const publication = from && this.pool.seal({ from, signals });
      if (publication) this.pool.broadcast(publication);
    }, clock);
    this.stopTicking = clock.every(TICK_MS, () => this.tick());
  }

  get state(): Service {
    return this.pool.state;
  }

  get isForbidden(): boolean {
    return this.pool.isForbidden;
  }

  /** How long this page has been both heard and listening on some relay. 0 if it is not. */
  get announcedFor(): number {
    const now = this.options.clock.now();
    return Math.max(
      0,
      ...this.pool.ready.map(({ heardSince, readyAt }) => now - Math.max(heardSince ?? now, readyAt)),
    );
  }

  /** Call after sleep or a change of network, when sockets and channels may be dead without knowing it. */
  wake(): void {
    const mustReconnect = (!this.isHearing || this.state !== 'up') && this.reconnections.tryTake();
    for (const relay of this.pool.relays) {
      if (mustReconnect) relay.reconnect();
      else relay.probe(PROBE_MS);
    }
    this.wasHearing = this.isHearing;
    this.announcer.wake();
  }

  close(): void {
    this.stopTicking();
    this.outbox.close();
    this.pool.close();
  }

  private get calls(): readonly PeerCall[] {
    return this.options.dialler()?.calls ?? [];
  }

  private get isHearing(): boolean {
    return this.calls.some(({ openedAt, quietFor }) => openedAt !== null && quietFor < QUIET_MS);
  }

  private tick(): void {
    // Phones often change network with no event to say so. The only sign is that open channels all fall silent.
    if (this.wasHearing && !this.isHearing && this.calls.some(({ openedAt }) => openedAt !== null)) {
      this.options.log('nostr: every channel has fallen silent');
      this.wake();
    }
    this.wasHearing = this.isHearing;
    this.announceIfDue();
  }

  private announceIfDue(): void {
    const company = { isAlone: !this.isHearing, isSomeoneMissing: this.options.isSomeoneMissing() };
    this.announcer.update(this.pool.ready, company);
  }

  /** Replacing a call takes a moment, and the signals that follow belong to the new one. */
  private inTurn(job: () => Promise<void> | undefined): void {
    this.handling = this.handling.then(job).catch(() => this.options.log('nostr: could not make a call'));
  }

  private async handle({ from, except, signals = [] }: Introduction, serial: number): Promise<void> {
    const dialler = this.options.dialler();
    const own = signals.filter(({ to }) => to === dialler?.ownId);
    if (!dialler || from === dialler.ownId || (!except && own.length === 0)) return;
    const isOvertaken = serial < (this.serials.get(from) ?? 0);
    if (!isOvertaken) this.serials.set(from, serial);
    const current = (): PeerCall | undefined => dialler.calls.find(({ remoteId }) => remoteId === from);

    for (const { signal } of own) {
      const call = current();
      const isOutranked = call?.isCaller && dialler.ownId < from && this.isFresh(call);
      if (signal.type === 'offer' && call && (isOvertaken || isOutranked)) continue;
      await dialler.receive(from, signal, this.listener);
    }
    if (!except || isOvertaken) return;
    const call = current();
    // A handshake through Nostr is started over, since a page that announces again has missed its signals.
    const isSound = call && (call.usesServer || call.openedAt !== null) && this.isFresh(call);
    if (call && (except.includes(dialler.ownId) || isSound)) return;
    this.redialled.delete(from);
    await dialler.dial(from, this.listener);
  }

  /** Still in its handshake, or newly opened and working. */
  private isFresh({ openedAt, quietFor }: PeerCall): boolean {
    return (
      openedAt === null || (this.options.clock.now() - openedAt < NEW_CHANNEL_MS && quietFor < WORKING_MS)
    );
  }

  private readonly listener: CallListener = {
    onSignal: (call, signal) => this.outbox.add(call, signal),
    onIceChange: () => this.outbox.flush(),
    // The offer or the answer may have been lost. Someone who is heard through another player needs no second try.
    onFailed: ({ isCaller, remoteId }) => {
      const isNeeded = !this.isHearing || this.options.isSomeoneMissing();
      if (!isCaller || !isNeeded || this.redialled.has(remoteId)) return;
      this.redialled.add(remoteId);
      this.inTurn(() => this.options.dialler()?.dial(remoteId, this.listener));
    },
  };
}
