import { afterEach, describe, expect, test, vi } from 'vitest';
import { SlotStorage } from '../../src/room/stored/slot-storage.ts';
import { writeLocal } from '../../src/storage/local.ts';
import { eraseGame, keyOf, readSecret } from '../../src/storage/slots.ts';
import { isOpenElsewhere } from '../../src/storage/tab-lock.ts';
import { disk, fillDatabases } from './fake-browser.ts';

const SLOT = { room: 'secretname', player: 0 };
const recentAt = (head) => ({ head, checked: [], own: [{ key: `1/card/${head}`, text: 'signed' }] });
const tabs = [];

async function openTab() {
  const log = [];
  const storage = new SlotStorage(SLOT, (event) => log.push(event));
  tabs.push(storage);
  return { storage, log, ...(await storage.load()) };
}

async function reload(tab) {
  tab.storage.close();
  return openTab();
}

afterEach(() => tabs.splice(0).forEach((storage) => storage.close()));

test('a full localStorage keeps the last `recent` whole, is logged once, and is made up for by the next write', async () => {
  const tab = await openTab();
  tab.keepRecent(recentAt('a'));
  disk.isFull = true;
  tab.keepRecent(recentAt('b'));
  tab.keepRecent(recentAt('c'));
  expect([tab.storage.saving, tab.log]).toEqual([false, ['storage: recent records not written']]);
  expect(JSON.parse(localStorage[keyOf('recent', SLOT)])).toEqual({ version: 1, ...recentAt('a') });
  disk.isFull = false;
  tab.keepRecent(recentAt('d'));
  expect(tab.storage.saving).toBe(true);
  expect((await reload(tab)).recent).toEqual(recentAt('d'));
});

test('a secret that could not be stored at first is stored once there is room', async () => {
  disk.isFull = true;
  const tab = await openTab();
  expect([tab.storage.saving, readSecret(SLOT), tab.log]).toEqual([
    false,
    null,
    ['storage: key not written'],
  ]);
  disk.isFull = false;
  tab.keepRecent(recentAt('a'));
  expect(tab.storage.saving).toBe(true);
  expect((await reload(tab)).secret).toEqual(tab.secret);
});

test("a failure of the database is logged without the room's name, and `recent` is still written", async () => {
  const tab = await openTab();
  fillDatabases();
  tab.map.set('key', 'text');
  await vi.waitUntil(() => !tab.storage.saving);
  tab.keepRecent(recentAt('a'));
  expect(tab.log).toEqual(['storage: database failed (abort)']);
  vi.restoreAllMocks();
  expect((await reload(tab)).recent).toEqual(recentAt('a'));
});

test.each(['{"version":1}', '{"version":1,"head":null,"checked":[],"own":[7]}', '{"vers'])(
  'a `recent` that reads %s is left out',
  async (text) => {
    localStorage[keyOf('recent', SLOT)] = text;
    expect((await openTab()).recent).toBeNull();
  },
);

test.each([
  ['both tabs', true, true],
  ['the first tab', true, false],
  ['the second tab', false, true],
])(
  'one key is never open in two tabs, though localStorage is too full for %s to lock it',
  async (_, ...isFull) => {
    (await openTab()).storage.close();
    disk.isFull = isFull[0];
    const first = await openTab();
    disk.isFull = isFull[1];
    if (disk.isFull) expect(await isOpenElsewhere(SLOT)).toBe(true);
    const second = await openTab();
    await vi.waitUntil(() => first.storage.isDisplaced);
    disk.isFull = false;
    first.keepRecent(recentAt('late'));
    expect([second.storage.isDisplaced, localStorage[keyOf('recent', SLOT)]]).toEqual([false, undefined]);
  },
);

describe('whether the player may have forgotten something that they signed', () => {
  function sign(tab, head) {
    tab.map.set(head, 'signed');
    tab.keepRecent(recentAt(head));
  }
  const [hide, show] = [true, false].map((isHidden) => () => {
    document.hidden = isHidden;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  /** Ends a page without any event, as when a phone discards it. */
  const discard = ({ storage }) => {
    storage.isDisplaced = true;
  };
  const failRecent = (tab) => {
    disk.isFull = true;
    sign(tab, 'b');
    disk.isFull = false;
  };
  const failRemovalsToo = (tab) => {
    disk.isReadOnly = true;
    sign(tab, 'b');
    disk.isReadOnly = false;
  };
  const failDatabase = async (tab) => {
    const makeRoom = fillDatabases();
    sign(tab, 'b');
    await vi.waitUntil(() => !tab.storage.saving);
    makeRoom();
  };
  const evictDatabase = ({ storage }) => {
    storage.close();
    indexedDB.deleteDatabase(keyOf('document', SLOT));
  };

  async function playedTab() {
    const tab = await openTab();
    expect(tab.mayHaveForgotten).toBe(false);
    writeLocal(keyOf('summary', SLOT), {});
    sign(tab, 'a');
    return tab;
  }

  test.each([
    ['the page is closed', false, []],
    ['the page is hidden and discarded', false, [hide, discard]],
    ['a failed write is made up for', false, [failRecent, (tab) => sign(tab, 'c')]],
    ['the page crashes', true, [discard]],
    ['a hidden page signs and is discarded', true, [hide, (tab) => sign(tab, 'b'), discard]],
    ['`recent` is not written', true, [failRecent]],
    ['a hidden page fails to write `recent`', true, [hide, failRecent]],
    ['a page that is shown again can neither write nor remove', true, [hide, show, failRemovalsToo]],
    ['the mark cannot be removed on opening', true, [hide, () => (disk.isReadOnly = true)]],
    ['the database is not written', true, [failDatabase]],
    ['the database is evicted', true, [evictDatabase]],
    ['the room is cleared and its key kept', true, [({ storage }) => storage.close(), () => eraseGame(SLOT)]],
  ])('after %s: %s', async (_, expected, steps) => {
    const tab = await playedTab();
    for (const step of steps) await step(tab);
    expect((await reload(tab)).mayHaveForgotten).toBe(expected);
  });

  test('the doubt lasts through reloads until the table has caught up', async () => {
    let tab = await playedTab();
    failRecent(tab);
    tab = await reload(await reload(tab));
    expect(tab.mayHaveForgotten).toBe(true);
    tab.storage.hasCaughtUp = () => true;
    expect((await reload(tab)).mayHaveForgotten).toBe(false);
  });
});
