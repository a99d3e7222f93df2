/** How much a search may do. It stops at whichever limit comes first, or sooner once the best action is clear. */
export interface Budget {
  readonly ms: number;
  readonly samples: number;
  /** The clock, in milliseconds. */
  readonly now: () => number;
}

export const DEFAULT_THINK_MS = 200;

export const timeBudget = (ms: number, now = (): number => performance.now()): Budget => ({
  ms,
  samples: Infinity,
  now,
});

/** Gives the same answer on any device. */
export const sampleBudget = (samples: number): Budget => ({ ms: Infinity, samples, now: () => 0 });

export interface Deadline {
  /** Whether to stop gathering deals and start valuing them, given how many there are. */
  readonly hasEnoughDeals: (deals: number) => boolean;
  /** Whether to answer now. */
  readonly expired: () => boolean;
}

export function startClock({ ms, samples, now }: Budget): Deadline {
  const start = now();
  return {
    hasEnoughDeals: (deals) => deals >= samples * 8 || now() - start >= ms * 0.35,
    expired: () => now() - start >= ms * 0.92,
  };
}

export const NO_DEADLINE: Deadline = { hasEnoughDeals: () => false, expired: () => false };
