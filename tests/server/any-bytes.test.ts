import { connect } from 'node:net';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { dial, frames, updateOf } from './pages.ts';
import { scratch, serve, until } from './serve.ts';

const RUNS = {
  seed: Number(process.env.SEED ?? 7),
  numRuns: Number(process.env.RUNS ?? 400),
  endOnFailure: true,
};
const ROOM = 'private-room';

/** A valid message with a few bytes changed, added or taken out, which gets further than noise does. */
const damaged = (...samples: (string | Uint8Array)[]) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(
        fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 1, 1, 1, 2), fc.uint8Array({ maxLength: 1 })),
        {
          maxLength: 3,
        },
      ),
    )
    .map(([sample, edits]) => {
      const bytes = [...Buffer.from(sample)];
      for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
      return Buffer.from(bytes);
    });
const noise = fc.uint8Array({ maxLength: 300 }).map((bytes) => Buffer.from(bytes));

// The test runner itself fails the file on any uncaught error or rejection in the server.
beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

/** Runs `send` on many inputs beside a table in play, which must not notice. */
async function survives<T>(inputs: fc.Arbitrary<T>, send: (server: Server, input: T) => Promise<unknown>) {
  const server = await serve({ trustProxy: true, data: { directory: scratch(), days: 1 } });
  const [a, b] = [await server.enter('table', { before: true }), server.page('table')];
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => void (await send(server, input))),
    RUNS,
  );
  a.socket.send(frames.update('table', updateOf({ after: true })));
  await until(() => b.map.has('before') && b.map.has('after'));
  await until(async () => (await server.health()).connections === 2);
  expect(server.log.join()).not.toMatch(new RegExp(`${ROOM}|Failed to answer`));
}
type Server = Awaited<ReturnType<typeof serve>>;

const overTcp = ({ port }: Server, bytes: Buffer) =>
  new Promise((resolve) =>
    connect(port, '127.0.0.1').on('error', resolve).on('close', resolve).resume().end(bytes),
  );

const overWebSocket =
  (route: string) =>
  async ({ url }: Server, messages: Uint8Array[]) => {
    const client = await dial(url, route);
    for (const message of messages) client.socket.send(message);
    await client.settled();
    client.socket.terminate();
  };

const HEADERS =
  'Host: a.test\r\nX-Forwarded-For: ::1\r\nX-Forwarded-Prefix: /a\r\nAccept-Encoding: br\r\nRange: bytes=9-1\r\n';
const UPGRADE = `Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${'A'.repeat(22)}==\r\n`;
const request = (path: string, more = '') => `GET ${path} HTTP/1.1\r\n${HEADERS}${more}\r\n`;

test('any bytes as an HTTP request', async () => {
  const paths = [
    `/?room=${ROOM}`,
    '/config.json',
    '/healthz',
    '/signal',
    '/relay',
    '/assets/%69ndex-a1b2c3.js',
  ];
  const samples = paths.flatMap((path) => [request(path), request(path, UPGRADE)]);
  await survives(fc.oneof(noise, { arbitrary: damaged(...samples), weight: 9 }), overTcp);
});

test.each(['/signal', '/relay'])('any bytes as frames on %s', async (path) => {
  const frame = Uint8Array.of(0x82, 0x85, 0, 0, 0, 0, ...frames.hello('a'));
  await survives(fc.oneof(noise, damaged(frame)), (server, bytes) =>
    overTcp(server, Buffer.concat([Buffer.from(request(path, UPGRADE)), bytes])),
  );
});

test('any messages on /signal', async () => {
  const type = fc.constantFrom('subscribe', 'unsubscribe', 'publish', 'ping');
  const shaped = fc.record({ type, topics: fc.jsonValue(), topic: fc.jsonValue(), data: fc.jsonValue() });
  const samples = damaged(
    `{"type":"subscribe","topics":["${ROOM}"]}`,
    `{"type":"publish","topic":"${ROOM}","data":{"__proto__":1}}`,
    `{"type":"publish","topic":"${ROOM}","data":${'['.repeat(9000)}${']'.repeat(9000)}}`,
  );
  const message = fc.oneof(
    noise,
    samples,
    shaped.map((value) => Buffer.from(JSON.stringify(value))),
  );
  await survives(fc.array(message, { maxLength: 4 }), overWebSocket('signal'));
});

function history() {
  const document = new Y.Doc();
  const updates: Uint8Array[] = [];
  document.on('update', (update) => updates.push(update));
  for (const author of [1, 2, 1]) {
    document.clientID = author;
    updateOf({ a: [author, { b: 'c' }], d: Uint8Array.of(1), e: new Y.Map([['f', 1]]) }, document);
    document.getText('g').insert(0, 'hij');
  }
  return [...updates, Y.encodeStateAsUpdate(document)];
}

test('any messages on /relay', async () => {
  const samples = [
    frames.hello(ROOM),
    frames.ask(ROOM),
    frames.note(ROOM, 'beat'),
    frames.update(ROOM, history()[0]),
  ];
  await survives(fc.array(fc.oneof(noise, damaged(...samples)), { maxLength: 4 }), overWebSocket('relay'));
});

test('any updates in a room, which afterwards still carries an honest one', async () => {
  let rooms = 0;
  await survives(fc.array(damaged(...history()), { maxLength: 10 }), async (server, updates) => {
    const room = `${ROOM}-${rooms++}`;
    for (const update of updates) await overWebSocket('relay')(server, [frames.update(room, update)]);
    const watcher = await server.enter(room);
    const honest = await server.enter(room, { card: 'an honest move' });
    watcher.socket.send(frames.ask(room));
    expect(await watcher.settled()).toBe(true);
    expect(watcher.heard.filter((message) => message.includes('an honest move'))).toHaveLength(2);
    for (const client of [watcher, honest]) client.socket.terminate();
  });
});
