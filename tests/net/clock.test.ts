import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { steadyClock } from '../../src/net/clock.ts';
import { TokenBucket } from '../../src/net/token-bucket.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const run = (ms) => () => vi.advanceTimersByTime(ms);
/** The date moves and `performance.now()` does not, as in sleep. */
const moveDate = (ms) => () => vi.setSystemTime(Date.now() + ms);

test.each([
  ['runs', [run(700)], 700],
  ['counts sleep', [run(700), moveDate(60_000), run(300)], 61_000],
  ['ignores a date that is set back', [run(700), moveDate(-3600_000), run(300)], 1000],
  ['still counts sleep after that', [moveDate(-3600_000), moveDate(5000)], 5000],
  [
    "does not add up the date's rounding",
    Array(500)
      .fill([moveDate(1), moveDate(-1)])
      .flat(),
    0,
  ],
])('the clock %s', (_, steps, passed) => {
  const clock = steadyClock();
  const readings = [clock.now(), ...steps.map((step) => (step(), clock.now()))];
  expect(readings).toEqual(readings.toSorted((a, b) => a - b));
  expect(readings.at(-1) - readings[0]).toBe(passed);
});

test('a bucket refills at its rate and no further than its burst', () => {
  const bucket = new TokenBucket({ burst: 3, perSecond: 2 }, steadyClock());
  const takeAll = () => Array.from({ length: 10 }, () => bucket.tryTake()).filter(Boolean).length;
  expect([takeAll(), (run(1000)(), takeAll()), (run(60_000)(), takeAll())]).toEqual([3, 2, 3]);
});

test('what is spent past the limit has to be earned back', () => {
  const bucket = new TokenBucket({ burst: 3, perSecond: 1 }, steadyClock());
  expect([bucket.spend(3), bucket.spend(2)]).toEqual([true, false]);
  expect([(run(2000)(), bucket.tryTake()), (run(1000)(), bucket.tryTake())]).toEqual([false, true]);
});
