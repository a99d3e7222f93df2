// The same encoding and hash as the page's, from Node's own code.
import { createHash } from 'node:crypto';

export const toText = (bytes) => Buffer.from(bytes).toString('base64url');
export const fromText = (text) => new Uint8Array(Buffer.from(text, 'base64url'));
export const hashOf = (text) => createHash('sha256').update(text).digest('base64url').slice(0, 32);

export function orNull(read) {
  try {
    return read();
  } catch {
    return null;
  }
}
