import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KB } from '../../src/server/options.ts';
import { scratch, serve, until } from './serve.ts';

function disk() {
  const directory = join(scratch(), 'rooms');
  const start = (limits = {}) => serve({ data: { directory, days: 30 }, limits });
  const paths = () => fs.readdirSync(directory).map((name) => join(directory, name));
  return {
    directory,
    start,
    paths,
    /** Writes to a room, and returns the path of any file that this made. */
    async write(room: string, entries: Record<string, unknown>) {
      const server = await start();
      const before = paths();
      await server.enter(room, entries);
      await server.close();
      return paths().find((path) => !before.includes(path))!;
    },
  };
}

function age(path: string, days: number) {
  const then = new Date(Date.now() - days * 24 * 3600 * 1000);
  fs.utimesSync(path, then, then);
}

test('a room outlives restarts, in a file that does not give its name away', async () => {
  const { start, write } = disk();
  const path = await write('secret-name', { a: 1 });
  await write('secret-name', { b: 2 });
  const bytes = fs.readFileSync(path);
  expect(await (await start()).contents('secret-name')).toEqual({ a: 1, b: 2 });
  expect(fs.readFileSync(path)).toEqual(bytes);
  expect(path + bytes.toString()).not.toContain('secret-name');
});

test('deleted entries give their space back, on disk and in memory, and the rest outlives a restart', async () => {
  const { start, paths } = disk();
  const server = await start({ roomBytes: 400 * KB });
  const page = server.page('room');
  page.map.set('kept', 1);
  // Together these would be far over the room's limit.
  for (const batch of [1, 2, 3]) {
    const keys = Array.from({ length: 300 }, (_, index) => `${batch}/${index}`);
    page.document.transact(() => keys.forEach((key) => page.map.set(key, 'x'.repeat(500))));
    await until(page.isSynced);
    expect(fs.statSync(paths()[0]).size).toBeGreaterThan(150_000);
    page.document.transact(() => keys.forEach((key) => page.map.delete(key)));
    await until(() => fs.statSync(paths()[0]).size < 200);
  }
  await server.close();
  expect(await (await start()).contents('room')).toEqual({ kept: 1 });
});

test('a directory written in format 1 opens', async () => {
  const { directory, start } = disk();
  fs.cpSync(new URL('rooms-v1', import.meta.url), directory, { recursive: true });
  expect(await (await start()).contents('fixture')).toEqual({
    text: 'ඕමි',
    bytes: Uint8Array.of(1, 2, 3),
    later: { seat: 2 },
  });
});

test('a room that was dropped from memory comes back from the disk', async () => {
  const server = await disk().start({ rooms: 1 });
  for (const name of ['first', 'second']) await server.hangUp(await server.enter(name, { name }));
  expect(await server.contents('first')).toEqual({ name: 'first' });
});

test('a file cut short at any byte keeps its whole updates, and takes new ones', async () => {
  const { start, write } = disk();
  const path = await write('room', { a: 1 });
  const firstEnd = fs.statSync(path).size;
  await write('room', { b: 2 });
  const whole = fs.readFileSync(path);
  for (let length = 0; length < whole.length; length++) {
    fs.writeFileSync(path, whole.subarray(0, length));
    await write('room', { c: 3 });
    const server = await start();
    expect(await server.contents('room')).toEqual(length < firstEnd ? { c: 3 } : { a: 1, c: 3 });
    await server.close();
  }
});

test.each([
  ['from a newer version', 'omi room 2\nsomething new'],
  ['with a damaged update', 'omi room 1\n\0\0\0\x03\x01\x01\x01'],
])('a file %s is set aside, and the room goes on', async (_, text) => {
  const { start, write } = disk();
  const path = await write('room', { a: 1 });
  fs.writeFileSync(path, text);
  const server = await start();
  await server.enter('room', { b: 2 });
  expect(server.log).toEqual([expect.stringContaining('damaged or from a newer version')]);
  expect(fs.readFileSync(`${path}.unreadable`, 'utf8')).toBe(text);
  expect(await (await start()).contents('room')).toEqual({ b: 2 });
});

test("old rooms expire, then the oldest until the rest fit, and nobody else's files are touched", async () => {
  const { directory, start, write, paths } = disk();
  const entries = { a: 'x'.repeat(10 * KB) };
  const [old, middling, recent] = [
    await write('a', entries),
    await write('b', entries),
    await write('c', entries),
  ];
  const notes = join(directory, 'notes.room');
  fs.writeFileSync(notes, '');
  age(notes, 99);
  age(old, 31);
  age(middling, 29);
  await start();
  expect(paths().sort()).toEqual([middling, recent, notes].sort());
  await start({ diskBytes: 15 * KB });
  expect(paths().sort()).toEqual([recent, notes].sort());
});

test('when the disk fails, the server says so once and goes on in memory', async () => {
  const { directory, start } = disk();
  const server = await start();
  fs.rmSync(directory, { recursive: true });
  await server.enter('room', { a: 1 });
  await server.enter('room', { b: 2 });
  expect(await server.contents('room')).toEqual({ a: 1, b: 2 });
  expect(server.log).toEqual([`Cannot keep rooms in ${directory} (ENOENT).`]);
});
