import { expect, test } from 'vitest';
import { WaitingCalls } from '../../src/room/workers/waiting-calls.ts';

const unanswered = () => new Promise(() => {});

test('a call settles as the worker answers it, and nothing of it is kept', async () => {
  const calls = new WaitingCalls();
  await expect(calls.add(Promise.resolve(7))).resolves.toBe(7);
  await expect(calls.add(Promise.reject(new Error('refused')))).rejects.toThrow('refused');
  await expect.poll(() => calls.rejecters.size).toBe(0);
});

test("a worker's failure ends the calls made before it and after it", async () => {
  const calls = new WaitingCalls();
  const before = calls.add(unanswered());
  calls.fail(new Error('failed'));
  await expect(before).rejects.toThrow('failed');
  await expect(calls.add(unanswered())).rejects.toThrow('failed');
});
