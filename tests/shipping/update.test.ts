import { setImmediate as settle } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { reloadToUpdate } from '../../src/ui/offline/update.ts';

function page({ protocol = 'https:', serviceWorker = undefined, fetch = undefined }) {
  const [reload, dispatchEvent] = [vi.fn(), vi.fn()];
  const globals = {
    navigator: { serviceWorker },
    location: { protocol, pathname: '/', reload },
    dispatchEvent,
    fetch,
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return { reload, dispatchEvent };
}

const controlledBy = (registration) => ({ controller: {}, getRegistration: async () => registration });

afterEach(() => vi.unstubAllGlobals());

test.each(['activated', 'redundant'])('Reload waits until the newer service worker is %s', async (last) => {
  const worker = Object.assign(new EventTarget(), { state: 'installing' });
  const registration = { installing: null, update: async () => (registration.installing = worker) };
  const { reload } = page({ serviceWorker: controlledBy(registration) });
  const done = reloadToUpdate();
  for (const state of ['installed', last]) {
    await settle();
    expect(reload).not.toHaveBeenCalled();
    worker.state = state;
    worker.dispatchEvent(new Event('statechange'));
  }
  await done;
  expect(reload).toHaveBeenCalledOnce();
});

const unreachable = () => Promise.reject(new TypeError('Failed to fetch'));

test.each([
  ['offline, with a stored version', { serviceWorker: controlledBy({ update: unreachable }) }],
  ['with a host that answers', { fetch: async () => ({ ok: true }) }],
  ['in the one file', { protocol: 'file:' }],
])('Reload reloads %s', async (_, options) => {
  const { reload } = page(options);
  await reloadToUpdate();
  expect(reload).toHaveBeenCalledOnce();
});

test.each([
  ['is down', unreachable],
  ['answers with an error', async () => ({ ok: false })],
])('with nothing stored, Reload keeps the page while its host %s', async (_, fetch) => {
  const { reload, dispatchEvent } = page({ fetch });
  await reloadToUpdate();
  expect(reload).not.toHaveBeenCalled();
  expect(dispatchEvent.mock.calls.map(([{ type }]) => type)).toEqual(['vite:preloadError']);
});
