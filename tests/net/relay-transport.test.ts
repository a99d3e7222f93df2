import { HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { steadyClock } from '../../src/net/clock.ts';
import { RelayTransport } from '../../src/net/relay-transport.ts';
import { socketUrl, updateOf } from '../server/pages.ts';
import { serve, until } from '../server/serve.ts';

const ignore = () => undefined;

/** A transport that has synced with a real server. `skip` moves its clock on. */
async function connected(given) {
  const server = given ?? (await serve());
  vi.stubGlobal('WebSocket', WebSocket);
  const [doc, real] = [new Y.Doc(), steadyClock()];
  let skipped = 0;
  const clock = { ...real, now: () => real.now() + skipped };
  const options = {
    doc,
    clock,
    log: ignore,
    topic: 'room',
    onBeat: ignore,
    onSynced: ignore,
    onChange: ignore,
  };
  const relay = new RelayTransport(options, socketUrl(server.url, 'relay'));
  onTestFinished(() => {
    relay.close();
    vi.restoreAllMocks();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  await until(() => relay.isUp);
  return { server, relay, doc, skip: (ms) => (skipped += ms) };
}

test('the relay is asked to sync, once until it answers, though the date is set back', async () => {
  const { relay } = await connected();
  const { heardAt } = relay;
  relay.resync();
  vi.setSystemTime(Date.now() - 3600_000);
  await until(() => relay.heardAt > heardAt);

  const send = vi.spyOn(WebSocket.prototype, 'send');
  relay.resync();
  relay.resync();
  expect(send).toHaveBeenCalledOnce();
});

test('after a sleep the relay is not up until it has answered again, though its socket looks open', async () => {
  const { relay, skip } = await connected();
  skip(60_000);
  expect([relay.isOpen, relay.isUp]).toEqual([true, false]);
  relay.resync();
  await until(() => relay.isUp);
});

test('a quiet relay is prodded, and so stays up', async () => {
  const { relay, skip } = await connected();
  skip(60_000);
  expect(relay.isUp).toBe(false);
  await until(() => relay.isUp);
});

test('a large room comes in pieces, each of which shows progress', async () => {
  const server = await serve();
  await server.enter('room', { large: 'x'.repeat(60_000) });
  const shares = [];
  const { onMessage } = HocuspocusProviderWebsocket.prototype;
  vi.spyOn(HocuspocusProviderWebsocket.prototype, 'onMessage').mockImplementation(function (event) {
    onMessage.call(this, event);
    shares.push(this.configuration.providerMap.get('room').progress);
  });
  const { doc, relay } = await connected(server);
  expect(doc.getMap('table').get('large')).toHaveLength(60_000);
  expect([shares.filter(Boolean).map((share) => share.toFixed(1)), relay.progress]).toEqual([
    ['0.3', '0.5', '0.8'],
    null,
  ]);
});

// This fails if an upgrade of Hocuspocus moves the update handler that the transport unhooks.
test("a page uploads its own updates at once, and other pages' only when the relay lacks them", async () => {
  const { server, relay, doc } = await connected();
  const send = vi.spyOn(WebSocket.prototype, 'send');
  const sent = () => Buffer.concat(send.mock.calls.map(([data]) => Buffer.from(data))).toString();
  doc.getMap('table').set('mine', 1);
  Y.applyUpdate(doc, updateOf({ theirs: 2 }), 'webrtc');
  expect([sent().includes('mine'), sent().includes('theirs')]).toEqual([true, false]);
  await until(async () => {
    relay.resync();
    return 'theirs' in (await server.contents('room'));
  });
});

// And this, if it renames the flags that say when the provider would queue a message.
test('a beat is passed on while the relay is connected, and never queued for later', async () => {
  const { server, relay } = await connected();
  const listener = server.page('room');
  await until(listener.isSynced);
  relay.sendBeat('fresh');
  await until(() => listener.notes.includes('fresh'));
  await server.close();
  await until(() => !relay.isOpen);
  const queued = relay.socket.messageQueue.length;
  relay.sendBeat('stale');
  expect(relay.socket.messageQueue).toHaveLength(queued);
});
