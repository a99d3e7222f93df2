// The deal's group, with each point written as the number by which the base is multiplied to make it.
import { createHash } from 'node:crypto';
import { ristretto255 } from '@noble/curves/ed25519.js';

export const Scalars = ristretto255.Point.Fn;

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

export const BASE = new Point(1n);
export const ZERO = new Point(0n);
export const publicPoint = (scalar) => new Point(scalar);

export const scalarFrom = (...parts) =>
  (BigInt(`0x${createHash('sha256').update(JSON.stringify(parts)).digest('hex')}`) % (Scalars.ORDER - 1n)) +
  1n;

export const writePoints = (points) =>
  Buffer.from(points.map(({ value }) => value.toString(16).padStart(64, '0')).join(''), 'hex').toString(
    'base64url',
  );

export function readPoints(text, count) {
  const hex = Buffer.from(text, 'base64url').toString('hex');
  if (hex.length !== count * 64) throw new Error(`Not ${count} points`);
  return hex.match(/.{64}/g).map((digits) => new Point(BigInt(`0x${digits}`)));
}

export const readPoint = (text) => readPoints(text, 1)[0];
export const writeScalar = (scalar) => writePoints([new Point(scalar)]);
export const readScalar = (text) => readPoint(text).value;

export function at(items, index) {
  if (items[index] === undefined) throw new Error(`No item ${index} among ${items.length}`);
  return items[index];
}
