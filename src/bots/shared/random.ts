/** Gives numbers from 0 up to 1, like `Math.random`. */
export type Random = () => number;

/** A repeatable stream: a counter passed through an integer hash. */
export function seededRandom(seed: number): Random {
  let counter = scramble(seed);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (scramble(counter) >>> 0) / 2 ** 32;
  };
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other]!, order[last]!];
  }
  return order;
}

/** An index drawn in proportion to its weight, among the first `count`. */
export function drawIndex(weights: ArrayLike<number>, random: Random, count = weights.length): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += weights[index]!;
  let left = random() * total;
  for (let index = 0; index < count - 1; index++) {
    left -= weights[index]!;
    if (left < 0) return index;
  }
  return count - 1;
}
