// The table's clock in a browser. Tests give the table a simulated one instead.
import type { Clock } from '../table/ports.ts';

const due: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => due.shift()?.();

export const browserClock: Clock = {
  now: () => Date.now(),
  after(ms, run) {
    if (ms > 0) {
      const timer = setTimeout(run, ms);
      return () => clearTimeout(timer);
    }
    // In a hidden tab even a 0 ms timer waits a second or more, but a posted message arrives at once.
    let isCancelled = false;
    due.push(() => isCancelled || run());
    channel.port2.postMessage(null);
    return () => void (isCancelled = true);
  },
};
