import { eddsa, type EdwardsPoint } from '@noble/curves/abstract/edwards.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { fromText, orNull, toText } from './bytes.ts';

/** A table of a key's multiples costs about three checks to build, and makes each later one far cheaper. */
const TABLE_AFTER = 12;
const TABLE_WINDOW = 5;
const KEYS_KEPT = 16;

export interface Signer {
  /** The public key, which is also the player's id. */
  readonly key: string;
  sign(text: string): string;
}

export function signerFor(secret: Uint8Array): Signer {
  return {
    key: toText(ed25519.getPublicKey(secret)),
    sign: (text) => toText(ed25519.sign(utf8ToBytes(text), secret)),
  };
}

/** The keys that have lately made a good signature, the latest last. */
const familiar = new Map<string, { readonly point: EdwardsPoint; signatures: number }>();

/** The library's own check, but for finding a familiar key's point, with its table, ready made. */
const checker = eddsa(
  class extends ed25519.Point {
    static override fromBytes(bytes: Uint8Array, zip215?: boolean): EdwardsPoint {
      return familiar.get(toText(bytes))?.point ?? ed25519.Point.fromBytes(bytes, zip215);
    }
  },
  sha512,
);

export function isSigned(key: string, text: string, signature: string): boolean {
  // The strict rules refuse the weak keys for which anyone can make a signature.
  const check = (): boolean =>
    checker.verify(fromText(signature), utf8ToBytes(text), fromText(key), { zip215: false });
  if (orNull(check) !== true) return false;
  remember(key);
  return true;
}

function remember(key: string): void {
  const known = familiar.get(key) ?? { point: ed25519.Point.fromBytes(fromText(key)), signatures: 0 };
  if (++known.signatures === TABLE_AFTER) known.point.precompute(TABLE_WINDOW);
  familiar.delete(key);
  familiar.set(key, known);
  for (const oldest of familiar.keys()) if (familiar.size > KEYS_KEPT) familiar.delete(oldest);
}
