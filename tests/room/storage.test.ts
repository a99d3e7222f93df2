import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { clearOldRooms, listRooms, removeRoom } from '../../src/room/stored/room-list.ts';
import { StoredDocument } from '../../src/storage/document.ts';
import { writeLocal } from '../../src/storage/local.ts';
import { identityAt, keyOf } from '../../src/storage/slots.ts';

const DAY = 24 * 3600 * 1000;

beforeEach(() => {
  const methods = {
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  };
  vi.stubGlobal('localStorage', Object.create(methods));
});

function store(name, stage, playedAt, player = 0) {
  const place = { room: name, player };
  identityAt(place);
  writeLocal(keyOf('summary', place), { name, stage, playedAt });
}
const listed = () => listRooms().map(({ name }) => name);

test('finished games and empty lobbies are cleared after 30 days, and an unfinished game never', async () => {
  store('ancient', 'playing', 0);
  store('finished', 'over', 369 * DAY);
  store('lobby', 'lobby', 369 * DAY);
  store('recent', 'over', 371 * DAY);
  await clearOldRooms(400 * DAY);
  expect(listed()).toEqual(['recent', 'ancient']);
});

test('only the latest 20 finished games are kept, however many are unfinished', async () => {
  for (let count = 0; count < 50; count++) store(`room${count}`, count % 2 ? 'over' : 'playing', count);
  await clearOldRooms(50);
  expect(listRooms().filter(({ stage }) => stage === 'playing')).toHaveLength(25);
  expect(
    listRooms()
      .filter(({ stage }) => stage === 'over')
      .at(-1).name,
  ).toBe('room11');
});

test("removing a room removes its second tabs' players too, and no other room", async () => {
  store('a:b', 'playing', 1);
  store('a:b', 'playing', 1, 1);
  store('b', 'playing', 1);
  await removeRoom('a:b');
  expect(Object.keys(localStorage).sort()).toEqual(['omi:identity:0:b', 'omi:summary:0:b']);
});

test('a document is stored in few rows, and comes back whole', async () => {
  const open = async () => {
    const doc = new Y.Doc();
    const stored = new StoredDocument('rows', doc, () => {});
    await stored.open();
    return { map: doc.getMap('table'), stored };
  };
  const first = await open();
  for (let count = 0; count < 1500; count++) {
    first.map.set(`key ${count}`, `${count}`.repeat(200));
    if (count % 100 === 50) first.map.delete(`key ${count - 40}`);
    // Some rows are still on their way whenever others are merged.
    if (count % 7 > 0) continue;
    const { db } = first.stored;
    await new Promise((stored) => (db.transaction('updates').oncomplete = stored));
  }
  first.stored.close();
  const second = await open();
  expect(second.map.toJSON()).toEqual(first.map.toJSON());
  expect(await second.stored.kept('format')).toBe(1);
  expect(second.stored.persistence._dbsize).toBeLessThan(60);
  second.stored.close();
});
