// A "sealed" box that only names its recipient.
import { signerFor } from './signature.ts';

export const seal = (_seed, recipient, message) => recipient + message;

export function unseal(secret, box) {
  const { key } = signerFor(secret);
  if (!box.startsWith(key)) throw new Error('Sealed to someone else');
  return box.slice(key.length);
}
