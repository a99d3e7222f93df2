import { IndexeddbPersistence, PREFERRED_TRIM_SIZE, storeState } from 'y-indexeddb';
import * as Y from 'yjs';
import { STORED_FORMAT } from './local.ts';

const OPEN_MS = 5000;
const RETRY_MS = 8000;
/** How many updates are stored singly before they are merged into one row. */
const MERGE_AFTER = 64;

/**
 * Keeps a Y.Doc in IndexedDB. y-indexeddb lays out the database and loads it. The writing is done here, since
 * its own reports no failure, and throws inside Yjs once the database is closed, which silences the document.
 */
export class StoredDocument {
  saving = true;
  private persistence: IndexeddbPersistence | null = null;
  private loose: { readonly update: Uint8Array; readonly row: IDBRequest<IDBValidKey> }[] = [];
  private retry: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  constructor(
    private readonly name: string,
    private readonly doc: Y.Doc,
    private readonly onChange: () => void,
  ) {
    doc.on('update', this.store);
  }

  /** Loads what is stored into the document. Never rejects, and does not wait for ever. */
  async open(): Promise<void> {
    if (!(await canOpen(this.name))) return this.fail();
    if (this.closed) return;
    // On opening, the library stores whatever the document already holds: that catches up after a failure.
    const persistence = (this.persistence = new IndexeddbPersistence(this.name, this.doc));
    this.doc.off('update', persistence._storeUpdate);
    const db = await persistence._db;
    this.loose = [];
    const isLoaded = await new Promise<boolean>((resolve) => {
      void persistence.whenSynced.then(() => resolve(true));
      db.onabort = db.onclose = () => {
        resolve(false);
        if (this.persistence === persistence) this.fail();
      };
    });
    if (!isLoaded) return;
    this.keep('format', STORED_FORMAT);
    this.setSaving(this.persistence === persistence);
    // Each visit can leave some rows unmerged. The library counts them just after it has loaded them.
    setTimeout(() => {
      if (this.saving && !this.closed && persistence._dbsize > PREFERRED_TRIM_SIZE) {
        storeState(persistence).catch(() => undefined);
      }
    }, RETRY_MS);
  }

  /** A value kept beside the document, or null. */
  async kept<T>(key: string): Promise<T | null> {
    return ((await this.persistence?.get(key).catch(() => null)) ?? null) as T | null;
  }

  keep(key: string, value: unknown): void {
    this.write('custom', (store) => store.put(value, key));
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.retry);
    this.doc.off('update', this.store);
    void this.persistence?.destroy();
  }

  private readonly store = (update: Uint8Array, origin: unknown): void => {
    if (origin === this.persistence && origin !== null) return;
    this.write('updates', (store) => {
      this.loose.push({ update, row: store.add(update) });
      const done = this.loose.filter(({ row }) => row.readyState === 'done');
      if (done.length < MERGE_AFTER) return;
      this.loose = this.loose.slice(done.length);
      store.add(Y.mergeUpdates(done.map((each) => each.update)));
      for (const { row } of done) store.delete(row.result);
    });
  };

  private write(storeName: string, change: (store: IDBObjectStore) => void): void {
    const db = this.persistence?.db;
    if (!db || this.closed) return;
    try {
      change(db.transaction(storeName, 'readwrite').objectStore(storeName));
    } catch {
      this.fail();
    }
  }

  private fail(): void {
    void this.persistence?.destroy();
    this.persistence = null;
    this.setSaving(false);
    clearTimeout(this.retry);
    if (!this.closed) this.retry = setTimeout(() => void this.open(), RETRY_MS);
  }

  private setSaving(saving: boolean): void {
    if (saving === this.saving) return;
    this.saving = saving;
    this.onChange();
  }
}

/** Tries the database first, because y-indexeddb's `whenSynced` never settles if it cannot be opened. */
function canOpen(name: string): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    setTimeout(resolve, OPEN_MS, false);
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('updates', { autoIncrement: true });
      request.result.createObjectStore('custom');
    };
    request.onerror = () => resolve(false);
    request.onsuccess = () => {
      request.result.close();
      resolve(true);
    };
  }).catch(() => false);
}
