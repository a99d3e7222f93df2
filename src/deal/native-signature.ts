// Newer browsers can check a signature themselves, off the page's thread and many times faster. Their rules are
// looser in places, so they are asked only about signatures on which every rule agrees with `isSigned`.
import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { fromText } from './bytes.ts';

const { Point } = ed25519;

/** Whether a signature's point and scalar are each written in the only way that the strict rules allow. */
function hasOneSpelling(signature: Uint8Array): boolean {
  const y = bytesToNumberLE(signature.subarray(0, 32)) % 2n ** 255n;
  // Where y is 1 or -1, x is 0, and a loose reader takes either sign for it.
  return y !== 1n && y < Point.Fp.ORDER - 1n && bytesToNumberLE(signature.subarray(32)) < Point.Fn.ORDER;
}

async function importStrongKey(key: string): Promise<CryptoKey> {
  const bytes = fromText(key) as Uint8Array<ArrayBuffer>;
  // Optional: plain http has no `subtle`, and older browsers no Ed25519.
  const imported = await crypto.subtle.importKey('raw', bytes, 'Ed25519', false, ['verify']);
  if (Point.fromBytes(bytes, false).isSmallOrder()) throw new Error('A weak key');
  return imported;
}

/**
 * Makes a check that resolves to true only where `isSigned` would say so too. False means nothing: the signature
 * may be false, or the browser unable to tell. The check remembers each key, so make one for each batch.
 */
export function nativeCheck(): (key: string, text: string, signature: string) => Promise<boolean> {
  const keys = new Map<string, Promise<CryptoKey>>();
  return async (key, text, signature) => {
    try {
      const imported = keys.get(key) ?? importStrongKey(key);
      keys.set(key, imported);
      const [publicKey, bytes] = [await imported, fromText(signature) as Uint8Array<ArrayBuffer>];
      return (
        hasOneSpelling(bytes) && (await crypto.subtle.verify('Ed25519', publicKey, bytes, utf8ToBytes(text)))
      );
    } catch {
      return false;
    }
  };
}
