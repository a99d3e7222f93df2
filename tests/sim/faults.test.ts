import './known-signatures.ts';
import { expect, test, vi } from 'vitest';
import { MoveTree } from '../../src/table/log/move-tree.ts';
import { trial } from './trial.ts';

const SOAK_ROUNDS = 1000;
const QUICK_SEEDS = [0, 1, 2, 3, 4, 5];

if (import.meta.env.MODE === 'soak') {
  const first = Number(process.env.SEED ?? 100);
  test(`${SOAK_ROUNDS} faulty rounds from seed ${first}`, { timeout: 0 }, async () => {
    const failures = [];
    let rounds = 0;
    let seed = first;
    for (; rounds < Number(process.env.ROUNDS ?? SOAK_ROUNDS) && failures.length < 5; seed++) {
      try {
        rounds += (await trial(seed)).rounds;
      } catch (error) {
        failures.push(seed);
        process.stdout.write(
          `Seed ${seed} failed. Again: SEED=${seed} ROUNDS=1 npm run soak\n${error.stack}\n`,
        );
      }
      if (seed % 10 === 9) process.stdout.write(`${rounds} rounds, up to seed ${seed}\n`);
    }
    process.stdout.write(`${rounds} faulty rounds in ${seed - first} matches, ${failures.length} failed\n`);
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

  test('the simulation fails when the first branch to arrive wins a fork', { timeout: 600_000 }, async () => {
    const broken = vi.spyOn(MoveTree.prototype, 'head', 'get').mockImplementation(function () {
      let link = this.roots[0] ?? null;
      while (link?.children[0]) link = link.children[0];
      return link;
    });
    const quickSet = async () => {
      for (const seed of QUICK_SEEDS) await trial(seed);
    };
    await expect(quickSet()).rejects.toThrow(/Not within/);
    broken.mockRestore();
  });
}
