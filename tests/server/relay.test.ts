import { randomBytes } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { dial, frames, updateOf } from './pages.ts';
import { serve, until } from './serve.ts';

test("records and heartbeats reach the room's other pages, and only records are kept", async () => {
  const server = await serve();
  const [a, b, stranger] = [server.page('room'), server.page('room'), server.page('other')];
  await until(() => [a, b, stranger].every((page) => page.isSynced()));
  a.provider.sendStateless('ආයුබෝවන්');
  a.map.set('trump', 'S');
  await until(() => b.map.has('trump') && a.isSynced());
  const late = server.page('room');
  await until(late.isSynced);
  expect([a.notes, b.notes, stranger.notes, late.notes]).toEqual([[], ['ආයුබෝවන්'], [], []]);
  expect([late.map.toJSON(), stranger.map.toJSON()]).toEqual([{ trump: 'S' }, {}]);
});

test('a room waits for the next visitor after everyone has gone, unless it is empty', async () => {
  const server = await serve();
  await server.hangUp(await server.enter('lobby', { seat: 0 }));
  await server.hangUp(await server.enter('nothing'));
  expect((await server.health()).rooms).toBe(1);
  expect(await server.contents('lobby')).toEqual({ seat: 0 });
});

test('an update that four pages forward is passed on once', async () => {
  const server = await serve();
  const watcher = await server.enter('room');
  const update = frames.update('room', updateOf({ card: 'AS' }));
  for (let page = 0; page < 4; page++) {
    const forwarder = await server.enter('room');
    forwarder.socket.send(update);
    await forwarder.settled();
  }
  await watcher.settled();
  expect(watcher.heard.slice(1)).toEqual([Buffer.from(update)]);
});

test('an update that comes before its forerunner waits for it, and then reaches everyone', async () => {
  const server = await serve();
  const author = new Y.Doc();
  const [first, second] = [updateOf({ a: 1 }, author), updateOf({ b: 2 }, author)];
  const [early, page] = [await server.enter('room'), server.page('room')];
  await until(page.isSynced);
  early.socket.send(frames.update('room', second));
  await early.settled();
  Y.applyUpdate(page.document, first);
  await until(() => page.map.has('b'));
  expect(await server.contents('room')).toEqual({ a: 1, b: 2 });
});

test('after a restart, four pages bring back a room of ten matches, and play on at full speed', async () => {
  const first = await serve();
  const history = new Y.Doc();
  for (let record = 0; record < 9500; record++) {
    history.getMap('table').set(`card/${record}/${'h'.repeat(43)}`, randomBytes(790).toString('base64'));
  }
  const whole = Y.encodeStateAsUpdate(history);
  expect(whole.length).toBeGreaterThan(10_000_000);
  const pages = [0, 1, 2, 3].map(() => {
    const document = new Y.Doc();
    Y.applyUpdate(document, whole);
    return first.page('room', document);
  });
  await until(() => pages.every((page) => page.isSynced()));
  await first.close();
  pages[0].map.set('while down', true);

  const second = await serve({ port: first.port });
  await until(() => pages.every((page) => page.map.has('while down')));
  for (let move = 0; move < 2000; move++) pages[1].map.set(`move ${move}`, 'm'.repeat(1000));
  await until(() => pages.every((page) => page.map.size === 11_501));
  expect(Object.keys(await second.contents('room'))).toHaveLength(11_501);
  expect([...first.log, ...second.log]).toEqual([]);
});

test.each([
  ['an empty message', [], '1007 Malformed message.'],
  ['a nameless room', [0, 2, 0, 0], '1007 Malformed message.'],
  ['an unknown kind of message', [1, 97, 99], '1007 Malformed message.'],
  ['a heartbeat that is not text', [1, 97, 5, 1, 0xff], '1007 Malformed message.'],
  ['a heartbeat shorter than it claims', [1, 97, 5, 9, 97], '1007 Malformed message.'],
  ['a broken update', frames.update('a', updateOf({ a: 1 }).slice(0, -3)), '1007 Malformed message.'],
  ['a second room', frames.hello('b'), '1008 One room to a connection.'],
  ['an oversized heartbeat', frames.note('a', 'x'.repeat(70_000)), '1009 The message is too large.'],
])('%s closes that socket and harms nothing', async (_, bytes, farewell) => {
  const server = await serve();
  const [bystander, client] = [await server.enter('a', { kept: true }), await server.enter('a')];
  const heard = bystander.heard.length;
  client.socket.send(Uint8Array.from(bytes));
  expect(await client.closed).toBe(farewell);
  expect(await bystander.settled()).toBe(true);
  expect(bystander.heard).toHaveLength(heard);
  expect(await server.contents('a')).toEqual({ kept: true });
});

test('a room in which Yjs throws starts afresh, and its pages fill it again', async () => {
  const server = await serve();
  const page = server.page('room');
  page.map.set('kept', true);
  await until(page.isSynced);
  vi.spyOn(Y.Item.prototype, 'integrate').mockImplementationOnce(() => {
    throw new Error('Unexpected case');
  });
  const sender = await dial(server.url, 'relay');
  const update = Uint8Array.of(1, 1, 7, 0, 40, 1, 1, 116, 1, 97, 1, 125, 1, 0);
  sender.socket.send(frames.update('room', update));
  expect(await sender.closed).toBe('1013 The room was reset after a malformed update.');
  const visitor = server.page('room');
  await until(() => visitor.map.has('kept'));
});

test.each(['__proto__', 'constructor', '../../x'])('a room may be called %s', async (name) => {
  const server = await serve();
  await server.enter(name, { a: 1 });
  expect(await server.contents(name)).toEqual({ a: 1 });
});

test('closing the server tells every socket why', async () => {
  const server = await serve();
  const clients = [await server.enter('room'), await dial(server.url, 'signal')];
  await server.close();
  for (const client of clients) expect(await client.closed).toBe('1001 The server is shutting down.');
});
