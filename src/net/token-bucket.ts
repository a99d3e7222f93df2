import type { SteadyClock } from './clock.ts';

/** A bucket starts with `burst` tokens, never holds more, and is refilled at `perSecond`. */
export interface Rate {
  readonly burst: number;
  readonly perSecond: number;
}

/** Holds something to a rate. The page and the server both use it. */
export class TokenBucket {
  private tokens: number;
  private filledAt: number;

  constructor(
    private readonly rate: Rate,
    private readonly clock: Pick<SteadyClock, 'now'>,
  ) {
    this.tokens = rate.burst;
    this.filledAt = clock.now();
  }

  /** Counts what has already happened, even into debt. False once the rate has been exceeded. */
  spend(amount: number): boolean {
    this.refill();
    this.tokens -= amount;
    return this.tokens >= 0;
  }

  /** Asks before doing something. If there is no token, returns false and takes nothing. */
  tryTake(): boolean {
    this.refill();
    return this.tokens >= 1 && this.spend(1);
  }

  private refill(): void {
    const now = this.clock.now();
    const earned = ((now - this.filledAt) / 1000) * this.rate.perSecond;
    this.tokens = Math.min(this.rate.burst, this.tokens + earned);
    this.filledAt = now;
  }
}
