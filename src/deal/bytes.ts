import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';

/** Unpadded base64url, the form in which all keys, points and hashes are written. */
export function toText(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Throws on anything that `toText` would not write, so that one value never has two spellings. */
export function fromText(text: string): Uint8Array {
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
  if (toText(bytes) !== text) throw new Error('Not canonical base64url');
  return bytes;
}

/** A SHA-256 hash, cut to 24 bytes: 32 characters. */
export const hashOf = (text: string): string => toText(sha256(utf8ToBytes(text)).subarray(0, 24));

/** For reading what others wrote: the libraries throw on bytes that are not a point, a scalar or a box. */
export function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}
