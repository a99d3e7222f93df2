import { createDecoder, readVarUint } from 'lib0/decoding';
import { createEncoder, type Encoder, length, toUint8Array, writeVarUint } from 'lib0/encoding';
import { messageYjsSyncStep2, readSyncMessage, writeSyncStep1, writeUpdate } from 'y-protocols/sync';
import { Room, type SignalingConn, type WebrtcConn, WebrtcProvider } from 'y-webrtc';
import type * as Y from 'yjs';
import { Channel } from './channel.ts';
import type { NetConfig } from './config.ts';
import type { Transport, TransportOptions } from './transport.ts';

/** y-webrtc's own number for a sync message. */
const SYNC = 0;
const HANDSHAKE_MS = 8000;
/** Beats come every second, so a channel this quiet is dead, or its page is frozen and will call again. */
const SILENCE_MS = 12_000;
const ANNOUNCE_MS = 10_000;
/** How long an answer may take to begin. */
const ASK_MS = 1000;

/** The part of simple-peer that is used here. */
interface Peer {
  readonly initiator: boolean;
  readonly _channel: RTCDataChannel;
  send: (message: Uint8Array) => void;
  on(event: 'data', listener: (data: Uint8Array) => void): void;
  on(event: 'connect' | 'close', listener: () => void): void;
  removeAllListeners(event: string): void;
}

// The library's version also syncs tabs over a BroadcastChannel, which copies the whole document and hides a broken
// network, and it runs awareness, which anyone can forge. Neither is wanted: only the announcement is kept.
Room.prototype.connect = function (this: Room): void {
  // `beforeunload` also fires for a page that then stays, and the library would not connect again.
  removeEventListener('beforeunload', this._beforeUnloadHandler);
  announce(this.provider);
};

/** The library subscribes and announces when a socket connects, and offers no other way to ask it to. */
function announce({ signalingConns }: WebrtcProvider): void {
  for (const socket of signalingConns as SignalingConn[]) if (socket.connected) socket.emit('connect', []);
}

function syncMessage(write: (encoder: Encoder) => void): Uint8Array {
  const encoder = createEncoder();
  writeVarUint(encoder, SYNC);
  write(encoder);
  return toUint8Array(encoder);
}

/** WebRTC channels to the other pages, through y-webrtc, with its known faults mended. */
export class Mesh implements Transport {
  heardAt = 0;
  private readonly provider: WebrtcProvider;
  private readonly links = new Map<WebrtcConn, { readonly since: number; channel: Channel | null }>();
  private readonly flooders = new Set<string>();
  private readonly asked = new Map<Channel, number>();
  private readonly answered = new WeakSet<Channel>();
  private failures = 0;
  private announcedAt = Date.now();
  private readonly watch = setInterval(() => this.check(), 1000);

  constructor(
    private readonly options: TransportOptions,
    config: NetConfig,
    password: string,
  ) {
    this.provider = new WebrtcProvider(options.topic, options.doc, {
      signaling: config.signalling,
      // It needs `crypto.subtle`. A page on localhost has that too, but its friends on plain http do not.
      password: location.protocol === 'https:' ? password : undefined,
      maxConns: 16,
      filterBcConns: false,
    });
    this.configure(config);
    this.provider.on('peers', () => this.adopt());
    for (const socket of this.sockets) {
      socket.on('connect', options.onChange);
      socket.on('disconnect', options.onChange);
      // Its handler throws on an answer to a call that has been given up, and on anything malformed.
      for (const handler of [
        ...((socket._observers.get('message') ?? []) as Set<(message: unknown) => void>),
      ]) {
        socket.off('message', handler);
        socket.on('message', (message: unknown) => attempt(() => handler(message)));
      }
    }
    options.doc.on('update', this.onUpdate);
  }

  /** Throws where the browser has no WebRTC or forbids it. */
  static probe({ iceServers }: NetConfig): void {
    new RTCPeerConnection({ iceServers }).close();
  }

  get isSignalling(): boolean {
    return this.sockets.some(({ connected }) => connected);
  }

  get peers(): number {
    return this.channels.length;
  }

  get isCalling(): boolean {
    return this.links.size > 0;
  }

  /** Someone has answered, yet no channel has opened. */
  get isBlocked(): boolean {
    return this.failures > 0 && this.peers === 0;
  }

  configure({ iceServers, iceTransportPolicy }: NetConfig): void {
    this.provider.peerOpts = { config: { iceServers, iceTransportPolicy } };
  }

  sendBeat(beat: string): void {
    for (const channel of this.channels) channel.sendBeat(beat);
  }

  resync(): void {
    const message = syncMessage((encoder) => writeSyncStep1(encoder, this.options.doc));
    for (const channel of this.channels) {
      // An answer can be a whole room. None is asked for twice, or from a second peer while the first is sending it.
      const isAwaited = ([other, at]: [Channel, number]): boolean =>
        other === channel || other.isReceiving || (!this.answered.has(channel) && Date.now() - at < ASK_MS);
      if ([...this.asked].some(isAwaited)) continue;
      this.asked.set(channel, Date.now());
      channel.send(message);
    }
  }

  close(): void {
    clearInterval(this.watch);
    this.options.doc.off('update', this.onUpdate);
    // `destroy` alone leaves the signalling socket open.
    this.provider.disconnect();
    this.provider.awareness.destroy();
    this.provider.destroy();
  }

  private get sockets(): SignalingConn[] {
    return this.provider.signalingConns as SignalingConn[];
  }

  private get channels(): Channel[] {
    return [...this.links.values()].flatMap(({ channel }) => channel ?? []);
  }

  /** Only this page's own updates are sent on. Whoever misses another's sees that from the beats, and asks. */
  private readonly onUpdate = (
    update: Uint8Array,
    _origin: unknown,
    _doc: Y.Doc,
    { local }: Y.Transaction,
  ): void => {
    if (!local) return;
    const message = syncMessage((encoder) => writeUpdate(encoder, update));
    for (const channel of this.channels) channel.send(message);
  };

  private adopt(): void {
    const { room } = this.provider;
    for (const conn of room?.webrtcConns.values() ?? []) {
      if (this.links.has(conn)) continue;
      const peer = conn.peer as Peer;
      const link = { since: Date.now(), channel: null as Channel | null };
      this.links.set(conn, link);
      peer.removeAllListeners('data');
      // Drops the library's greeting, which is sent whole and not in frames.
      peer.send = () => undefined;
      peer.on('connect', () => {
        link.channel ??= this.open(conn);
        this.resync();
      });
      peer.on('data', (frame) => {
        this.heardAt = Date.now();
        if (this.links.has(conn)) (link.channel ??= this.open(conn)).receive(frame);
      });
      peer.on('close', () => {
        this.links.delete(conn);
        if (link.channel) this.asked.delete(link.channel);
        this.options.onChange();
      });
      // Two pages that call each other at once each get a channel that the other never reads. So only the lower
      // id calls. The higher hangs up, on which the library announces it, and the lower then calls.
      const isOutOfTurn = peer.initiator && (room?.peerId ?? '') > conn.remotePeerId;
      if (isOutOfTurn || this.flooders.has(conn.remotePeerId)) conn.destroy();
    }
  }

  private open(conn: WebrtcConn): Channel {
    const wire = (conn.peer as Peer)._channel;
    const drop = (): void => {
      this.flooders.add(conn.remotePeerId);
      this.links.delete(conn);
      conn.destroy();
    };
    const channel: Channel = new Channel(wire, {
      onBeat: this.options.onBeat,
      onFlood: drop,
      onMessage: (message) =>
        attempt(() => {
          const decoder = createDecoder(message);
          if (readVarUint(decoder) !== SYNC) return;
          const reply = createEncoder();
          writeVarUint(reply, SYNC);
          if (readSyncMessage(decoder, reply, this.options.doc, this) === messageYjsSyncStep2) {
            this.asked.delete(channel);
            this.answered.add(channel);
            this.options.onSynced();
          }
          if (!channel.charge(length(reply))) drop();
          else if (length(reply) > 1) channel.send(toUint8Array(reply));
        }),
    });
    wire.addEventListener('bufferedamountlow', () => channel.flush());
    this.failures = 0;
    queueMicrotask(this.options.onChange);
    return channel;
  }

  /** The library's handshake has no time-out, and it never restarts ICE. Hanging up makes both ends start afresh. */
  private check(): void {
    const now = Date.now();
    // Browsers allow a page only so many connections in its life, so hopeless calls are made ever more slowly.
    const patience = HANDSHAKE_MS * Math.min(1 + this.failures, 8);
    for (const [conn, { since, channel }] of this.links) {
      if (channel ? now - channel.heardAt < SILENCE_MS : now - since < patience) continue;
      if (!channel) this.failures++;
      conn.destroy();
    }
    // An announcement can be lost too.
    if (now - this.announcedAt > ANNOUNCE_MS) {
      this.announcedAt = now;
      announce(this.provider);
    }
  }
}

/** Bytes from a stranger may be anything. What cannot be read is ignored. */
function attempt(read: () => void): void {
  try {
    read();
  } catch {
    // Ignored.
  }
}
