import * as v from 'valibot';
import type { SteadyClock } from '../clock.ts';
import type { Service } from '../status.ts';
import type { NetLog } from '../transport.ts';
import type { Signal } from '../webrtc/calls.ts';
import { EventSigner, type NostrEvent } from './event.ts';
import { type Publication, RelayClient } from './relay-client.ts';
import type { RoomCipher } from './room-cipher.ts';

/** For this long, a relay that becomes ready is sent what it missed. */
export const RESEND_MS = 12_000;
/** Wide enough for two phones whose clocks are minutes out in opposite directions. */
const MOST_AGE_MS = 30 * 60_000;
const MOST_REMEMBERED = 2000;

/** What one page says to the room. Pages go by their ids in y-webrtc. */
export interface Introduction {
  readonly from: string;
  /** Makes this an announcement: "call me, unless you are one of these, with whom I have a call already". */
  readonly except?: readonly string[];
  readonly signals?: readonly { readonly to: string; readonly signal: Signal }[];
}

const pageId = v.pipe(v.string(), v.minLength(1), v.maxLength(64));
const SignalSchema = v.looseObject({ type: v.picklist(['offer', 'answer', 'candidate']), call: v.number() });
const Sealed = v.object({
  version: v.literal(1),
  /** Counts the sender's introductions. */
  serial: v.number(),
  time: v.number(),
  from: pageId,
  except: v.optional(v.pipe(v.array(pageId), v.maxLength(64))),
  signals: v.optional(v.pipe(v.array(v.object({ to: pageId, signal: SignalSchema })), v.maxLength(256))),
});

export interface RelayPoolOptions {
  readonly cipher: Promise<RoomCipher>;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  /** The best guess at the true time, in milliseconds since 1970. */
  worldTime(): number;
  onIntroduction(introduction: Introduction, serial: number): void;
  onChange(): void;
}

/**
 * All the Nostr relays as one channel to the room. One working relay is enough.
 *
 * - All that leaves is sealed under the room's key, and nothing else is let in.
 * - An introduction is reported at most once, however many relays bring it. What a relay had stored before this
 *   page subscribed is not reported, and a stored announcement is not reported later either.
 */
export class RelayPool {
  readonly relays: readonly RelayClient[];
  private keys: { readonly cipher: RoomCipher; readonly signer: EventSigner } | null = null;
  private serial = 0;
  private recent: { readonly publication: Publication; readonly at: number }[] = [];
  private readonly seen = new Set<string>();

  constructor(
    urls: readonly string[],
    private readonly options: RelayPoolOptions,
  ) {
    const { clock, log } = options;
    const topic = options.cipher.then((cipher) => {
      this.keys = { cipher, signer: new EventSigner() };
      return cipher.topic;
    });
    const onContent = (content: string, isLive: boolean): void => this.receive(content, isLive);
    const onChange = (): void => {
      this.sendRecent();
      options.onChange();
    };
    this.relays = urls.map((url) => new RelayClient(url, { topic, clock, log, onContent, onChange }));
  }

  get ready(): RelayClient[] {
    return this.relays.filter(({ state }) => state === 'ready');
  }

  get state(): Service {
    if (this.ready.length > 0) return 'up';
    return this.relays.some(({ state }) => state === 'connecting') ? 'connecting' : 'down';
  }

  get isForbidden(): boolean {
    return this.relays.every(({ state }) => state === 'forbidden');
  }

  /** Null until the room's key has been worked out, before which no relay is ready. */
  seal(introduction: Introduction): Publication | null {
    if (!this.keys) return null;
    const { cipher, signer } = this.keys;
    const time = Math.round(this.options.worldTime());
    const content = cipher.seal({ version: 1, serial: ++this.serial, time, ...introduction });
    const events = new Map<number, NostrEvent>();
    return (shift) => {
      const event = events.get(shift) ?? signer.sign(cipher.topic, content, time + shift);
      events.set(shift, event);
      return event;
    };
  }

  /** Sends to every relay that is ready, or soon becomes so. */
  broadcast(publication: Publication): void {
    this.recent.push({ publication, at: this.options.clock.now() });
    this.sendRecent();
  }

  close(): void {
    for (const relay of this.relays) relay.close();
  }

  private sendRecent(): void {
    const now = this.options.clock.now();
    this.recent = this.recent.filter(({ at }) => now - at < RESEND_MS);
    for (const relay of this.ready) for (const { publication } of this.recent) relay.publish(publication);
  }

  private receive(content: string, isLive: boolean): void {
    const read = v.safeParse(Sealed, this.keys?.cipher.open(content));
    if (!read.success) return;
    const { from, serial, time } = read.output;
    const id = `${from} ${serial}`;
    if (this.seen.has(id) || Math.abs(this.options.worldTime() - time) > MOST_AGE_MS) return;
    // A relay that is slow to subscribe may have stored what another is about to bring live: an answer, say.
    const isCopyExpected = !isLive && this.serial > 0 && read.output.signals !== undefined;
    if (isCopyExpected) return;
    this.seen.add(id);
    for (const oldest of this.seen) {
      if (this.seen.size <= MOST_REMEMBERED) break;
      this.seen.delete(oldest);
    }
    if (isLive) this.options.onIntroduction(read.output, serial);
  }
}
