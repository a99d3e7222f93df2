import type { WebrtcConn } from 'y-webrtc';
import type { SteadyClock } from '../clock.ts';
import type { CallListener, PeerCall, Signal } from './calls.ts';
import { FramedChannel, type ChannelEvents } from './framed-channel.ts';
import { hasGathered, type SimplePeer, takeOver } from './y-webrtc-patches.ts';

/** `failed` is a handshake that began and led to no channel. `newOffer` is how the other page has started over. */
export type CallEnding =
  | { readonly kind: 'closed' | 'failed' | 'replaced' }
  | { readonly kind: 'redialled'; readonly newOffer: Signal };

export interface PeerConnectionEvents extends ChannelEvents {
  onOpen(): void;
  onEnd(ending: CallEnding): void;
}

/**
 * One of y-webrtc's connections, from its first signal to its end.
 *
 * - Every signal carries its call's number, and only those with this call's number are used. The library would
 *   let a late answer to an old call spoil the new one.
 * - `onOpen` and `onEnd` are each called at most once.
 */
export class PeerConnection implements PeerCall {
  channel: FramedChannel | null = null;
  openedAt: number | null = null;
  isEnded = false;
  /** The other page's offer or answer has come. If no channel opens after that, WebRTC has found no path. */
  hasHeardPeer = false;
  /** No signal is taken in, so the call can only time out. */
  isRefused = false;
  /** Chosen by the caller. The answerer learns it from the offer. */
  private number: number | undefined;
  private hasSignalled = false;
  private steppedAt: number;
  private ending: CallEnding | null = null;
  private readonly ended: Promise<void>;
  private readonly peer: SimplePeer;

  /** With no `listener`, the library takes the signals to a signalling server. */
  constructor(
    private readonly conn: WebrtcConn,
    private readonly listener: CallListener | null,
    private readonly events: PeerConnectionEvents,
    private readonly clock: SteadyClock,
  ) {
    let markEnded: () => void;
    this.ended = new Promise((resolve) => (markEnded = resolve));
    this.steppedAt = clock.now();
    this.peer = takeOver(conn, {
      onSignalOut: (signal) => this.signalOut(signal),
      onSignalIn: (signal, accept) => this.signalIn(signal, accept),
      onIceChange: () => {
        this.steppedAt = clock.now();
        listener?.onIceChange();
      },
      onOpen: (wire) => this.open(wire),
      onFrame: (frame) => this.channel?.receive(frame),
      onClose: () => {
        this.end();
        markEnded();
      },
    });
    if (this.isCaller) this.number = Math.random();
  }

  get remoteId(): string {
    return this.conn.remotePeerId;
  }

  get isCaller(): boolean {
    return this.peer.initiator;
  }

  get usesServer(): boolean {
    return this.listener === null;
  }

  get quietFor(): number {
    return this.clock.now() - (this.channel?.heardAt ?? this.steppedAt);
  }

  get isGathered(): boolean {
    return hasGathered(this.peer);
  }

  get isReceiving(): boolean {
    return this.channel?.isReceiving === true;
  }

  owns(signal: Signal): boolean {
    return this.number !== undefined && signal.call === this.number;
  }

  receive(signal: Signal): void {
    this.peer.signal(signal);
  }

  hangUp(): void {
    this.conn.destroy();
  }

  /** Hangs up to make way for another call with the same page. Resolves once that one can be made. */
  makeWay(): Promise<void> {
    this.ending = { kind: 'replaced' };
    this.hangUp();
    return this.ended;
  }

  private signalOut(signal: Signal): void {
    Object.assign(signal, { call: this.number });
    this.hasSignalled = true;
    this.steppedAt = this.clock.now();
    this.listener?.onSignal(this, signal);
  }

  private signalIn(signal: Signal, accept: () => void): void {
    if (this.isRefused) return;
    const isOffer = signal.type === 'offer';
    if (isOffer) this.number ??= signal.call;
    // When both pages call at once, the offer of the one with the lower id stands.
    const mustYield = !this.isCaller || this.conn.room.peerId > this.remoteId;
    if (this.owns(signal)) {
      this.hasHeardPeer ||= isOffer || signal.type === 'answer';
      this.steppedAt = this.clock.now();
      accept();
    } else if (this.number === undefined) {
      // The library made this connection for a stray signal of a call that is over.
      this.hangUp();
    } else if (isOffer && mustYield) {
      this.ending = { kind: 'redialled', newOffer: signal };
      this.hangUp();
    }
  }

  private open(wire: RTCDataChannel): void {
    if (this.channel) return;
    const channel = (this.channel = new FramedChannel(wire, this.events, this.clock));
    this.openedAt = this.clock.now();
    wire.addEventListener('bufferedamountlow', () => channel.flush());
    this.events.onOpen();
  }

  private end(): void {
    if (this.isEnded) return;
    this.isEnded = true;
    const ending = this.ending ?? { kind: this.hasSignalled && !this.channel ? 'failed' : 'closed' };
    this.events.onEnd(ending);
    if (ending.kind === 'failed') this.listener?.onFailed(this);
  }
}
