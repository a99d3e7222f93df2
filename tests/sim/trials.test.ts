import './cheap-crypto.ts';
import { expect, test } from 'vitest';
import { trial } from './trial.ts';

test.each([0, 2, 3, 4])(
  'the table keeps its promises through the faults of seed %i',
  { timeout: 600_000 },
  async (seed) => {
    expect((await trial(seed, { faultyMs: 240_000 })).rounds).toBeGreaterThan(0);
  },
);
