import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { KB, LIMITS, MB } from '../../src/server/options.ts';
import { dial, frames, updateOf } from './pages.ts';
import { serve, until } from './serve.ts';

const from = (address: string) => ({ headers: { 'X-Forwarded-For': address } });
const text = (bytes: number) => 'x'.repeat(bytes);

describe('connections', () => {
  test('are limited in all, and a place is freed by leaving', async () => {
    const { url, hangUp } = await serve({ limits: { connections: 2 } });
    const [first] = [await dial(url, 'signal'), await dial(url, 'relay')];
    await expect(dial(url, 'relay')).rejects.toThrow('503 The server has too many connections.');
    await hangUp(first);
    expect(await (await dial(url, 'relay')).settled()).toBe(true);
  });

  test('are limited by address, which a visitor cannot choose', async () => {
    const { url } = await serve({ limits: { connectionsPerAddress: 1 } });
    await dial(url, 'signal', from('192.0.2.1'));
    await expect(dial(url, 'signal', from('192.0.2.2'))).rejects.toThrow('429 Too many connections from one');
  });

  test('are counted by the address that a trusted proxy adds', async () => {
    const { url } = await serve({ trustProxy: true, limits: { connectionsPerAddress: 1 } });
    for (const address of ['192.0.2.1', '192.0.2.2', '2001:db8::1']) await dial(url, 'signal', from(address));
    for (const address of ['192.0.2.9, 192.0.2.1', '2001:db8::2']) {
      await expect(dial(url, 'signal', from(address))).rejects.toThrow('429');
    }
  });

  test('that never send a request are limited by address too', async () => {
    const { port } = await serve({ limits: { connectionsPerAddress: 1 } });
    const sockets = [0, 1, 2].map(() => connect(port, '127.0.0.1').resume());
    await Promise.race(sockets.map((socket) => once(socket, 'close')));
    expect(sockets.filter((socket) => socket.closed)).toHaveLength(1);
  });

  test('are limited in each room', async () => {
    const { enter } = await serve({ limits: { connectionsPerRoom: 1 } });
    await enter('room');
    expect(await (await enter('room')).closed).toBe('1013 The room has too many connections.');
  });
});

describe('a client is dropped', () => {
  const relay = (changes: object) => ({ limits: { relay: { ...LIMITS.relay, ...changes } } });

  test.each(['send', 'ping'] as const)('for a flood by %s, which is logged once', async (method) => {
    const { enter, log } = await serve(relay({ messages: { burst: 20, perSecond: 0.01 } }));
    for (const client of [await enter('room'), await enter('room')]) {
      for (let count = 0; count < 30; count++) client.socket[method](frames.note('room', 'beat'));
      expect(await client.closed).toBe('1008 Too many messages a second.');
    }
    expect(log).toEqual(['Turned a client away: Too many messages a second.']);
  });

  test('for asking for a whole room again and again', async () => {
    const { enter } = await serve(relay({ bytes: { burst: 100 * KB, perSecond: 1 } }));
    const client = await enter('room', { a: text(20 * KB) });
    for (let count = 0; count < 10; count++) client.socket.send(frames.ask('room'));
    expect(await client.closed).toBe('1008 Too many bytes a second.');
  });

  test('for a message past the size limit', async () => {
    const { enter } = await serve(relay({ messageBytes: KB }));
    expect(await (await enter('room', { a: text(KB) })).closed).toBe('1009');
  });

  test.each([
    ['its backlog is too large', relay({ backlogBytes: MB }), 'Reading too slowly.'],
    ['its backlog lasts too long', { limits: { backlogMs: 100 } }, 'Reading too slowly.'],
    ['all backlogs together are too large', { limits: { bufferedBytes: MB } }, 'short of memory'],
  ])('for not reading, when %s', async (_, options, reason) => {
    const { enter, log, health } = await serve(options);
    const [slow, talker] = [await enter('room'), await enter('room')];
    slow.socket.pause();
    for (let count = 0; count < 400; count++) {
      talker.socket.send(frames.note('room', text(60 * KB)));
      await talker.settled();
    }
    await until(async () => (await health()).connections === 1);
    expect(log).toEqual([expect.stringContaining(reason)]);
    expect(await talker.settled()).toBe(true);
  });

  test('for holding memory with a message that it never finishes', async () => {
    const { enter, log } = await serve({ limits: { bufferedBytes: MB } });
    const client = await enter('room');
    client.socket.send(Buffer.alloc(MB), { fin: false });
    client.socket.send(Buffer.alloc(MB), { fin: false });
    await client.closed;
    expect(log).toEqual([expect.stringContaining('short of memory')]);
  });

  test('for silence, unless it answers pings', async () => {
    const { url, log } = await serve({ limits: { silenceMs: 6000 } });
    const [alive, dead] = [await dial(url, 'signal'), await dial(url, 'signal', { autoPong: false })];
    await dead.closed;
    expect(log).toEqual(['Turned a client away: Silent for too long.']);
    expect(await alive.settled()).toBe(true);
  });
});

describe('rooms', () => {
  test('stop growing at their limit, but still take what they hold and still serve', async () => {
    const server = await serve({ limits: { roomBytes: 100 * KB } });
    const client = await server.enter('room');
    const held = frames.update('room', updateOf({ a: text(60 * KB) }));
    for (const update of [held, held]) client.socket.send(update);
    expect(await client.settled()).toBe(true);
    client.socket.send(frames.update('room', updateOf({ b: text(60 * KB) })));
    expect(await client.closed).toBe('1009 The room is too large.');
    expect(Object.keys(await server.contents('room'))).toEqual(['a']);
  });

  test('are measured by the memory they take, not by their bytes', async () => {
    const { enter } = await serve({ limits: { roomBytes: 100 * KB } });
    const client = await enter('room', { a: Array.from({ length: 5000 }, () => ({})) });
    expect(await client.closed).toBe('1009 The room is too large.');
  });

  test('do not pile up updates whose forerunner never comes', async () => {
    const { enter } = await serve({ limits: { roomBytes: 2 * MB } });
    const [client, author] = [await enter('room'), new Y.Doc()];
    updateOf({ withheld: true }, author);
    for (let key = 0; key < 30; key++) {
      client.socket.send(frames.update('room', updateOf({ [key]: text(200 * KB) }, author)));
    }
    expect(await client.settled()).toBe(true);
  });

  test('are limited in number: the longest empty makes way, and one in use never does', async () => {
    const server = await serve({ limits: { rooms: 3 } });
    await server.enter('busy', { a: 1 });
    for (const name of ['old', 'recent']) await server.hangUp(await server.enter(name, { a: 1 }));
    await server.enter('new');
    await server.enter('recent');
    expect(await server.contents('recent')).toEqual({ a: 1 });
    expect(await (await server.enter('old')).closed).toBe('1013 The server has too many rooms.');
  });

  test('are limited in all: empty ones make way, then the largest', async () => {
    const server = await serve({ limits: { allRoomsBytes: 300 * KB } });
    await server.hangUp(await server.enter('empty', { a: text(50 * KB) }));
    const bloated = await server.enter('bloated', { a: text(200 * KB) });
    const small = await server.enter('small', { a: text(50 * KB) });
    expect([await bloated.settled(), (await server.health()).rooms]).toEqual([true, 2]);
    const huge = await server.enter('huge', { a: text(250 * KB) });
    expect(await huge.closed).toBe('1013 The server is short of memory for rooms.');
    const next = await server.enter('next', { a: text(50 * KB) });
    expect(await bloated.closed).toBe('1013 The server is short of memory for rooms.');
    expect([await small.settled(), await next.settled()]).toEqual([true, true]);
  });

  test('are dropped when they have been empty for long', async () => {
    const server = await serve({ limits: { idleRoomMs: 50 } });
    await server.enter('busy', { a: 1 });
    await server.hangUp(await server.enter('idle', { a: 1 }));
    await until(async () => (await server.health()).rooms === 1);
    expect([await server.contents('busy'), await server.contents('idle')]).toEqual([{ a: 1 }, {}]);
  });
});
