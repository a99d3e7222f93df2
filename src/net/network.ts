import type * as Y from 'yjs';
import { loadConfig, type NetConfig } from './config.ts';
import { WebrtcTransport } from './webrtc/webrtc-transport.ts';
import { RelayTransport } from './relay-transport.ts';
import type { Transport, TransportOptions } from './transport.ts';

const RESYNC_MS = 3000;
/** How long a service may take to answer before it is called down. */
const ANSWER_MS = 3000;
/** How long a newcomer waits for the room: when nobody seems to be there, and at the most. */
const SETTLE_MS = [1500, 15_000] as const;
/** TURN credentials expire. */
const CONFIG_MS = 3600 * 1000;

export type Service = 'off' | 'connecting' | 'up' | 'down';

export interface NetworkStatus {
  /** What the browser says of its own network. */
  readonly online: boolean;
  /** `off` when the host of the page offers no such service. */
  readonly signalling: Service;
  readonly nostr: Service;
  readonly relay: Service;
  /** Whether this page is, right now, in a position to hear whoever is in the room. */
  readonly reached: boolean;
  /** Another page has been found, and a connection to it is being made. */
  readonly calling: boolean;
  /** The browser does not let this page use WebRTC or WebSockets. */
  readonly forbidden: boolean;
  /** Open WebRTC channels. */
  readonly peers: number;
  /** The browser has no WebRTC, or someone answered through signalling and no channel to them would open. */
  readonly blocked: boolean;
  /** Why the page's `config.json` could not be used, if it could not. */
  readonly configError: string | null;
}

export interface NetworkOptions {
  readonly doc: Y.Doc;
  readonly topic: string;
  readonly password: string;
  onBeat(beat: string, route: 'direct' | 'relayed'): void;
  onChange(): void;
  company?(): { readonly isSomeoneMissing: boolean; readonly awaitsFriends: boolean };
  log?(event: string): void;
}

/** WebRTC and the relay side by side, kept going through sleep and changes of network. */
export class Network {
  /** Resolves once this page has what the room holds, or there seems to be nobody to get it from. */
  readonly settled: Promise<void>;
  private settle!: () => void;
  private config: NetConfig | null = null;
  private readonly loading: Promise<void>;
  private mesh: WebrtcTransport | null = null;
  private relay: RelayTransport | null = null;
  private startedAt = Date.now();
  private reported = '';
  private readonly listening = new AbortController();
  private readonly timers = [
    setInterval(() => this.resync(), RESYNC_MS),
    setInterval(() => this.refreshStatus(), 250),
    setInterval(() => void this.load(), CONFIG_MS),
  ];

  constructor(private readonly options: NetworkOptions) {
    this.settled = new Promise((resolve) => (this.settle = resolve));
    this.loading = this.load();
    const { signal } = this.listening;
    addEventListener('online', this.reconnectIfDead, { signal });
    document.addEventListener('visibilitychange', () => document.hidden || this.reconnectIfDead(), {
      signal,
    });
    document.addEventListener('resume', this.reconnectIfDead, { signal });
  }

  get relayUp(): boolean {
    return this.relay?.isUp === true;
  }

  get reached(): boolean {
    return this.status.reached;
  }

  get status(): NetworkStatus {
    const { config, mesh } = this;
    const service = (isOffered: unknown, isUp: unknown): Service => {
      if (config && !isOffered) return 'off';
      if (isUp) return 'up';
      return !config || Date.now() - this.startedAt < ANSWER_MS ? 'connecting' : 'down';
    };
    const hasSignalling = Boolean(config?.signalling.length);
    return {
      online: navigator.onLine,
      signalling: service(mesh, mesh?.isSignalling),
      relay: service(this.relay, this.relayUp),
      nostr: 'off',
      reached:
        this.relayUp ||
        Boolean(mesh?.peers) ||
        (mesh?.isSignalling === true &&
          !mesh.isCalling &&
          !mesh.isBlocked &&
          Date.now() - this.startedAt > SETTLE_MS[0]),
      calling: Boolean(mesh?.isCalling) && !mesh?.peers,
      forbidden: !mesh && hasSignalling,
      peers: mesh?.peers ?? 0,
      blocked: mesh ? mesh.isBlocked : hasSignalling,
      configError: config?.error ?? null,
    };
  }

  send(beat: string): void {
    for (const transport of this.transports) transport.sendBeat(beat);
  }

  /** One missed update would hold back all its author's later ones, and the libraries sync only on connecting. */
  resync(): void {
    for (const transport of this.transports) transport.resync();
  }

  /** A link to localhost is of no use to a friend, so it takes the address that the server gives for itself. */
  async linkTo(room: string): Promise<string> {
    await this.loading;
    const isLocal = /^(.+\.)?localhost$|^127\.|^\[::1?\]$|^0\.0\.0\.0$/.test(location.hostname);
    const origin = (isLocal && this.config?.address) || location.origin;
    return `${origin}${location.pathname}?${new URLSearchParams({ room }).toString()}`;
  }

  close(): void {
    this.listening.abort();
    this.timers.forEach(clearInterval);
    for (const transport of this.transports) transport.close();
    this.mesh = this.relay = null;
    this.settle();
  }

  private get transports(): Transport[] {
    return [this.mesh, this.relay].filter((transport) => transport !== null);
  }

  private async load(): Promise<void> {
    const config = await loadConfig();
    if (this.listening.signal.aborted) return;
    if (this.config && !this.config.error) {
      if (!config.error) this.mesh?.configure((this.config = config));
      return;
    }
    this.config = config;
    this.startedAt = Date.now();
    if (config.error) {
      this.settle();
      setTimeout(() => void this.load(), ANSWER_MS);
    }
    this.dialMesh();
    this.dialRelay();
    this.refreshStatus();
  }

  private dialMesh(): void {
    this.mesh?.close();
    this.mesh = null;
    if (!this.config?.signalling.length) return;
    try {
      WebrtcTransport.probe(this.config);
    } catch {
      return;
    }
    this.mesh = new WebrtcTransport(this.optionsFor('direct'), this.config, this.options.password);
  }

  private dialRelay(): void {
    this.relay?.close();
    this.relay = this.config?.relay
      ? new RelayTransport(this.optionsFor('relayed'), this.config.relay)
      : null;
  }

  private optionsFor(route: 'direct' | 'relayed'): TransportOptions {
    const { doc, topic } = this.options;
    const onBeat = (beat: string): void => this.options.onBeat(beat, route);
    return { doc, topic, onBeat, onSynced: this.settle, onChange: () => this.refreshStatus() };
  }

  /** After sleep or a change of network, sockets can be dead and not know it. Those that do not answer are replaced. */
  private readonly reconnectIfDead = (): void => {
    const askedAt = Date.now();
    this.resync();
    setTimeout(() => {
      if (this.listening.signal.aborted) return;
      if (this.mesh && this.mesh.heardAt < askedAt) this.dialMesh();
      if (this.relay && this.relay.heardAt < askedAt) this.dialRelay();
    }, ANSWER_MS);
  };

  private refreshStatus(): void {
    const waited = Date.now() - this.startedAt;
    const isComing = !this.config || this.mesh?.isCalling || this.relay?.isOpen;
    if (waited > SETTLE_MS[isComing ? 1 : 0]) this.settle();
    const status = JSON.stringify(this.status);
    if (status === this.reported || this.listening.signal.aborted) return;
    this.reported = status;
    this.options.onChange();
  }
}
