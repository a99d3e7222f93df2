// Every reach into the private parts of y-webrtc, and of the simple-peer under it, is in this file. Both are pinned
// to exact versions, and tests/net/y-webrtc-patches.test.ts fails if an upgrade moves what is relied on here.
import { Room, type SignalingConn, WebrtcConn, type WebrtcProvider } from 'y-webrtc';
import { ignoringErrors } from '../transport.ts';
import type { Signal } from './calls.ts';

/** The part of simple-peer that is used. */
export interface SimplePeer {
  readonly initiator: boolean;
  readonly _channel: RTCDataChannel;
  readonly _pc: RTCPeerConnection | null;
  send: (message: Uint8Array) => void;
  signal: (signal: Signal) => void;
  on(event: 'data', listener: (data: Uint8Array) => void): void;
  on(event: 'connect' | 'close' | 'iceStateChange', listener: () => void): void;
  prependListener(event: 'signal', listener: (signal: Signal) => void): void;
  removeAllListeners(event: string): void;
}

// The library's version also syncs tabs over a BroadcastChannel, which copies the whole document and hides a broken
// network, and it runs awareness, which anyone can forge. Neither is wanted: only the announcement is kept.
Room.prototype.connect = function (this: Room): void {
  // `beforeunload` also fires for a page that then stays, and the library would not connect again.
  removeEventListener('beforeunload', this._beforeUnloadHandler);
  announce(this.provider);
};

export const socketsOf = (provider: WebrtcProvider): SignalingConn[] =>
  provider.signalingConns as SignalingConn[];

/** The library subscribes and announces when a socket connects, and offers no other way to ask it to. */
export function announce(provider: WebrtcProvider): void {
  for (const socket of socketsOf(provider)) if (socket.connected) socket.emit('connect', []);
}

/** The library's handler throws on an answer to a call that has been given up, and on anything malformed. */
export function ignoreBadMessages(socket: SignalingConn): void {
  const handlers = (socket._observers.get('message') ?? []) as Set<(message: unknown) => void>;
  for (const handler of [...handlers]) {
    socket.off('message', handler);
    socket.on('message', (message: unknown) => ignoringErrors(() => handler(message)));
  }
}

/** The library has no event that comes before a connection's first signal, so this watches its map of them. */
export function onEachConnection(room: Room, listener: (conn: WebrtcConn) => void): void {
  const conns = room.webrtcConns;
  const set = conns.set.bind(conns);
  conns.set = (id, conn) => {
    listener(conn);
    return set(id, conn);
  };
}

/** Of a signalling socket, a connection uses only `send`. */
const NO_SOCKET = { send: () => undefined } as unknown as SignalingConn;

/** Makes a connection as the library does on hearing from a page. With no socket, it sends its signals nowhere. */
export function createConnection(
  room: Room,
  remoteId: string,
  role: 'caller' | 'answerer',
  socket = NO_SOCKET,
): WebrtcConn {
  return new WebrtcConn(socket, role === 'caller', remoteId, room);
}

export interface PeerHooks {
  /** Sees, and may add to, each outgoing signal before the library sends it. */
  onSignalOut(signal: Signal): void;
  /** Decides on each incoming signal. `accept` hands it to simple-peer. */
  onSignalIn(signal: Signal, accept: () => void): void;
  onIceChange(): void;
  /** The channel is open. Also called before each frame, since a frame can come before the library's `connect`. */
  onOpen(channel: RTCDataChannel): void;
  onFrame(frame: Uint8Array): void;
  /** By now the library has taken the connection out of its map, so another to the same page can be made. */
  onClose(): void;
}

/** Leaves the library to make the connection, and takes over all that is said on it. */
export function takeOver(conn: WebrtcConn, hooks: PeerHooks): SimplePeer {
  const peer = conn.peer as SimplePeer;
  // The library refuses a new offer by comparing the two pages' clocks, which it keeps here.
  Object.defineProperty(conn, 'glareToken', { get: () => undefined, set: () => undefined });
  peer.prependListener('signal', (signal) => hooks.onSignalOut(signal));
  const accept = peer.signal.bind(peer);
  peer.signal = (signal) => hooks.onSignalIn(signal, () => accept(signal));
  peer.on('iceStateChange', () => hooks.onIceChange());

  // Drops the library's greeting, which is sent whole and not in frames, and its reading of messages.
  peer.send = () => undefined;
  peer.removeAllListeners('data');
  peer.on('connect', () => hooks.onOpen(peer._channel));
  peer.on('data', (frame) => {
    hooks.onOpen(peer._channel);
    hooks.onFrame(frame);
  });
  peer.on('close', () => hooks.onClose());
  return peer;
}

/** Whether the browser has found all the addresses that it will offer on this connection. */
export const hasGathered = (peer: SimplePeer): boolean => peer._pc?.iceGatheringState === 'complete';

/** `destroy` alone leaves the signalling sockets open, and the timer of awareness running. */
export function destroyProvider(provider: WebrtcProvider): void {
  provider.disconnect();
  provider.awareness.destroy();
  provider.destroy();
}
