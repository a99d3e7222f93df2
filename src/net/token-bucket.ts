/** A token bucket: `burst` to begin with, refilled at `perSecond`. */
export class TokenBucket {
  private left: number;
  private at = Date.now();

  constructor(private readonly rate: { readonly burst: number; readonly perSecond: number }) {
    this.left = rate.burst;
  }

  /** False once more has been spent than was allowed. */
  spend(amount: number): boolean {
    const now = Date.now();
    const earned = (Math.max(0, now - this.at) / 1000) * this.rate.perSecond;
    this.at = now;
    this.left = Math.min(this.rate.burst, this.left + earned) - amount;
    return this.left >= 0;
  }
}
