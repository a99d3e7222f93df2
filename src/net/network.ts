import type * as Y from 'yjs';
import type { SteadyClock } from './clock.ts';
import { loadConfig, type NetConfig } from './config.ts';
import { Introducer } from './nostr/introducer.ts';
import { RoomCipher } from './nostr/room-cipher.ts';
import { RelayTransport } from './relay-transport.ts';
import { changesBetween, type NetworkStatus, type Service } from './status.ts';
import type { NetLog, Transport, TransportOptions } from './transport.ts';
import { watchForWaking } from './wake-watcher.ts';
import { WebrtcTransport } from './webrtc/webrtc-transport.ts';

const STATUS_MS = 250;
/** How long a service may take to answer before it is called down. */
const ANSWER_MS = 3000;
/** How long whoever is in the room is given to respond to this page's announcement. */
const RESPONSE_MS = { signalling: 1500, nostr: 2500 };
/** The longest that a newcomer waits for the room's records. */
const MOST_SETTLE_MS = 15_000;
/** TURN credentials expire. */
const CONFIG_MS = 3600 * 1000;
/** Voice's messages travel as heartbeats do, with this in front. A page that has no voice drops them. */
const VOICE_MARK = 'v';

export interface NetworkOptions {
  readonly doc: Y.Doc;
  /** Two different hashes of the room's name. Signalling servers and the relay are told the first. */
  readonly topic: string;
  readonly password: string;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  onBeat(beat: string, route: 'direct' | 'relayed'): void;
  onChange(): void;
  /** Nostr relays are left in peace unless someone who belongs at the table is not heard. */
  isSomeoneMissing(): boolean;
  /** Whether the table is full and connected directly, so that this page need seldom announce itself. */
  isComplete(): boolean;
  /** Nostr relays keep no rooms. So where someone is known to have made this one, silence does not show it empty. */
  awaitsInviter(): boolean;
}

/**
 * WebRTC and the relay side by side, kept going through sleep and changes of network.
 *
 * - Only the services in the site's config are contacted. Until that has been read, it is asked for again and again.
 * - `settled` always resolves, and `onChange` is called whenever `status` has changed, until `close`.
 */
export class Network {
  /** Resolves once this page has what the room holds, or there seems to be nobody to get it from. */
  readonly settled: Promise<void>;
  onVoice?: (message: string) => void;
  private settle!: () => void;
  private config: NetConfig | null = null;
  private readonly loading: Promise<void>;
  private webrtc: WebrtcTransport | null = null;
  private relay: RelayTransport | null = null;
  private nostr: Introducer | null = null;
  private startedAt: number;
  /** What to add to the clock for the time by the page's host. Null if the host has not said. */
  private hostTimeOffset: number | null = null;
  private reported: NetworkStatus | null = null;
  private hasSynced = false;
  private isClosed = false;
  private readonly timers: (() => void)[];

  constructor(private readonly options: NetworkOptions) {
    const { clock } = options;
    this.startedAt = clock.now();
    this.settled = new Promise((resolve) => (this.settle = resolve));
    this.loading = this.load();
    this.timers = [
      clock.every(STATUS_MS, () => this.refreshStatus()),
      clock.every(CONFIG_MS, () => void this.load()),
      watchForWaking(clock, (cause) => this.reconnectIfDead(cause)),
    ];
  }

  get relayUp(): boolean {
    return this.relay?.isUp === true;
  }

  /** Whether this page would hear of anyone who is in the room. */
  get reached(): boolean {
    const { webrtc } = this;
    // Until the room's records are here, it would look empty.
    if (this.progress !== null) return false;
    if (this.relayUp || webrtc?.peers) return true;
    if (!webrtc || webrtc.calls.length > 0 || webrtc.isBlocked) return false;
    const isAnnouncedOnNostr = (this.nostr?.announcedFor ?? 0) > RESPONSE_MS.nostr;
    if (isAnnouncedOnNostr && !this.options.awaitsInviter()) return true;
    return webrtc.isSignalling && this.age > RESPONSE_MS.signalling;
  }

  get status(): NetworkStatus {
    const { config, webrtc, nostr } = this;
    const service = (isOffered: unknown, isUp: unknown): Service => {
      if (config && !isOffered) return 'off';
      if (isUp) return 'up';
      return !config || this.age < ANSWER_MS ? 'connecting' : 'down';
    };
    const lacksWebrtc = !webrtc && config !== null && wantsWebrtc(config);
    return {
      online: navigator.onLine,
      signalling: service(webrtc && config?.signalling.length, webrtc?.isSignalling),
      nostr: nostr?.state ?? 'off',
      relay: service(this.relay, this.relayUp),
      reached: this.reached,
      calling: Boolean(webrtc?.calls.length) && !webrtc?.peers,
      forbidden: lacksWebrtc || (nostr?.isForbidden === true && !config?.signalling.length),
      peers: webrtc?.peers ?? 0,
      blocked: lacksWebrtc || webrtc?.isBlocked === true,
      progress: this.progress,
      configError: config?.error ?? null,
    };
  }

  /** For connections made outside this class. Null while the site's config is unknown. */
  get iceConfig(): RTCConfiguration | null {
    const { config } = this;
    if (!config || config.error) return null;
    return { iceServers: config.iceServers, iceTransportPolicy: config.iceTransportPolicy };
  }

  sendVoice(message: string): void {
    this.send(VOICE_MARK + message, true);
  }

  send(beat: string, byRelay: boolean): void {
    this.webrtc?.sendBeat(beat);
    if (byRelay) this.relay?.sendBeat(beat);
  }

  /** One missed update would hold back all its author's later ones, and the libraries sync only on connecting. */
  resync(): void {
    for (const transport of this.transports) transport.resync();
  }

  /** A link to localhost is of no use to a friend, so it takes the address that the server gives for itself. */
  async linkTo(room: string): Promise<string> {
    await this.loading;
    const isLocal = /^(.+\.)?localhost$|^127\.|^\[::1?\]$|^0\.0\.0\.0$/.test(location.hostname);
    // A file's `origin` is "null" in some browsers.
    const origin = (isLocal && this.config?.address) || `${location.protocol}//${location.host}`;
    return `${origin}${location.pathname}?${new URLSearchParams({ room }).toString()}`;
  }

  close(): void {
    this.isClosed = true;
    for (const cancel of this.timers) cancel();
    this.nostr?.close();
    for (const transport of this.transports) transport.close();
    this.webrtc = this.relay = this.nostr = null;
    this.settle();
  }

  private get age(): number {
    return this.options.clock.now() - this.startedAt;
  }

  private get progress(): number | null {
    const shares = this.hasSynced ? [] : this.transports.flatMap(({ progress }) => progress ?? []);
    return shares.length > 0 ? Math.max(...shares) : null;
  }

  private get transports(): Transport[] {
    return [this.webrtc, this.relay].filter((transport) => transport !== null);
  }

  private async load(): Promise<void> {
    const { clock } = this.options;
    if (this.isClosed) return;
    const config = await loadConfig(clock);
    if (this.isClosed) return;
    if (config.hostTime !== null) this.hostTimeOffset = config.hostTime - clock.now();
    if (this.config && !this.config.error) {
      // Once the services are running, only their STUN and TURN servers are renewed.
      const { iceServers, iceTransportPolicy } = config;
      // A file that has gone missing must not bring in the public servers in place of the site's own.
      const isSameSite = config.nostr.join() === this.config.nostr.join();
      if (config.error || !isSameSite) return;
      this.config = { ...this.config, iceServers, iceTransportPolicy };
      this.webrtc?.configure(this.config);
      return;
    }
    this.config = config;
    this.startedAt = clock.now();
    if (config.error) {
      this.settle();
      clock.after(ANSWER_MS, () => void this.load());
    }
    this.startWebrtc();
    this.startRelay();
    if (this.webrtc && config.nostr.length > 0) this.startNostr(config.nostr);
    this.refreshStatus();
  }

  private startWebrtc(): void {
    const { config, options } = this;
    const wantsCalls = (): boolean => !options.isComplete();
    this.webrtc?.close();
    this.webrtc =
      config && wantsWebrtc(config) && WebrtcTransport.isAvailable(config)
        ? new WebrtcTransport(this.optionsFor('direct'), config, options.password, wantsCalls)
        : null;
  }

  private startRelay(): void {
    this.relay?.close();
    this.relay = this.config?.relay
      ? new RelayTransport(this.optionsFor('relayed'), this.config.relay)
      : null;
  }

  private startNostr(urls: readonly string[]): void {
    const { clock, log, password } = this.options;
    this.nostr = new Introducer(urls, {
      clock,
      log,
      // The sockets are asked for first, so that they open while the key is being worked out.
      cipher: Promise.resolve().then(() => RoomCipher.derive(password)),
      dialler: () => this.webrtc,
      // Relays refuse an event whose time is a minute slow, and a phone's own may be.
      worldTime: () => (this.hostTimeOffset === null ? Date.now() : clock.now() + this.hostTimeOffset),
      isSomeoneMissing: () => this.options.isSomeoneMissing(),
      onChange: () => this.refreshStatus(),
    });
  }

  private optionsFor(route: 'direct' | 'relayed'): TransportOptions {
    const { doc, topic, clock, log } = this.options;
    const onBeat = (beat: string): void =>
      beat.startsWith(VOICE_MARK) ? this.onVoice?.(beat.slice(1)) : this.options.onBeat(beat, route);
    const onSynced = (): void => {
      this.hasSynced = true;
      this.settle();
    };
    return { doc, topic, clock, log, onBeat, onSynced, onChange: () => this.refreshStatus() };
  }

  /** After sleep or a change of network, sockets can be dead and not know it. Those that do not answer are replaced. */
  private reconnectIfDead(cause: string): void {
    const { clock, log } = this.options;
    const askedAt = clock.now();
    log(`network: woke (${cause})`);
    this.nostr?.wake();
    this.resync();
    clock.after(ANSWER_MS, () => {
      const { webrtc, relay, nostr } = this;
      const isCallingByNostr = webrtc?.calls.some((call) => !call.usesServer && call.openedAt === null);
      // The library's signalling sockets can be replaced only along with all the rest of it.
      if (webrtc && this.config?.signalling.length && webrtc.heardAt < askedAt && !isCallingByNostr) {
        this.startWebrtc();
        nostr?.wake();
      }
      if (relay && relay.heardAt < askedAt) this.startRelay();
    });
  }

  private refreshStatus(): void {
    if (this.isClosed) return;
    const { status, reported, nostr } = this;
    const isAskingNostr = nostr && nostr.state !== 'down' && nostr.announcedFor < RESPONSE_MS.nostr;
    const mayBeComing = !this.config || this.webrtc?.calls.length || this.relay?.isOpen || isAskingNostr;
    if (this.age > (mayBeComing ? MOST_SETTLE_MS : RESPONSE_MS.signalling)) this.settle();
    if (JSON.stringify(status) === JSON.stringify(reported)) return;
    this.reported = status;
    for (const line of changesBetween(reported, status)) this.options.log(line);
    this.options.onChange();
  }
}

const wantsWebrtc = ({ signalling, nostr }: NetConfig): boolean => signalling.length + nostr.length > 0;
