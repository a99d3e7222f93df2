import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { StoredDocument } from '../../src/storage/document.ts';
import { fillDatabases } from './fake-browser.ts';

async function open() {
  const doc = new Y.Doc();
  const failures = [];
  const stored = new StoredDocument('room', doc, {
    onChange() {},
    onFailure: (cause) => failures.push(cause),
  });
  await stored.open();
  return { map: doc.getMap('table'), stored, failures };
}

/** Transactions run in order, so this ends after every write that has begun. */
const writesDone = ({ db }) => new Promise((done) => (db.transaction('updates').oncomplete = done));

async function reopened() {
  const { map, stored } = await open();
  stored.close();
  return map.toJSON();
}

test('a document is stored in few rows, and comes back whole', async () => {
  const first = await open();
  for (let count = 0; count < 1500; count++) {
    first.map.set(`key ${count}`, `${count}`.repeat(200));
    if (count % 100 === 50) first.map.delete(`key ${count - 40}`);
    // Waiting only now and then leaves some rows on their way whenever others are merged.
    if (count % 7 === 0) await writesDone(first.stored);
  }
  first.stored.close();
  const second = await open();
  expect(second.map.toJSON()).toEqual(first.map.toJSON());
  expect(await second.stored.kept('format')).toBe(1);
  expect(second.stored.persistence._dbsize).toBeLessThan(60);
  second.stored.close();
});

test('a full disk is reported and harms nothing stored, and what it missed is written once there is room', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { map, stored, failures } = await open();
  map.set('before', 1);
  await writesDone(stored);
  const makeRoom = fillDatabases();
  map.set('during', 2);
  await vi.waitUntil(() => !stored.saving);
  map.set('unwritten', 3);
  makeRoom();
  expect([failures, await reopened()]).toEqual([['abort'], { before: 1 }]);

  await vi.advanceTimersByTimeAsync(8000);
  await vi.waitUntil(() => stored.saving);
  map.set('after', 4);
  stored.close();
  expect(await reopened()).toEqual({ before: 1, during: 2, unwritten: 3, after: 4 });
});

test('a database that cannot be opened at first is loaded when it can, and joined with what was played meanwhile', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const first = await open();
  first.map.set('stored', 1);
  first.stored.close();
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new DOMException('Blocked', 'SecurityError');
  });
  const { map, stored, failures } = await open();
  expect([stored.isLoaded, stored.saving, failures]).toEqual([false, false, ['not opened']]);
  map.set('meanwhile', 2);

  await vi.advanceTimersByTimeAsync(8000);
  await vi.waitUntil(() => stored.saving && stored.isLoaded);
  stored.close();
  expect([map.toJSON(), await reopened()]).toEqual(Array(2).fill({ stored: 1, meanwhile: 2 }));
});
