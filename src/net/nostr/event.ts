// Nostr's events and the messages that relays send, as NIP-01 defines them.
import { schnorr } from '@noble/curves/secp256k1.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';

/** In the range that relays pass on without storing. An operator can allow or block the game by this number. */
export const EVENT_KIND = 20_664;
/** Relays index only tags of a single letter. */
const TOPIC_TAG = 'x';
/** The least that well-known relays accept. */
export const MOST_MESSAGE_CHARS = 64 * 1024;

export interface NostrEvent {
  readonly id: string;
  readonly pubkey: string;
  readonly created_at: number;
  readonly kind: number;
  readonly tags: readonly (readonly string[])[];
  readonly content: string;
  readonly sig: string;
}

/** It has no `since`, which would compare the clocks of two devices. */
export const filterFor = (topic: string): object => ({ kinds: [EVENT_KIND], [`#${TOPIC_TAG}`]: [topic] });

/** Signs events with a throwaway key, which has nothing to do with the player's own. */
export class EventSigner {
  private readonly secret = schnorr.utils.randomSecretKey();
  private readonly pubkey = bytesToHex(schnorr.getPublicKey(this.secret));

  sign(topic: string, content: string, timeMs: number): NostrEvent {
    const { pubkey } = this;
    const [seconds, tags] = [Math.floor(timeMs / 1000), [[TOPIC_TAG, topic]]];
    const id = sha256(utf8ToBytes(JSON.stringify([0, pubkey, seconds, EVENT_KIND, tags, content])));
    const sig = bytesToHex(schnorr.sign(id, this.secret));
    return { id: bytesToHex(id), pubkey, created_at: seconds, kind: EVENT_KIND, tags, content, sig };
  }
}

/** An event's signature is not checked: its content is authenticated by the room's key. */
const IncomingEvent = v.object({
  kind: v.literal(EVENT_KIND),
  tags: v.array(v.array(v.string())),
  content: v.string(),
});
const reason = v.fallback(v.string(), '');
const RelayMessageSchema = v.union([
  v.tuple([v.literal('EVENT'), v.string(), IncomingEvent]),
  v.tuple([v.literal('EOSE'), v.string()]),
  v.tuple([v.literal('OK'), v.string(), v.boolean(), reason]),
  v.tuple([v.literal('CLOSED'), v.string(), reason]),
  v.tuple([v.literal('NOTICE'), reason]),
]);
export type RelayMessage = v.InferOutput<typeof RelayMessageSchema>;

/** Null for whatever is oversized, malformed or of no use here. */
export function parseRelayMessage(data: unknown): RelayMessage | null {
  if (typeof data !== 'string' || data.length > MOST_MESSAGE_CHARS) return null;
  try {
    return v.parse(RelayMessageSchema, JSON.parse(data), { abortEarly: true });
  } catch {
    return null;
  }
}

/** Some relays ignore the tags in a filter, and send every room's events. */
export const hasTopic = ({ tags }: Pick<NostrEvent, 'tags'>, topic: string): boolean =>
  tags.some(([name, value]) => name === TOPIC_TAG && value === topic);

/** Why a relay said no. `unwelcome` covers bans, and demands for payment, a login or proof of work. */
export type RelayRefusal = 'unwelcome' | 'rate-limited' | 'wrong-time' | 'duplicate' | 'other';

export function classifyRefusal(reason: string): RelayRefusal {
  if (/^rate-limit/i.test(reason)) return 'rate-limited';
  if (/^(blocked|restricted|auth-required|payment-required|pow|mute)\b/i.test(reason)) return 'unwelcome';
  if (/^duplicate/i.test(reason)) return 'duplicate';
  // There is no standard wording for this one.
  return /created.?at|expired|too (old|early|late|far)|future|time ?stamp|creation date/i.test(reason)
    ? 'wrong-time'
    : 'other';
}
