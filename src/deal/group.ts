import { ristretto255 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { fromText, toText } from './bytes.ts';

export type Point = InstanceType<typeof ristretto255.Point>;
export const { BASE, ZERO, Fn: Scalars } = ristretto255.Point;

/** A non-zero scalar that depends on every one of `parts`. */
export function scalarFrom(...parts: readonly (string | number)[]): bigint {
  return (bytesToNumberLE(sha512(utf8ToBytes(JSON.stringify(parts)))) % (Scalars.ORDER - 1n)) + 1n;
}

export const writeScalar = (scalar: bigint): string => toText(Scalars.toBytes(scalar));
export const readScalar = (text: string): bigint => Scalars.fromBytes(fromText(text));

/** The point of a scalar that is no secret. */
export const publicPoint = (scalar: bigint): Point => BASE.multiplyUnsafe(Scalars.create(scalar));

export const writePoints = (points: readonly Point[]): string =>
  toText(concatBytes(...points.map((point) => point.toBytes())));

/** Throws unless the text is exactly `count` points. */
export function readPoints(text: string, count: number): Point[] {
  const bytes = fromText(text);
  if (bytes.length !== count * 32) throw new Error(`Not ${count} points`);
  return Array.from({ length: count }, (_, index) =>
    ristretto255.Point.fromBytes(bytes.subarray(index * 32, index * 32 + 32)),
  );
}

export const readPoint = (text: string): Point => at(readPoints(text, 1), 0);

/** An item that the protocol guarantees to be there. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`No item ${index} among ${items.length}`);
  return item;
}
