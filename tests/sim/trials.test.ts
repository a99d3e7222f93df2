import './cheap-crypto.ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ForkVotes } from '../../src/table/actions/fork-votes.ts';
import { MoveTree } from '../../src/table/log/move-tree.ts';
import * as nextSetup from '../../src/table/players/next-setup.ts';
import * as otherGame from '../../src/table/players/other-game.ts';
import { Presence } from '../../src/table/players/presence.ts';
import * as quorum from '../../src/table/players/quorum.ts';
import { trial } from './trial.ts';

const SOAK_ROUNDS = 5000;
const QUICK_SEEDS = [0, 1, 2, 3, 4, 5, 6];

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
      await expect(trial(seed)).resolves.toBeDefined();
    },
  );
}
