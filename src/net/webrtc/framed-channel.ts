import type { SteadyClock } from '../clock.ts';
import { TokenBucket } from '../token-bucket.ts';

const MB = 1024 * 1024;
export const CHUNK_BYTES = 16 * 1024;
/** Sending pauses while the browser holds this much, so that a beat never waits long behind a document. */
const BUFFERED_BYTES = 128 * 1024;

/** What one peer may send. A format-1 room of ten matches is about 8 MB, and a quick round about 60 messages. */
export const PEER_LIMITS = {
  messages: { burst: 3000, perSecond: 200 },
  bytes: { burst: 32 * MB, perSecond: 100 * 1024 },
  /** Voice's handshakes travel as beats, and are the largest. */
  beatBytes: 12 * 1024,
};

/**
 * The first byte of each frame: a part of a message with more to follow, its last part, a whole heartbeat, or how
 * many parts the next message has. A format-1 page neither sends nor reads the last kind.
 */
const [MORE, LAST, BEAT, COUNT] = [0, 1, 2, 3];

export type Wire = Pick<RTCDataChannel, 'bufferedAmount' | 'readyState'> & {
  send(frame: Uint8Array<ArrayBuffer>): void;
};

export interface ChannelEvents {
  onMessage(message: Uint8Array): void;
  onBeat(beat: string): void;
  /** The peer has gone over its limits, or reads so slowly that too much waits for it. */
  onFlood(): void;
}

/**
 * Carries messages of any size over a data channel, where large ones otherwise vanish without an error.
 *
 * - Messages arrive whole and in order. A heartbeat may overtake them.
 * - No frame is larger than `CHUNK_BYTES`.
 */
export class FramedChannel {
  /** When the last frame came in. */
  heardAt: number;
  private readonly outbox: Uint8Array[] = [];
  private waitingBytes = 0;
  private readonly inbox: Uint8Array[] = [];
  /** How many parts the message that is coming in has. 0 if that is not known. */
  private partsExpected = 0;
  /** Whether any frame of the first message in the outbox has gone. */
  private hasBegun = false;
  private readonly messages: TokenBucket;
  private readonly bytes: TokenBucket;

  constructor(
    private readonly wire: Wire,
    private readonly events: ChannelEvents,
    private readonly clock: Pick<SteadyClock, 'now'>,
  ) {
    this.heardAt = clock.now();
    this.messages = new TokenBucket(PEER_LIMITS.messages, clock);
    this.bytes = new TokenBucket(PEER_LIMITS.bytes, clock);
  }

  get isReceiving(): boolean {
    return this.inbox.length > 0;
  }

  /** How much of a large message has come, from 0 to 1. Where its size is not known, this only ever nears 1. */
  get progress(): number | null {
    const parts = this.inbox.length;
    return parts === 0 ? null : parts / Math.max(this.partsExpected || parts + 64, parts);
  }

  send(message: Uint8Array): void {
    this.outbox.push(message);
    this.waitingBytes += message.length;
    if (this.waitingBytes > PEER_LIMITS.bytes.burst) this.events.onFlood();
    else this.flush();
  }

  sendBeat(beat: string): void {
    this.frame(BEAT, utf8(beat));
  }

  /** Call when the wire's buffer has drained. */
  flush(): void {
    for (
      let next = this.outbox[0];
      next && this.wire.bufferedAmount < BUFFERED_BYTES;
      next = this.outbox[0]
    ) {
      const chunk = next.subarray(0, CHUNK_BYTES - 1);
      const isLast = chunk.length === next.length;
      if (!isLast && !this.hasBegun) this.frame(COUNT, utf8(`${Math.ceil(next.length / chunk.length)}`));
      if (!this.frame(isLast ? LAST : MORE, chunk)) return;
      this.hasBegun = !isLast;
      this.waitingBytes -= chunk.length;
      if (isLast) this.outbox.shift();
      else this.outbox[0] = next.subarray(chunk.length);
    }
  }

  receive(frame: Uint8Array): void {
    this.heardAt = this.clock.now();
    const [kind] = frame;
    const body = frame.subarray(1);
    const isFullChunk = kind === MORE && frame.length === CHUNK_BYTES;
    if (!this.charge(frame.length) || !this.messages.spend(isFullChunk ? 0 : 1)) return this.events.onFlood();
    if (kind === BEAT) {
      if (body.length <= PEER_LIMITS.beatBytes) this.events.onBeat(new TextDecoder().decode(body));
    } else if (kind === COUNT) {
      this.partsExpected = Number(new TextDecoder().decode(body)) || 0;
    } else if (kind === MORE || kind === LAST) {
      this.inbox.push(body);
      if (this.inbox.length * CHUNK_BYTES > PEER_LIMITS.bytes.burst) return this.events.onFlood();
      if (kind === LAST) this.events.onMessage(joined(this.inbox.splice(0)));
    }
  }

  /** Counts bytes against the peer: those it sends, and those it asks for. */
  charge(bytes: number): boolean {
    return this.bytes.spend(bytes);
  }

  private frame(kind: number, body: Uint8Array): boolean {
    if (this.wire.readyState !== 'open') return false;
    const frame = new Uint8Array(body.length + 1);
    frame[0] = kind;
    frame.set(body, 1);
    try {
      this.wire.send(frame);
      return true;
    } catch {
      // The channel is closing, though its state does not say so yet. Whatever is lost comes with the next sync.
      return false;
    }
  }
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}
