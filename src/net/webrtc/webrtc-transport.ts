import { type SignalingConn, type WebrtcConn, WebrtcProvider } from 'y-webrtc';
import type { NetConfig } from '../config.ts';
import { ignoringErrors, type Transport, type TransportOptions } from '../transport.ts';
import type { CallListener, Dialler, Signal } from './calls.ts';
import { DocumentSync } from './document-sync.ts';
import { type CallEnding, PeerConnection } from './peer-connection.ts';
import {
  announce,
  createConnection,
  destroyProvider,
  ignoreBadMessages,
  onEachConnection,
  socketsOf,
} from './y-webrtc-patches.ts';

/** How long a handshake may go without a step. */
const HANDSHAKE_MS = 10_000;
/** Beats come every second, so a channel this quiet is dead, or its page is frozen and will call again. */
const SILENCE_MS = 12_000;
/** An announcement to a signalling server can be lost. It is repeated less often at a full table. */
const ANNOUNCE_MS = { wanted: 10_000, idle: 120_000 };
const MOST_CALLS = 16;

/**
 * WebRTC channels to the other pages, through y-webrtc. The library finds pages through signalling servers by
 * itself. An introducer that finds them some other way makes its calls through `Dialler`.
 *
 * - There is at most one call with each page, however the two were introduced.
 * - A handshake that stands still, or a channel that is silent, is hung up.
 * - A page that has flooded this one is never connected again.
 */
export class WebrtcTransport implements Transport, Dialler {
  heardAt = -Infinity;
  private readonly provider: WebrtcProvider;
  private readonly connections = new Set<PeerConnection>();
  private readonly listeners = new WeakMap<WebrtcConn, CallListener>();
  private readonly sync: DocumentSync;
  private readonly flooders = new Set<string>();
  /** Since a channel last opened: how many calls have failed, and whether one did though the other page replied. */
  private failures = 0;
  private hasFoundNoPath = false;
  private isClosed = false;
  private readonly timers: (() => void)[];

  constructor(
    private readonly options: TransportOptions,
    config: NetConfig,
    password: string,
    wantsCalls: () => boolean,
  ) {
    // Encrypting signals needs `crypto.subtle`. A page on localhost has that too, but its friends on plain http do not.
    const encrypts = location.protocol === 'https:' && config.signalling.length > 0;
    const provider = (this.provider = new WebrtcProvider(options.topic, options.doc, {
      signaling: config.signalling,
      password: encrypts ? password : undefined,
      maxConns: MOST_CALLS,
      filterBcConns: false,
    }));
    this.configure(config);
    this.sync = new DocumentSync(options);
    // The library makes its room once it has its key.
    void provider.key.then(() => {
      if (provider.room) onEachConnection(provider.room, (conn) => this.adopt(conn));
    });
    for (const socket of socketsOf(provider)) {
      socket.on('connect', options.onChange);
      socket.on('disconnect', options.onChange);
      ignoreBadMessages(socket);
    }
    this.timers = [
      options.clock.every(1000, () => this.hangUpQuietCalls()),
      options.clock.every(ANNOUNCE_MS.wanted, () => wantsCalls() && announce(provider)),
      options.clock.every(ANNOUNCE_MS.idle, () => announce(provider)),
    ];
  }

  /** False where the browser has no WebRTC or forbids it. */
  static isAvailable({ iceServers }: NetConfig): boolean {
    try {
      new RTCPeerConnection({ iceServers }).close();
      return true;
    } catch {
      return false;
    }
  }

  /** Empty until the library has made its room, a moment after the start. */
  get ownId(): string {
    return this.provider.room?.peerId ?? '';
  }

  get calls(): PeerConnection[] {
    return [...this.connections];
  }

  get isSignalling(): boolean {
    return this.openSocket !== undefined;
  }

  get peers(): number {
    return this.calls.filter(({ channel }) => channel).length;
  }

  get progress(): number | null {
    return this.calls.find(({ isReceiving }) => isReceiving)?.channel?.progress ?? null;
  }

  /** Another page has replied, yet no channel has opened. */
  get isBlocked(): boolean {
    return this.hasFoundNoPath && this.peers === 0;
  }

  configure({ iceServers, iceTransportPolicy }: NetConfig): void {
    this.provider.peerOpts = { config: { iceServers, iceTransportPolicy } };
  }

  async dial(remoteId: string, listener: CallListener): Promise<void> {
    await this.callWith(remoteId)?.makeWay();
    this.start(remoteId, 'caller', { listener });
  }

  async receive(remoteId: string, signal: Signal, listener: CallListener): Promise<void> {
    const call = this.callWith(remoteId);
    if (signal.type === 'offer' && !call?.owns(signal)) {
      await call?.makeWay();
      this.start(remoteId, 'answerer', { listener });
    }
    ignoringErrors(() => this.callWith(remoteId)?.receive(signal));
  }

  sendBeat(beat: string): void {
    for (const { channel } of this.connections) channel?.sendBeat(beat);
  }

  resync(): void {
    this.sync.resync();
  }

  close(): void {
    this.isClosed = true;
    for (const cancel of this.timers) cancel();
    this.sync.close();
    destroyProvider(this.provider);
  }

  private get openSocket(): SignalingConn | undefined {
    return socketsOf(this.provider).find(({ connected }) => connected);
  }

  private callWith(remoteId: string): PeerConnection | undefined {
    return this.calls.find((call) => call.remoteId === remoteId);
  }

  private start(
    remoteId: string,
    role: 'caller' | 'answerer',
    { listener, socket }: { listener?: CallListener; socket?: SignalingConn },
  ): void {
    const { room } = this.provider;
    if (!room || this.isClosed || this.callWith(remoteId) || this.connections.size >= MOST_CALLS) return;
    const conn = createConnection(room, remoteId, role, socket);
    if (listener) this.listeners.set(conn, listener);
    room.webrtcConns.set(remoteId, conn);
  }

  /** Every connection comes through here, whether the library made it or `start` did. */
  private adopt(conn: WebrtcConn): void {
    const { clock, log } = this.options;
    const onFlood = (): void => {
      if (!this.flooders.has(call.remoteId)) log('webrtc: dropped a page that sent too much');
      this.flooders.add(call.remoteId);
      call.hangUp();
    };
    const events = {
      onBeat: (beat: string): void => {
        this.heardAt = clock.now();
        this.options.onBeat(beat);
      },
      onMessage: (message: Uint8Array): void => {
        this.heardAt = clock.now();
        ignoringErrors(() => this.sync.read(call, message, onFlood));
      },
      onFlood,
      onOpen: (): void => this.opened(call),
      onEnd: (ending: CallEnding): void => this.ended(call, ending),
    };
    const call: PeerConnection = new PeerConnection(conn, this.listeners.get(conn) ?? null, events, clock);
    this.connections.add(call);
    // Through a signalling server only the page with the lower id calls, as pages of every release expect. The
    // higher hangs up, on which the library announces it, and the lower then calls.
    const isOutOfTurn = call.usesServer && call.isCaller && this.ownId > call.remoteId;
    // Hanging up on a flooder would announce this page, and so bring their next call at once, without end.
    call.isRefused = this.flooders.has(call.remoteId);
    if (isOutOfTurn && !call.isRefused) call.hangUp();
  }

  private opened(call: PeerConnection): void {
    this.failures = 0;
    this.hasFoundNoPath = false;
    this.sync.add(call);
    this.options.log(`webrtc: channel opened through ${call.usesServer ? 'signalling' : 'nostr'}`);
    this.options.onChange();
  }

  private ended(call: PeerConnection, ending: CallEnding): void {
    this.connections.delete(call);
    this.sync.remove(call);
    if (call.channel) this.options.log(`webrtc: channel ${ending.kind}`);
    if (ending.kind === 'failed') {
      this.failures++;
      this.hasFoundNoPath ||= call.hasHeardPeer;
      this.options.log(`webrtc: ${call.hasHeardPeer ? 'no path found' : 'call not answered'}`);
    } else if (ending.kind === 'redialled' && this.openSocket) {
      this.start(call.remoteId, 'answerer', { socket: this.openSocket });
      ignoringErrors(() => this.callWith(call.remoteId)?.receive(ending.newOffer));
    }
    this.options.onChange();
  }

  /** The library's handshake has no time-out, and it never restarts ICE. Hanging up lets both ends start afresh. */
  private hangUpQuietCalls(): void {
    for (const call of this.connections) {
      // Through a server the next call follows at once, and browsers allow a page only so many connections in its
      // life. So hopeless calls are given up ever more slowly. An introducer spaces its own calls.
      const patience = HANDSHAKE_MS * (call.usesServer ? Math.min(1 + this.failures, 8) : 1);
      if (call.quietFor > (call.channel ? SILENCE_MS : patience)) call.hangUp();
    }
  }
}
