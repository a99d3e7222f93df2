// Stand-ins for the deal's elliptic curves, which would be most of a simulation's time. They obey the same algebra,
// so the real shuffle, escrow and audit run on them and still catch every cheat, but they hide nothing.
import './known-signatures.ts';
import { createHash } from 'node:crypto';
import { vi } from 'vitest';

vi.mock('../../src/deal/group.ts', async (original) => {
  const real = await original();
  const { fromText, toText } = await import('../../src/deal/bytes.ts');
  const { Scalars } = real;
  /** A point is the number by which the base is multiplied to make it. */
  class Point {
    constructor(value) {
      this.value = Scalars.create(value);
    }
    add(other) {
      return new Point(this.value + other.value);
    }
    subtract(other) {
      return new Point(this.value - other.value);
    }
    multiply(scalar) {
      return new Point(this.value * scalar);
    }
    multiplyUnsafe(scalar) {
      return this.multiply(scalar);
    }
    equals(other) {
      return this.value === other.value;
    }
    precompute() {
      return this;
    }
  }
  function readPoints(text, count) {
    const hex = Buffer.from(fromText(text)).toString('hex');
    if (hex.length !== count * 64) throw new Error(`Not ${count} points`);
    return hex.match(/.{64}/g).map((digits) => new Point(BigInt(`0x${digits}`)));
  }
  return {
    ...real,
    BASE: new Point(1n),
    ZERO: new Point(0n),
    scalarFrom: (...parts) =>
      (BigInt(`0x${createHash('sha256').update(JSON.stringify(parts)).digest('hex')}`) %
        (Scalars.ORDER - 1n)) +
      1n,
    publicPoint: (scalar) => new Point(scalar),
    writePoints: (points) =>
      toText(Buffer.from(points.map(({ value }) => value.toString(16).padStart(64, '0')).join(''), 'hex')),
    readPoints,
    readPoint: (text) => readPoints(text, 1)[0],
  };
});

vi.mock('../../src/deal/box.ts', async () => {
  const { signerFor } = await import('../../src/deal/signature.ts');
  return {
    seal: (_seed, recipient, message) => recipient + message,
    unseal(secret, box) {
      if (!box.startsWith(signerFor(secret).key)) throw new Error('Sealed to someone else');
      return box.slice(43);
    },
  };
});

vi.mock('../../src/deal/bytes.ts', async (original) => ({
  ...(await original()),
  toText: (bytes) => Buffer.from(bytes).toString('base64url'),
  fromText: (text) => new Uint8Array(Buffer.from(text, 'base64url')),
  hashOf: (text) => createHash('sha256').update(text).digest('base64url').slice(0, 32),
}));
