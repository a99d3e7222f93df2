// Diffie-Hellman with a player's signing key. It stays on the signatures' curve, which the page has already loaded.
import { ed25519 } from '@noble/curves/ed25519.js';
import { fromText, toText } from './bytes.ts';

/** Clearing the cofactor keeps a crafted point from showing anything of the scalar. */
const multiplied = (point: string, scalar: bigint): string =>
  toText(ed25519.Point.fromBytes(fromText(point)).clearCofactor().multiply(scalar).toBytes());

/** From a one-time scalar: a point to publish, and the secret then shared with the key's owner. Throws on a bad key. */
export const shareWithKey = (key: string, once: bigint): [point: string, shared: string] => [
  toText(ed25519.Point.BASE.multiply(once).toBytes()),
  multiplied(key, once),
];

/** The same secret, as the key's owner finds it from the published point. Throws on a bad point. */
export const sharedAt = (point: string, secret: Uint8Array): string =>
  multiplied(point, ed25519.utils.getExtendedPublicKey(secret).scalar);
