// What src/storage/document.ts relies on in y-indexeddb beyond its documented interface.
// If one of these fails after an upgrade, that file needs the same change.
import { afterEach, beforeEach, expect, test } from 'vitest';
import { IndexeddbPersistence, storeState } from 'y-indexeddb';
import * as Y from 'yjs';
import './fake-browser.ts';

let doc, persistence;
async function load() {
  doc = new Y.Doc();
  const origins = [];
  doc.on('update', (_, origin) => origins.push(origin));
  persistence = new IndexeddbPersistence('room', doc);
  await persistence.whenSynced;
  return origins;
}
const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
const storeOf = async (name, mode) => (await persistence._db).transaction(name, mode).objectStore(name);
const rowCount = async () => resultOf((await storeOf('updates')).count());

beforeEach(() => load());
afterEach(() => persistence.destroy());

test('`_db` resolves to a database with the layout that we make and write', async () => {
  const db = await persistence._db;
  expect([db.name, db.version, [...db.objectStoreNames]]).toEqual(['room', 1, ['custom', 'updates']]);
  expect(await storeOf('updates')).toMatchObject({ autoIncrement: true, keyPath: null });
  await resultOf((await storeOf('custom', 'readwrite')).put('value', 'key'));
  expect(await persistence.get('key')).toBe('value');
});

test('`_storeUpdate` is the listener that writes, and the only one', async () => {
  const before = await rowCount();
  doc.getMap('table').set('written', 1);
  expect(await rowCount()).toBe(before + 1);
  doc.off('update', persistence._storeUpdate);
  doc.getMap('table').set('unwritten', 2);
  expect(await rowCount()).toBe(before + 1);
});

test('rows that we add are loaded as updates with the library as origin, counted in `_dbsize`, and merged by `storeState`', async () => {
  const source = new Y.Doc();
  const store = await storeOf('updates', 'readwrite');
  source.on('update', (update) => store.add(update));
  for (const key of 'abc') source.getMap('table').set(key, key);
  await persistence.destroy();

  const origins = await load();
  expect(origins.map((origin) => origin === persistence)).toEqual([true]);
  expect(doc.getMap('table').toJSON()).toEqual({ a: 'a', b: 'b', c: 'c' });
  // Each of the two loads has added a row of its own.
  await expect.poll(() => persistence._dbsize).toBe(5);
  await storeState(persistence);
  await expect.poll(rowCount).toBe(1);
});
