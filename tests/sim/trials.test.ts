import './cheap-crypto.ts';
import { expect, test } from 'vitest';
import { trial } from './trial.ts';

const SOAK_ROUNDS = 5000;
const QUICK_SEEDS = [0, 2, 3, 4];

if (import.meta.env.MODE === 'soak') {
  const first = Number(process.env.SEED ?? 100);
  const wanted = Number(process.env.ROUNDS ?? SOAK_ROUNDS);
  test(`${wanted} faulty rounds from seed ${first}`, { timeout: 0 }, async () => {
    const failures = [];
    let rounds = 0;
    let seed = first;
    for (; rounds < wanted && failures.length < 5; seed++) {
      try {
        rounds += (await trial(seed)).rounds;
      } catch (error) {
        failures.push(seed);
        process.stdout.write(
          `Seed ${seed} failed. Again: SEED=${seed} ROUNDS=1 npm run soak\n${error.message}\n`,
        );
        if (wanted === 1) break;
      }
      if (seed % 50 === 49) process.stdout.write(`${rounds} rounds, up to seed ${seed}\n`);
    }
    process.stdout.write(`${rounds} faulty rounds in ${seed - first} rooms, ${failures.length} failed\n`);
    expect(failures).toEqual([]);
  });
} else {
  test.each(QUICK_SEEDS)(
    'the table keeps its promises through the faults of seed %i',
    { timeout: 600_000 },
    async (seed) => {
      expect((await trial(seed)).rounds).toBeGreaterThan(0);
    },
  );
}
