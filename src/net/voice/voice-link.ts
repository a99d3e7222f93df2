import type { SteadyClock } from '../clock.ts';
import type { NetLog } from '../transport.ts';
import { AudioConnection } from './audio-connection.ts';
import { Playback } from './playback.ts';
import type { Handshake, VoiceLinkState, VoicePeer } from './types.ts';

const RESEND_MS = 2000;
/** How long a first attempt is given. Browsers allow a page only so many connections, so later ones get longer. */
const ATTEMPT_MS = 10_000;
const LONGEST_ATTEMPT_MS = 60_000;
/** A connection that has gone quiet often recovers by itself within this time. */
const RECOVERY_MS = 2000;
const UNREACHABLE_MS = 12_000;

export interface VoiceLinkOptions {
  readonly clock: Pick<SteadyClock, 'now'>;
  readonly log: NetLog;
  /** The table's own STUN and TURN servers and policy, as they are now. Null while they are unknown. */
  iceConfig(): RTCConfiguration | null;
  send(session: string, handshake: Handshake): void;
}

/** Shared by all links, so that a link which is dropped and made again never repeats a number. */
let lastAttempt = 0;

/**
 * Keeps sound flowing to and from one person, through as many connections as that takes.
 *
 * - Only the caller begins a new connection, and only while a handshake can get to the other end.
 * - Each end repeats its handshake until it is connected.
 */
export class VoiceLink {
  readonly playback = new Playback();
  private connection: AudioConnection | null = null;
  private redialAt = -Infinity;
  private failures = 0;
  private wasConnected = false;
  /** Since when the person has been in touch, and yet not connected. */
  private tryingSince: number;
  private sent: { readonly handshake: Handshake; readonly at: number } | null = null;

  constructor(
    private peer: VoicePeer,
    private readonly options: VoiceLinkOptions,
  ) {
    this.tryingSince = options.clock.now();
  }

  get state(): VoiceLinkState {
    if (this.connection?.isConnected) return 'connected';
    return this.options.clock.now() - this.tryingSince > UNREACHABLE_MS ? 'unreachable' : 'connecting';
  }

  readLevel(): number {
    return this.connection?.readLevel() ?? 0;
  }

  /** Does whatever is due. Call several times a second. */
  update(peer: VoicePeer, microphone: MediaStreamTrack | null): void {
    const now = this.options.clock.now();
    const isConnected = this.state === 'connected';
    const hasReturned = peer.isInTouch && !this.peer.isInTouch;
    if (isConnected !== this.wasConnected) this.options.log(`voice: link ${isConnected ? 'opened' : 'lost'}`);
    this.wasConnected = isConnected;
    this.peer = peer;
    if (isConnected || !peer.isInTouch) this.tryingSince = now;
    if (isConnected) this.redialAt = now + RECOVERY_MS;
    if (isConnected || hasReturned) this.startAfresh();
    if (peer.isCalledByMe && peer.isInTouch && now >= this.redialAt) this.connect(++lastAttempt);
    this.playback.mute(peer.isMutedByMe);
    this.connection?.send(microphone);
    if (!isConnected && peer.isInTouch) this.sendHandshake(now);
  }

  /** The network may have changed, so earlier failures are no reason to wait. */
  startAfresh(): void {
    this.failures = 0;
    this.redialAt = Math.min(this.redialAt, this.options.clock.now() + RECOVERY_MS);
  }

  receive(handshake: Handshake): void {
    const isNewOffer = !this.peer.isCalledByMe && handshake.attempt > (this.connection?.attempt ?? 0);
    if (isNewOffer) this.connect(handshake.attempt);
    if (handshake.attempt === this.connection?.attempt) this.connection.receive(handshake);
  }

  close(): void {
    this.connection?.close();
    this.playback.close();
  }

  private connect(attempt: number): void {
    const { clock, log } = this.options;
    const config = this.options.iceConfig();
    if (!config) return;
    this.redialAt = clock.now() + Math.min(ATTEMPT_MS * ++this.failures, LONGEST_ATTEMPT_MS);
    this.connection?.close();
    this.connection = null;
    try {
      const onTrack = (track: MediaStreamTrack): void => this.playback.play(track);
      this.connection = new AudioConnection({ config, attempt, isCaller: this.peer.isCalledByMe, onTrack });
    } catch {
      log('voice: the browser refused a connection');
    }
  }

  private sendHandshake(now: number): void {
    const handshake = this.connection?.handshake;
    if (!handshake || (handshake === this.sent?.handshake && now - this.sent.at < RESEND_MS)) return;
    this.sent = { handshake, at: now };
    this.options.send(this.peer.session, handshake);
  }
}
