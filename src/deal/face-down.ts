// Seals the two cards that a full court moves face down, so that only the right seats can read them until the audit.
//
// Each reader gets a box: a one-time point, then a secret key and the cards, hidden by a hash of the Diffie-Hellman
// secret. Every one-time point comes from that key. So whoever opens one box can make them all again, and knows that
// every other reader, and the audit, finds the same cards. The audit runs inside the reducer, so this uses only the
// curves and hashes that the page has already loaded, and not `box.ts`.
import { sha512 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { PACK } from '../rules/cards.ts';
import type { CardPair } from '../rules/court.ts';
import { fromText, orNull, toText } from './bytes.ts';
import type { Opener } from './dealing.ts';
import { at, BASE, readPoint, readScalar, scalarFrom, writePoints } from './group.ts';
import { sharedAt, shareWithKey } from './key-exchange.ts';

/** A dealer's point, which opens to whoever has that dealer's seed, or the signing key of a guest. */
export type Reader = { readonly point: string } | { readonly guest: string };

export interface Envelope {
  /** Names the deal and the step, so that boxes serve for nothing else. */
  readonly purpose: string;
  readonly readers: readonly Reader[];
}

const POINT_BYTES = 32;
const KEY_BYTES = 32;

/** Hides `bytes`, or shows them again. */
function mask(bytes: Uint8Array, purpose: string, shared: string): Uint8Array {
  const pad = sha512(utf8ToBytes(JSON.stringify(['face-down pad', purpose, shared])));
  return bytes.map((byte, index) => byte ^ (pad[index] ?? 0));
}

const sharedWithPoint = (point: string, scalar: bigint): string =>
  writePoints([readPoint(point).multiply(scalar)]);

/** A box is empty if its reader's key is not a key. */
function boxesFor({ purpose, readers }: Envelope, message: Uint8Array): string[] {
  const boxFor = (reader: Reader, index: number): string => {
    const once = scalarFrom('face-down', purpose, toText(message), index);
    const [point, shared] =
      'point' in reader
        ? [writePoints([BASE.multiply(once)]), sharedWithPoint(reader.point, once)]
        : shareWithKey(reader.guest, once);
    return toText(concatBytes(fromText(point), mask(message, purpose, shared)));
  };
  return readers.map((reader, index) => orNull(() => boxFor(reader, index)) ?? '');
}

/** One box for each reader. The same secret and cards always give the same boxes. */
export function sealCards(envelope: Envelope, secret: Uint8Array, cards: CardPair): string[] {
  const key = sha512(utf8ToBytes(JSON.stringify(['face-down key', toText(secret), envelope.purpose, cards])));
  const places = Uint8Array.from(cards, (card) => PACK.indexOf(card));
  return boxesFor(envelope, concatBytes(key.subarray(0, KEY_BYTES), places));
}

/** The cards, if `opener` is a reader's and every box is true. A false box makes it null for all readers alike. */
export function openCards(envelope: Envelope, boxes: readonly string[], opener: Opener): CardPair | null {
  const open = (box: string): CardPair | null => {
    const bytes = fromText(box);
    const point = toText(bytes.subarray(0, POINT_BYTES));
    const shared =
      'seed' in opener ? sharedWithPoint(point, readScalar(opener.seed)) : sharedAt(point, opener.secret);
    const message = mask(bytes.subarray(POINT_BYTES), envelope.purpose, shared);
    const cards = [...message.subarray(KEY_BYTES)].map((place) => at(PACK, place));
    const isTrue =
      cards.length === 2 && JSON.stringify(boxesFor(envelope, message)) === JSON.stringify(boxes);
    return isTrue ? [at(cards, 0), at(cards, 1)] : null;
  };
  return boxes.reduce<CardPair | null>((found, box) => found ?? orNull(() => open(box)), null);
}
