import { ed25519 } from '@noble/curves/ed25519.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { fromText, orNull, toText } from './bytes.ts';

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

export function isSigned(key: string, text: string, signature: string): boolean {
  // The strict rules refuse the weak keys for which anyone can make a signature.
  const check = (): boolean =>
    ed25519.verify(fromText(signature), utf8ToBytes(text), fromText(key), { zip215: false });
  return orNull(check) === true;
}
