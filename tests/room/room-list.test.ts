import { describe, expect, test } from 'vitest';
import { eraseRooms, listRooms, removeRoom } from '../../src/room/stored/room-list.ts';
import { clearOldRooms } from '../../src/room/stored/tidy.ts';
import { writeLocal } from '../../src/storage/local.ts';
import { keepSecret, keyOf, newSecret, readSecret } from '../../src/storage/slots.ts';
import { lockSlot } from '../../src/storage/tab-lock.ts';
import { databaseNames } from './fake-browser.ts';

const DAY = 24 * 3600 * 1000;

const makeDatabase = (name) =>
  new Promise((resolve) => (indexedDB.open(name).onsuccess = ({ target }) => resolve(target.result.close())));

/** Stores every part of a room, and returns its slot. */
async function store(name, stage, playedAt, { player = 0, shared = false } = {}) {
  const slot = { room: name.replaceAll('-', ''), player };
  keepSecret(slot, newSecret());
  writeLocal(keyOf('summary', slot), { name, stage, playedAt, shared });
  writeLocal(keyOf('recent', slot), { head: null, checked: [], own: [] });
  await makeDatabase(keyOf('document', slot));
  return slot;
}
const listed = () => listRooms().map(({ name }) => name);
const everything = async () => [...Object.keys(localStorage).sort(), ...(await databaseNames())];

describe.each([
  ['solo', false],
  ['shared', true],
])('of %s games,', (_, shared) => {
  test('finished ones and empty lobbies are cleared after 30 days, and an unfinished one never', async () => {
    await store('ancient', 'playing', 0, { shared });
    await store('finished', 'over', 369 * DAY, { shared });
    await store('lobby', 'lobby', 369 * DAY, { shared });
    await store('recent', 'over', 371 * DAY, { shared });
    await clearOldRooms(400 * DAY);
    expect(listed()).toEqual(['recent', 'ancient']);
  });

  test('only the latest 20 finished ones are kept, however many are unfinished', async () => {
    for (let count = 0; count < 50; count++)
      await store(`room${count}`, count % 2 ? 'over' : 'playing', count, { shared });
    await clearOldRooms(50);
    expect(listRooms().filter(({ stage }) => stage === 'playing')).toHaveLength(25);
    expect(listRooms().findLast(({ stage }) => stage === 'over').name).toBe('room11');
  });

  test('none is pushed out by games of the other kind', async () => {
    await store('oldest', 'over', 0, { shared });
    for (let count = 1; count <= 30; count++)
      await store(`other${count}`, 'over', count, { shared: !shared });
    await clearOldRooms(50);
    expect([listed().length, listed().at(-1)]).toEqual([21, 'oldest']);
    expect(await databaseNames()).toContain('omi:document:0:oldest');
  });
});

test('a shared room that is cleared leaves its key and nothing else, and a solo game leaves nothing', async () => {
  const family = await store('family', 'over', 0, { shared: true });
  await store('alone', 'over', 0);
  const secret = readSecret(family);
  await clearOldRooms(31 * DAY);
  await clearOldRooms(9999 * DAY);
  expect(await everything()).toEqual(['omi:identity:0:family']);
  expect([listed(), readSecret(family)]).toEqual([[], secret]);
});

test('a lobby that is open in another tab is not cleared, and one whose tab crashed is', async () => {
  const unlock = lockSlot(await store('open', 'lobby', 0, { shared: true }), () => {});
  writeLocal(keyOf('tab', await store('crashed', 'lobby', 0, { shared: true })), { id: 'gone' });
  await clearOldRooms(31 * DAY);
  unlock();
  expect(listed()).toEqual(['open']);
});

test("removing a room removes its keys and its second tabs' players too, and no other room", async () => {
  await store('a:-b', 'playing', 1, { shared: true });
  await store('a:-b', 'playing', 1, { shared: true, player: 1 });
  await store('b', 'playing', 1);
  await removeRoom('a:-b');
  await removeRoom('a:-b');
  expect(await everything()).toEqual([
    'omi:identity:0:b',
    'omi:recent:0:b',
    'omi:summary:0:b',
    'omi:document:0:b',
  ]);
});

test("a reset erases unlisted keys and databases too, and nothing that is not a room's", async () => {
  await store('cleared', 'over', 0, { shared: true });
  await clearOldRooms(31 * DAY);
  await store('listed', 'playing', 1);
  await makeDatabase('omi:document:0:keyless');
  await makeDatabase('another app');
  writeLocal('omi:settings', {});
  await eraseRooms();
  expect(await everything()).toEqual(['omi:settings', 'another app']);
});
