/** The one source of time in net/. Tests pass in their own. */
export interface SteadyClock {
  /** Milliseconds since some fixed moment. Never runs back, and counts the time that the device spends asleep. */
  now(): number;
  /** Both return the way to cancel. */
  after(ms: number, run: () => void): () => void;
  every(ms: number, run: () => void): () => void;
}

/** Browsers round both of their clocks, so a smaller difference between the two means nothing. */
const LEAST_SLEEP_MS = 250;

/**
 * `performance.now()` never runs back, but on many phones it stops during sleep. `Date.now()` counts sleep, but
 * can be set back. So this follows the first, and adds whatever the second gains on it. A date that is set forward
 * cannot be told from sleep, and is counted as sleep.
 */
export function steadyClock(): SteadyClock {
  let slept = 0;
  let dateLead = Date.now() - performance.now();
  return {
    now() {
      const awake = performance.now();
      const gained = Date.now() - awake - dateLead;
      dateLead += gained;
      if (gained > LEAST_SLEEP_MS) slept += gained;
      return awake + slept;
    },
    after(ms, run) {
      const timer = setTimeout(run, ms);
      return () => clearTimeout(timer);
    },
    every(ms, run) {
      const timer = setInterval(run, ms);
      return () => clearInterval(timer);
    },
  };
}
