import * as Y from 'yjs';
import { roomId } from '../../../src/room/room-name.ts';
import { summaryOf } from '../../../src/room/stored/room-summary.ts';
import { CHECKPOINT_KEY } from '../../../src/room/stored/slot-storage.ts';
import { keyOf } from '../../../src/storage/slots.ts';
import { ROOM } from '../../sim/phone.ts';

const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** Everything that a page has stored for a room: all of localStorage, and the rows of the room's database. */
export async function storedBy(page, room) {
  const slot = { room: roomId(room), player: 0 };
  const { local, rows } = await page.evaluate(
    async (name) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const db = await done(indexedDB.open(name));
      const rows = await done(db.transaction('updates').objectStore('updates').getAll());
      db.close();
      return { local: { ...localStorage }, rows: rows.map((row) => [...row]) };
    },
    keyOf('document', slot),
  );
  const secret = Uint8Array.from(JSON.parse(local[keyOf('identity', slot)]).secret);
  return { local, secret, updates: rows.map((row) => Uint8Array.from(row)) };
}

/** Gives a page the storage that a simulated phone has built up, in rows of the size that the page itself leaves. */
export async function inherit(page, base, phone, shared) {
  const slot = { room: ROOM, player: 0 };
  const { updates, recent, checkpoint } = phone.stored;
  const rows = [];
  for (let at = 0; at < updates.length; at += 300)
    rows.push(base64(Y.mergeUpdates(updates.slice(at, at + 300))));
  const local = {
    [keyOf('identity', slot)]: { secret: [...phone.secret] },
    [keyOf('summary', slot)]: {
      ...summaryOf(ROOM, shared ? 'shared' : 'solo', phone.view),
      playedAt: Date.now(),
    },
    [keyOf('recent', slot)]: recent,
    [keyOf('complete', slot)]: {},
  };
  await page.goto(`${base}healthz`);
  await page.evaluate(
    async ({ name, local, rows, checkpoint, checkpointKey }) => {
      for (const [key, value] of Object.entries(local))
        localStorage[key] = JSON.stringify({ version: 1, ...value });
      const request = indexedDB.open(name);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('updates', { autoIncrement: true });
        for (const row of rows) store.add(Uint8Array.from(atob(row), (letter) => letter.charCodeAt(0)));
        request.result.createObjectStore('custom').put(JSON.parse(checkpoint), checkpointKey);
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    },
    {
      name: keyOf('document', slot),
      local,
      rows,
      checkpoint: JSON.stringify(checkpoint),
      checkpointKey: CHECKPOINT_KEY,
    },
  );
}

/** The records in a player's stored document, as pairs of key and text. */
export async function recordsStoredBy({ page, room }) {
  const doc = new Y.Doc();
  for (const update of (await storedBy(page, room)).updates) Y.applyUpdate(doc, update);
  return [...doc.getMap('table')];
}

/** The rounds of which a player's browser holds a card. */
export async function roundsStoredBy(player) {
  const cards = (await recordsStoredBy(player)).filter(([key]) => key.includes('/card/'));
  return [...new Set(cards.map(([key]) => parseInt(key)))].sort((a, b) => a - b);
}
