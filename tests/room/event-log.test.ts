import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let log;
beforeEach(async () => {
  vi.useFakeTimers();
  vi.resetModules();
  log = await import('../../src/room/event-log.ts');
});
afterEach(() => vi.useRealTimers());

test('each event is a line, after its seconds since the page was loaded', () => {
  expect(log.eventLogText()).toBe('');
  log.logEvent('relay up');
  vi.advanceTimersByTime(61_240);
  log.logEvent('relay down');
  expect(log.eventLogText()).toBe('0.0 relay up\n61.2 relay down');
});

test('a flood of one event is one line, and pushes nothing out', () => {
  log.logEvent('relay up');
  for (let count = 0; count < 5000; count++) log.logEvent('refused');
  log.logEvent('relay up');
  expect(log.eventLogText()).toBe('0.0 relay up\n0.0 refused (x5000)\n0.0 relay up');
});

test('only the latest 200 lines are kept', () => {
  for (let count = 1; count <= 250; count++) log.logEvent(`event ${count}`);
  const lines = log.eventLogText().split('\n');
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([200, '0.0 event 51', '0.0 event 250']);
});
