import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { steadyClock } from '../../src/net/clock.ts';
import { SyncScheduler, HOLD_MS } from '../../src/net/webrtc/sync-scheduler.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function asking(...names) {
  const asked = [];
  const scheduler = new SyncScheduler(({ name }) => asked.push(name), steadyClock());
  const peers = names.map((name) => ({ name, isReceiving: false }));
  const after = (ms) => {
    vi.advanceTimersByTime(ms);
    asked.length = 0;
    scheduler.askAll();
    return asked;
  };
  return { scheduler, asked, peers, after };
}

test('new peers are asked one at a time, each as soon as the last has answered or gone', () => {
  const { scheduler, asked, peers } = asking('a', 'b', 'c');
  for (const peer of peers) scheduler.add(peer);
  expect(asked).toEqual(['a']);
  scheduler.answered(peers[0]);
  expect(asked).toEqual(['a', 'b']);
  scheduler.remove(peers[1]);
  expect(asked).toEqual(['a', 'b', 'c']);
});

test('a question to a known peer does not hold up a new one', () => {
  const { scheduler, asked, peers } = asking('known', 'new');
  scheduler.add(peers[0]);
  scheduler.answered(peers[0]);
  scheduler.askAll();
  scheduler.add(peers[1]);
  expect(asked).toEqual(['known', 'known', 'new']);
});

test('a room on its way is not asked for again, and holds up the next peer for a minute at most', () => {
  const { scheduler, peers, after } = asking('slow', 'next');
  for (const peer of peers) scheduler.add(peer);
  peers[0].isReceiving = true;
  expect(after(59_000)).toEqual([]);
  expect(after(1000)).toEqual(['next']);
});

test('a silent peer is passed over after a second, and asked again after five', () => {
  const { scheduler, peers, after } = asking('silent', 'next');
  for (const peer of peers) scheduler.add(peer);
  expect(after(999)).toEqual([]);
  expect(after(1)).toEqual(['next']);
  expect(after(4000)).toEqual(['silent']);
});

test('a clock that is set back holds up nobody', () => {
  const { scheduler, peers, after } = asking('silent', 'next');
  for (const peer of peers) scheduler.add(peer);
  vi.setSystemTime(Date.now() - 3600_000);
  expect(after(5000)).toEqual(['silent', 'next']);
});

test('every peer that answers goes on being asked, whatever the others do and whenever they come', () => {
  const plan = fc.record({
    comesAt: fc.nat(10_000),
    takes: fc.nat(8000),
    manner: fc.constantFrom('answers', 'is silent', 'never finishes'),
  });
  const property = fc.property(
    fc.array(plan, { minLength: 2, maxLength: 6 }),
    fc.integer({ min: 600, max: 3000 }),
    (plans, every) => {
      const peers = plans.map((each) => ({ ...each, isReceiving: false, askedAt: 0 }));
      const scheduler = new SyncScheduler((peer) => {
        peer.askedAt = Date.now();
        peer.isReceiving = peer.manner === 'never finishes';
        if (peer.manner === 'answers') setTimeout(() => scheduler.answered(peer), peer.takes);
      }, steadyClock());
      for (const peer of peers) setTimeout(() => scheduler.add(peer), peer.comesAt);
      setInterval(() => scheduler.askAll(), every);
      vi.advanceTimersByTime(10_000 + peers.length * (HOLD_MS.arriving + every));
      vi.clearAllTimers();
      for (const { manner, askedAt } of peers)
        if (manner === 'answers') expect(Date.now() - askedAt).toBeLessThanOrEqual(5000 + every);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});
