import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { RelayTransport } from '../../src/net/relay-transport.ts';
import { socketUrl } from '../server/pages.ts';
import { serve, until } from '../server/serve.ts';

test('the relay is asked to sync, once until it answers, though the clock is set back', async () => {
  const server = await serve();
  vi.stubGlobal('WebSocket', WebSocket);
  const ignore = () => undefined;
  const options = { doc: new Y.Doc(), topic: 'room', onBeat: ignore, onSynced: ignore, onChange: ignore };
  const relay = new RelayTransport(options, socketUrl(server.url, 'relay'));
  onTestFinished(() => {
    relay.close();
    vi.restoreAllMocks();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  await until(() => relay.isUp);
  relay.resync();
  vi.setSystemTime(Date.now() - 3600_000);
  await until(() => relay.heardAt <= Date.now());

  const send = vi.spyOn(WebSocket.prototype, 'send');
  relay.resync();
  relay.resync();
  expect(send).toHaveBeenCalledOnce();
});
