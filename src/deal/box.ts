import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { fromText, orNull, toText } from './bytes.ts';

/** Each key seals one message, so the nonce need not vary. */
const cipherFor = (shared: Uint8Array, sender: Uint8Array): ReturnType<typeof chacha20poly1305> =>
  chacha20poly1305(sha256(concatBytes(shared, sender)), new Uint8Array(12));

/**
 * Encrypts to the owner of a signing key. The one-time key comes from `seed` and the message, so an
 * audit that knows the seed can make the same box again. Empty if the recipient's key is not a key.
 */
export function seal(seed: string, recipient: string, message: string): string {
  const once = sha256(utf8ToBytes(JSON.stringify(['box', seed, recipient, message])));
  const shared = orNull(() => x25519.getSharedSecret(once, ed25519.utils.toMontgomery(fromText(recipient))));
  if (!shared) return '';
  const sender = x25519.getPublicKey(once);
  return toText(concatBytes(sender, cipherFor(shared, sender).encrypt(fromText(message))));
}

/** Throws unless the box was sealed to this secret's signing key. */
export function unseal(secret: Uint8Array, box: string): string {
  const bytes = fromText(box);
  const sender = bytes.subarray(0, 32);
  const shared = x25519.getSharedSecret(ed25519.utils.toMontgomerySecret(secret), sender);
  return toText(cipherFor(shared, sender).decrypt(bytes.subarray(32)));
}
