// Keeps a save file of each finished match. A room forgets its old rounds, so one could not be made later.
import { del, get, getAllKeys, openDB, put, transact } from 'lib0/indexeddb';
import { eraseDatabase } from './slots.ts';

const DATABASE = 'omi:saves';
const STORE = 'saves';
const VERSION = 1;

export interface KeptSave {
  readonly fileName: string;
  readonly text: string;
}

async function withStore<T>(use: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const db = await openDB(DATABASE, (fresh) => fresh.createObjectStore(STORE));
  try {
    return await use(transact(db, [STORE])[0] as IDBObjectStore);
  } finally {
    db.close();
  }
}

/** Once there are more than `most`, those whose ids are not `listed` are erased. Rejects if storage is blocked or full. */
export const keepSave = (
  id: string,
  save: KeptSave,
  listed: readonly string[],
  most: number,
): Promise<void> =>
  withStore(async (store) => {
    await put(store, JSON.stringify({ version: VERSION, ...save }), id);
    const ids = (await getAllKeys(store)) as string[];
    for (const old of ids.length > most ? ids : [])
      if (old !== id && !listed.includes(old)) await del(store, old);
  });

/** Null if there is none, or it cannot be read. */
export const readKeptSave = (id: string): Promise<KeptSave | null> =>
  withStore(async (store) => {
    const { version, fileName, text } = JSON.parse((await get(store, id)) as string) as Record<
      string,
      unknown
    >;
    const isSound = version === VERSION && typeof fileName === 'string' && typeof text === 'string';
    return isSound ? { fileName, text } : null;
  }).catch(() => null);

export const eraseKeptSaves = (): Promise<unknown> => eraseDatabase(DATABASE);
