// A "signature" that anyone could make, but that no simulated forger tries to: a hash of the key and the text.
import { createHash } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';

const digest = (algorithm, data) => createHash(algorithm).update(data).digest('base64url');

/** The keys are real, because a full court's cards are sealed to a guest's. */
const keys = new WeakMap();

export function signerFor(secret) {
  if (!keys.has(secret)) keys.set(secret, Buffer.from(ed25519.getPublicKey(secret)).toString('base64url'));
  const key = keys.get(secret);
  return { key, sign: (text) => digest('sha512', key + text) };
}

export const isSigned = (key, text, signature) => signature === digest('sha512', key + text);
