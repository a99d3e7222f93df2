import './known-signatures.ts';
import { expect, test } from 'vitest';
import { trial } from './trial.ts';

test(
  'the table keeps its promises through faults with the real curves too',
  { timeout: 600_000 },
  async () => {
    expect((await trial(1, { faultyMs: 240_000 })).rounds).toBeGreaterThan(0);
  },
);
