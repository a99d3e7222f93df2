import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SyncScheduler, HOLD_MS } from '../../src/net/webrtc/sync-scheduler.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function asking(...names) {
  const asked = [];
  const asker = new SyncScheduler(({ name }) => asked.push(name));
  const peers = names.map((name) => ({ name, isReceiving: false }));
  const after = (ms) => {
    vi.advanceTimersByTime(ms);
    asked.length = 0;
    asker.askAll();
    return asked;
  };
  return { asker, asked, peers, after };
}

test('new peers are asked one at a time, each as soon as the last has answered or gone', () => {
  const { asker, asked, peers } = asking('a', 'b', 'c');
  for (const peer of peers) asker.add(peer);
  expect(asked).toEqual(['a']);
  asker.answered(peers[0]);
  expect(asked).toEqual(['a', 'b']);
  asker.remove(peers[1]);
  expect(asked).toEqual(['a', 'b', 'c']);
});

test('a question to a known peer does not hold up a new one', () => {
  const { asker, asked, peers } = asking('known', 'new');
  asker.add(peers[0]);
  asker.answered(peers[0]);
  asker.askAll();
  asker.add(peers[1]);
  expect(asked).toEqual(['known', 'known', 'new']);
});

test('a room on its way is not asked for again, and holds up the next peer for a minute at most', () => {
  const { asker, peers, after } = asking('slow', 'next');
  for (const peer of peers) asker.add(peer);
  peers[0].isReceiving = true;
  expect(after(59_000)).toEqual([]);
  expect(after(1000)).toEqual(['next']);
});

test('a silent peer is passed over after a second, and asked again after five', () => {
  const { asker, peers, after } = asking('silent', 'next');
  for (const peer of peers) asker.add(peer);
  expect(after(999)).toEqual([]);
  expect(after(1)).toEqual(['next']);
  expect(after(4000)).toEqual(['silent']);
});

test('a clock that is set back holds up nobody', () => {
  const { asker, peers, after } = asking('silent', 'next');
  for (const peer of peers) asker.add(peer);
  vi.setSystemTime(Date.now() - 3600_000);
  expect(after(0)).toEqual(['silent', 'next']);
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
      const asker = new SyncScheduler((peer) => {
        peer.askedAt = Date.now();
        peer.isReceiving = peer.manner === 'never finishes';
        if (peer.manner === 'answers') setTimeout(() => asker.answered(peer), peer.takes);
      });
      for (const peer of peers) setTimeout(() => asker.add(peer), peer.comesAt);
      setInterval(() => asker.askAll(), every);
      vi.advanceTimersByTime(10_000 + peers.length * (HOLD_MS[1] + every));
      vi.clearAllTimers();
      for (const { manner, askedAt } of peers)
        if (manner === 'answers') expect(Date.now() - askedAt).toBeLessThanOrEqual(5000 + every);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});
