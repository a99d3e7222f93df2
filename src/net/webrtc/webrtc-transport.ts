import { createDecoder, readVarUint } from 'lib0/decoding';
import { createEncoder, type Encoder, length, toUint8Array, writeVarUint } from 'lib0/encoding';
import { messageYjsSyncStep2, readSyncMessage, writeSyncStep1, writeUpdate } from 'y-protocols/sync';
import { Room, type SignalingConn, WebrtcConn, WebrtcProvider } from 'y-webrtc';
import type * as Y from 'yjs';
import { SyncScheduler } from './sync-scheduler.ts';
import { PeerConnection, type Peer, type Signal } from './peer-connection.ts';
import type { NetConfig } from '../config.ts';
import { elapsed } from '../elapsed.ts';
import type { Transport, TransportOptions } from '../transport.ts';

/** y-webrtc's own number for a sync message. */
const SYNC = 0;
/** How long a handshake may go without a step. */
const HANDSHAKE_MS = 10_000;
/** Beats come every second, so a channel this quiet is dead, or its page is frozen and will call again. */
const SILENCE_MS = 12_000;
const ANNOUNCE_MS = 10_000;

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
export class WebrtcTransport implements Transport {
  heardAt = 0;
  private readonly provider: WebrtcProvider;
  private readonly calls = new Set<PeerConnection>();
  private readonly asker = new SyncScheduler<PeerConnection>(({ channel }) =>
    channel?.send(syncMessage((encoder) => writeSyncStep1(encoder, this.options.doc))),
  );
  private readonly flooders = new Set<string>();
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
    // The room is made once the key is. The library has no event that comes before a connection's first signal.
    void this.provider.key.then(() => {
      const conns = this.provider.room?.webrtcConns;
      const set = conns?.set.bind(conns);
      if (conns && set) conns.set = (id, conn) => (this.adopt(conn), set(id, conn));
    });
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
    return [...this.calls].filter(({ channel }) => channel).length;
  }

  get isCalling(): boolean {
    return this.calls.size > 0;
  }

  /** Someone has answered, yet no channel has opened. */
  get isBlocked(): boolean {
    return this.failures > 0 && this.peers === 0;
  }

  configure({ iceServers, iceTransportPolicy }: NetConfig): void {
    this.provider.peerOpts = { config: { iceServers, iceTransportPolicy } };
  }

  sendBeat(beat: string): void {
    for (const { channel } of this.calls) channel?.sendBeat(beat);
  }

  resync(): void {
    this.asker.askAll();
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

  /** Only this page's own updates are sent on. Whoever misses another's sees that from the beats, and asks. */
  private readonly onUpdate = (
    update: Uint8Array,
    _origin: unknown,
    _doc: Y.Doc,
    { local }: Y.Transaction,
  ): void => {
    if (!local) return;
    const message = syncMessage((encoder) => writeUpdate(encoder, update));
    for (const { channel } of this.calls) channel?.send(message);
  };

  private adopt(conn: WebrtcConn): void {
    const call: PeerConnection = new PeerConnection(conn, {
      onBeat: (beat) => {
        this.heardAt = Date.now();
        this.options.onBeat(beat);
      },
      onMessage: (message) => attempt(() => this.read(call, message)),
      onFlood: () => this.drop(call),
      onOpen: () => {
        this.failures = 0;
        this.asker.add(call);
        this.options.onChange();
      },
      onClose: (redial) => {
        this.calls.delete(call);
        this.asker.remove(call);
        if (redial) attempt(() => this.answer(conn, redial));
        else if (call.isUnderWay && !call.channel) this.failures++;
        this.options.onChange();
      },
    });
    this.calls.add(call);
    // Two pages that call each other at once each get a channel that the other never reads. So only the lower
    // id calls. The higher hangs up, on which the library announces it, and the lower then calls.
    const isOutOfTurn = (conn.peer as Peer).initiator && conn.room.peerId > conn.remotePeerId;
    if (isOutOfTurn || this.flooders.has(conn.remotePeerId)) conn.destroy();
  }

  private answer({ remotePeerId, room }: WebrtcConn, offer: Signal): void {
    const socket = this.sockets.find(({ connected }) => connected);
    if (!socket) return;
    const conn = new WebrtcConn(socket, false, remotePeerId, room);
    room.webrtcConns.set(remotePeerId, conn);
    (conn.peer as Peer).signal(offer);
  }

  private read(call: PeerConnection, message: Uint8Array): void {
    this.heardAt = Date.now();
    const decoder = createDecoder(message);
    if (readVarUint(decoder) !== SYNC) return;
    const reply = createEncoder();
    writeVarUint(reply, SYNC);
    if (readSyncMessage(decoder, reply, this.options.doc, this) === messageYjsSyncStep2) {
      this.asker.answered(call);
      this.options.onSynced();
    }
    if (!call.channel?.charge(length(reply))) this.drop(call);
    else if (length(reply) > 1) call.channel.send(toUint8Array(reply));
  }

  private drop({ conn }: PeerConnection): void {
    this.flooders.add(conn.remotePeerId);
    conn.destroy();
  }

  /** The library's handshake has no time-out, and it never restarts ICE. Hanging up makes both ends start afresh. */
  private check(): void {
    // Browsers allow a page only so many connections in its life, so hopeless calls are made ever more slowly.
    const patience = HANDSHAKE_MS * Math.min(1 + this.failures, 8);
    for (const { conn, channel, quietFor } of this.calls)
      if (quietFor > (channel ? SILENCE_MS : patience)) conn.destroy();
    // An announcement can be lost too.
    if (elapsed(this.announcedAt) > ANNOUNCE_MS) {
      this.announcedAt = Date.now();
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
