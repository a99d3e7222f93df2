/** A seeded source of numbers from 0 up to 1. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  const random = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return Object.assign(random, {
    between: (least, most) => least + random() * (most - least),
    pick: (items) => items[Math.floor(random() * items.length)],
    chance: (probability) => random() < probability,
  });
}

/** A virtual clock and its events. Nothing in a simulation waits on real time. */
export class World {
  now = 0;
  /** Latest first. */
  events = [];

  constructor(seed) {
    this.random = seeded(seed);
  }

  after(ms, run) {
    const event = { at: this.now + Math.ceil(ms), run };
    this.events.splice(this.events.findLastIndex(({ at }) => at > event.at) + 1, 0, event);
    return () => void (event.run = null);
  }

  every(ms, run) {
    this.after(ms, () => {
      this.every(ms, run);
      run();
    });
  }

  /** Runs until `isDone`, or for `ms` at most. Says which. */
  async until(isDone, ms) {
    const end = this.now + ms;
    let sameInstant = 0;
    while (!isDone()) {
      if (!(this.events.at(-1)?.at <= end)) {
        this.now = end;
        return false;
      }
      const { at, run } = this.events.pop();
      sameInstant = at === this.now ? sameInstant + 1 : 0;
      if (sameInstant > 20_000) throw new Error('Something runs for ever without time passing');
      this.now = at;
      run?.();
      // Lets the promises that the event resolved run their callbacks.
      for (let turn = 0; turn < 3; turn++) await null;
    }
    return true;
  }

  async pass(ms) {
    await this.until(() => false, ms);
  }
}
