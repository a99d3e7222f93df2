import { createPrivateKey, sign } from 'node:crypto';
import { vi } from 'vitest';

const PKCS8_ED25519 = Buffer.from('302e020100300506032b657004220420', 'hex');

// Heartbeats' signatures would be most of a simulation's time. Ed25519 is deterministic, so Node's makes the same
// bytes sooner, and those are remembered as good. Any other signature, as every forgery is, goes to the real check.
vi.mock('../../src/deal/signature.ts', async (original) => {
  const real = await original();
  const made = new Map();
  const signers = new WeakMap();
  function newSigner(secret) {
    const { key } = real.signerFor(secret);
    const privateKey = createPrivateKey({
      key: Buffer.concat([PKCS8_ED25519, secret]),
      format: 'der',
      type: 'pkcs8',
    });
    return {
      key,
      sign(text) {
        if (made.size > 50_000) made.clear();
        const signature = sign(null, Buffer.from(text), privateKey).toString('base64url');
        made.set(signature, key + text);
        return signature;
      },
    };
  }
  return {
    signerFor: (secret) => signers.get(secret) ?? signers.set(secret, newSigner(secret)).get(secret),
    isSigned: (key, text, signature) =>
      made.get(signature) === key + text || real.isSigned(key, text, signature),
  };
});
