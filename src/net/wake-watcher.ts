import type { SteadyClock } from './clock.ts';

const TICK_MS = 500;
/** A visible page whose timer is this late has been asleep or frozen. A hidden page's timers are always late. */
const SLEEP_MS = 5000;
/** Waking fires several events at once. */
const SAME_WAKE_MS = 300;

/** Calls back whenever the page's connections may have died unnoticed. Returns the way to stop. */
export function watchForWaking(clock: SteadyClock, onWake: (cause: string) => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let wokeAt = -Infinity;
  let tickedAt = clock.now();
  const wake = (cause: string): void => {
    tickedAt = clock.now();
    if (cause !== 'online' && tickedAt - wokeAt < SAME_WAKE_MS) return;
    wokeAt = tickedAt;
    onWake(cause);
  };

  addEventListener('online', () => wake('online'), { signal });
  document.addEventListener('resume', () => wake('resumed'), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || wake('shown'), { signal });
  const stopTicking = clock.every(TICK_MS, () => {
    if (clock.now() - tickedAt > SLEEP_MS && !document.hidden) wake('slept');
    tickedAt = clock.now();
  });
  return () => {
    listening.abort();
    stopTicking();
  };
}
