import { type Card, PACK } from '../rules/cards.ts';
import { bySeat, type BySeat } from '../rules/seats.ts';
import { orNull } from './bytes.ts';
import { readScalar, scalarFrom } from './group.ts';

/** Puts 32 things in the order that a seed stands for. One scalar has 252 bits, and 32! needs 118. */
export function permute<T>(items: readonly T[], seed: string): T[] {
  const left = [...items];
  const order: T[] = [];
  let choices = scalarFrom('order', seed);
  while (left.length > 0) {
    const count = BigInt(left.length);
    order.push(...left.splice(Number(choices % count), 1));
    choices /= count;
  }
  return order;
}

/** The hands that the dealers' seeds lead to, in the order dealt. Null if any is not a seed. */
export function dealFromSeeds(seeds: readonly string[]): BySeat<readonly Card[]> | null {
  if (seeds.length === 0 || seeds.some((seed) => !orNull(() => readScalar(seed)))) return null;
  const deck = seeds.reduce(permute<Card>, PACK);
  return bySeat((seat) => deck.slice(seat * 8, seat * 8 + 8));
}
