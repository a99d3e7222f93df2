// A "shared secret" that anyone could work out, for the stand-in keys, which are not points.
import { createHash } from 'node:crypto';
import { signerFor } from './signature.ts';

export function shareWithKey(key, once) {
  const point = createHash('sha256').update(String(once)).digest('base64url');
  return [point, point + key];
}

export const sharedAt = (point, secret) => point + signerFor(secret).key;
