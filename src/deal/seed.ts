import { orNull, toText } from './bytes.ts';
import {
  BASE,
  publicPoint,
  readPoint,
  readScalar,
  scalarFrom,
  Scalars,
  writePoints,
  writeScalar,
} from './group.ts';

/** A dealer's one secret for a deal: their ElGamal key, and the source of all their randomness. */
export const seedFor = (secret: Uint8Array, dealId: string): string =>
  writeScalar(scalarFrom('seed', toText(secret), dealId));

/** The public key of a seed, or null if the text is not a seed. */
export const pointOf = (seed: string): string | null =>
  orNull(() => writePoints([BASE.multiply(readScalar(seed))]));

const challenge = (point: string, commitment: string, purpose: string): bigint =>
  scalarFrom('challenge', point, commitment, purpose);

/** A Schnorr proof of knowing a seed. It shows nothing of the seed, and serves for one `purpose` only. */
export function prove(seed: string, purpose: string): string {
  const nonce = scalarFrom('nonce', seed, purpose);
  const commitment = writePoints([BASE.multiply(nonce)]);
  const asked = challenge(pointOf(seed) ?? '', commitment, purpose);
  return commitment + writeScalar(Scalars.create(nonce + asked * readScalar(seed)));
}

export function isProven(point: string, purpose: string, proof: string): boolean {
  const commitment = proof.slice(0, 43);
  const check = (): boolean =>
    readPoint(point)
      .multiplyUnsafe(challenge(point, commitment, purpose))
      .add(readPoint(commitment))
      .equals(publicPoint(readScalar(proof.slice(43))));
  return orNull(check) === true;
}
