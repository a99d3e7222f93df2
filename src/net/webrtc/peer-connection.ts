import type { WebrtcConn } from 'y-webrtc';
import { FramedChannel, type ChannelEvents } from './framed-channel.ts';

/** An offer, an answer or a candidate, marked with the call that it belongs to. */
export interface Signal {
  readonly type?: string;
  readonly call?: number;
}

/** The part of simple-peer that is used here. */
export interface Peer {
  readonly initiator: boolean;
  readonly _channel: RTCDataChannel;
  send: (message: Uint8Array) => void;
  signal: (signal: Signal) => void;
  on(event: 'data', listener: (data: Uint8Array) => void): void;
  on(event: 'connect' | 'close' | 'iceStateChange', listener: () => void): void;
  prependListener(event: 'signal', listener: (signal: object) => void): void;
  removeAllListeners(event: string): void;
}

export interface PeerConnectionEvents extends ChannelEvents {
  onOpen(): void;
  /** `redial` is the offer with which the other page has started over, if it has. */
  onClose(redial: Signal | null): void;
}

/** One of y-webrtc's connections, from its first signal to its end. */
export class PeerConnection {
  channel: FramedChannel | null = null;
  /** Whether an offer has been made, so that ending with no channel is a failure. */
  isUnderWay = false;
  private steppedAt = Date.now();
  private readonly peer: Peer;

  constructor(
    readonly conn: WebrtcConn,
    private readonly events: PeerConnectionEvents,
  ) {
    const peer = (this.peer = conn.peer as Peer);
    const step = (): void => void (this.steppedAt = Date.now());
    let id = peer.initiator ? Math.random() : undefined;
    let redial: Signal | null = null;

    // The library takes any signal for the current call's, so a late answer to an old one spoils the new one. It
    // also refuses a new offer by comparing the two pages' clocks.
    Object.defineProperty(conn, 'glareToken', { get: () => undefined, set: () => undefined });
    peer.prependListener('signal', (signal) => {
      Object.assign(signal, { call: id });
      this.isUnderWay = true;
      step();
    });
    const take = peer.signal.bind(peer);
    peer.signal = (signal) => {
      if (signal.type === 'offer') id ??= signal.call;
      if (id !== undefined && signal.call === id) {
        step();
        take(signal);
      } else if (id === undefined || (signal.type === 'offer' && !peer.initiator)) {
        if (id !== undefined) redial = signal;
        conn.destroy();
      }
    };
    peer.on('iceStateChange', step);

    // Drops the library's greeting, which is sent whole and not in frames, and its reading of messages.
    peer.send = () => undefined;
    peer.removeAllListeners('data');
    peer.on('connect', () => this.open());
    peer.on('data', (frame) => this.open().receive(frame));
    peer.on('close', () => events.onClose(redial));
  }

  /** How long since the handshake last moved on, or since the channel last brought anything. */
  get quietFor(): number {
    return Date.now() - (this.channel?.heardAt ?? this.steppedAt);
  }

  get isReceiving(): boolean {
    return this.channel?.isReceiving === true;
  }

  private open(): FramedChannel {
    if (this.channel) return this.channel;
    const channel = (this.channel = new FramedChannel(this.peer._channel, this.events));
    this.peer._channel.addEventListener('bufferedamountlow', () => channel.flush());
    this.events.onOpen();
    return channel;
  }
}
