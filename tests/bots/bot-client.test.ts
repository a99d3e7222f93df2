import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { choose } from '../../src/bots/choose.ts';
import { playedRound, viewAfter } from './views.ts';

const VIEW = viewAfter('', 'AS KS 8S 7H QH 8D TC JC');
const HARD = choose('hard', VIEW, Math.random);
const SEARCHED = { type: 'card', seat: 0, card: '8D' };
const channels = [];

/** A fresh thinker, whose workers are message ports that `start` brings to life, or not. */
async function thinkerWith(start) {
  const workers = [];
  vi.stubGlobal('Worker', function () {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { terminate: vi.fn() });
    channels.push(port1);
    start(port2, worker, workers.push(worker));
    return worker;
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.resetModules();
  return {
    ...(await import('../../src/room/workers/bot-client.ts')),
    ...(await import('../../src/room/workers/think.ts')),
    workers,
  };
}
const failToLoad = (_, worker) => queueMicrotask(() => worker.onerror(new Event('error')));
const fail = () => {
  throw new Error('Broken');
};

afterEach(() => {
  channels.splice(0).forEach((port) => port.close());
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('only Expert starts a worker, once, and sends it the seat’s view and nothing else', async () => {
  const search = { think: vi.fn(() => SEARCHED) };
  const { think, workers } = await thinkerWith((port) => expose(search, port));
  expect(await think('hard', VIEW)).toEqual(HARD);
  expect(workers).toHaveLength(0);
  expect([await think('expert', VIEW), await think('expert', VIEW)]).toEqual([SEARCHED, SEARCHED]);
  expect(workers).toHaveLength(1);
  expect(search.think.mock.calls).toEqual([[VIEW], [VIEW]]);
});

test.each([
  ['cannot be made', fail],
  ['fails to load', failToLoad],
  ['throws', (port) => expose({ think: fail, hint: fail, review: fail }, port)],
])('when the worker %s, Hard plays and hints, and a review rejects', async (_, start) => {
  const { think, hint, review } = await thinkerWith(start);
  expect(await think('expert', VIEW)).toEqual(HARD);
  expect(await hint(VIEW)).toEqual({ action: HARD, reason: 'draw-trumps' });
  await expect(review(playedRound(1), 0)).rejects.toThrow();
});

test('when the worker hangs, Hard plays after a second', async () => {
  let onStart;
  const started = new Promise((resolve) => (onStart = resolve));
  const { think } = await thinkerWith(onStart);
  const action = think('expert', VIEW);
  await started;
  await vi.advanceTimersByTimeAsync(1000);
  expect(await action).toEqual(HARD);
});

test("when Hard's code is slow to come, Medium plays after two seconds", async () => {
  const { think } = await thinkerWith(() => {});
  const medium = choose('medium', VIEW, Math.random);
  expect(medium).not.toEqual(HARD);
  const action = think('hard', VIEW);
  vi.advanceTimersByTime(2000);
  expect(await action).toEqual(medium);
});

test('a worker that failed is replaced at the next move', async () => {
  const { think, workers } = await thinkerWith((port, worker, count) =>
    count === 1 ? failToLoad(port, worker) : expose({ think: () => SEARCHED }, port),
  );
  expect([await think('expert', VIEW), await think('expert', VIEW)]).toEqual([HARD, SEARCHED]);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a review has a worker of its own, which it ends', async () => {
  const { review, workers } = await thinkerWith((port) =>
    expose({ review: (_, seat) => ({ choices: seat }) }, port),
  );
  expect(await review(playedRound(1), 3)).toEqual({ choices: 3 });
  expect(workers[0].terminate).toHaveBeenCalled();
});
