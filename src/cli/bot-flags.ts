import { type Budget, DEFAULT_THINK_MS, sampleBudget, timeBudget } from '../bots/search/budget.ts';
import { UsageError, wholeNumber } from './usage.ts';

/** The flags that `omi bot` and `omi arena` share. */
export const BOT_FLAGS = {
  'think-ms': { type: 'string' },
  'cpu-time': { type: 'boolean' },
  samples: { type: 'string' },
  seed: { type: 'string' },
} as const;

export const BUDGET_HELP = `  --think-ms N      Expert's time for a move (default ${DEFAULT_THINK_MS})
  --cpu-time        Count that time on the processor, not the wall clock, for a busy machine
  --samples N       Limit Expert by samples in place of time, so that a seed repeats exactly`;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function budgetFrom(flags: { 'think-ms'?: string; 'cpu-time'?: boolean; samples?: string }): Budget {
  const { 'think-ms': ms, 'cpu-time': onProcessor, samples } = flags;
  if (samples === undefined) {
    const limit = ms === undefined ? DEFAULT_THINK_MS : wholeNumber('--think-ms', ms, 0, 600_000);
    return timeBudget(limit, onProcessor ? processorMs : undefined);
  }
  if (ms !== undefined || onProcessor)
    throw new UsageError('--samples cannot go with --think-ms or --cpu-time');
  return sampleBudget(wholeNumber('--samples', samples, 1, 1_000_000));
}

export const seedFrom = (text: string): number => wholeNumber('--seed', text, 0, 2 ** 32 - 1);
