import type { Clock } from '../table/ports.ts';

const due: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => due.shift()?.();

export const clock: Clock = {
  now: () => Date.now(),
  after(ms, run) {
    if (ms > 0) {
      const timer = setTimeout(run, ms);
      return () => clearTimeout(timer);
    }
    // A hidden tab's timers wait a second or more, even for 0 ms. Its messages do not.
    let isCancelled = false;
    due.push(() => isCancelled || run());
    channel.port2.postMessage(null);
    return () => void (isCancelled = true);
  },
};
