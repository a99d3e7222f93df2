import { IndexeddbPersistence, PREFERRED_TRIM_SIZE, storeState } from 'y-indexeddb';
import * as Y from 'yjs';
import { STORED_FORMAT } from './local.ts';

const OPEN_MS = 5000;
const RETRY_MS = 8000;
/** How many updates are stored singly before they are merged into one row. */
const MERGE_AFTER = 24;
/** A merged row is merged again until it is this large. Many rows load slowly, and large ones merge slowly. */
const ROW_BYTES = 200_000;

/** Rows that hold nothing but what the document has gained since a state vector. */
interface Run {
  readonly since: Uint8Array;
  readonly rows: IDBValidKey[];
}

/**
 * Keeps a Y.Doc in IndexedDB. y-indexeddb loads and trims it. The writing is done here, since its own reports no
 * failure, and throws inside Yjs once the database is closed, which silences the document.
 */
export class StoredDocument {
  saving = true;
  private db: IDBDatabase | null = null;
  private persistence: IndexeddbPersistence | null = null;
  private run: Run | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  constructor(
    private readonly name: string,
    private readonly doc: Y.Doc,
    private readonly onChange: () => void,
  ) {}

  /** Loads what is stored into the document, and stores each change after that. Never rejects, and does not wait for ever. */
  async open(): Promise<void> {
    await this.connect();
    // While anything listens, Yjs encodes all that is loaded over again.
    if (!this.closed) this.doc.on('update', this.store);
  }

  private async connect(): Promise<void> {
    // Opened here first, because the library's `whenSynced` never settles if that cannot be done.
    const db = await openDatabase(this.name);
    if (!db) return this.fail();
    if (this.closed) return db.close();
    this.db = db;
    this.run = null;
    const failed = new Promise<void>((resolve) => {
      db.onabort =
        db.onclose =
        db.onversionchange =
          () => {
            if (this.db === db) this.fail();
            resolve();
          };
    });
    // After a failure, the document holds what the database has missed.
    const caughtUp = this.saving
      ? null
      : this.write('updates', (store) => store.add(Y.encodeStateAsUpdate(this.doc)));
    caughtUp?.addEventListener('complete', () => this.setSaving(this.db === db));
    if (!this.persistence) await Promise.race([failed, this.load()]);
    this.startRun();
    this.keep('format', STORED_FORMAT);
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
    clearTimeout(this.timer);
    this.doc.off('update', this.store);
    this.db?.close();
    this.db = null;
    void this.persistence?.destroy();
  }

  private async load(): Promise<void> {
    const persistence = (this.persistence = new IndexeddbPersistence(this.name, this.doc));
    this.doc.off('update', persistence._storeUpdate);
    const db = await persistence._db;
    // The library writes a row as it loads. A full disk aborts that, but only once the rows have been read.
    await new Promise((resolve) => {
      void persistence.whenSynced.then(resolve);
      db.onabort = db.onclose = resolve;
    });
    if (!persistence.synced) {
      this.persistence = null;
      return this.fail();
    }
    // Each visit can leave some rows unmerged.
    setTimeout(() => {
      if (this.db && persistence._dbsize > PREFERRED_TRIM_SIZE)
        storeState(persistence).catch(() => undefined);
    }, RETRY_MS);
  }

  private readonly store = (update: Uint8Array, origin: unknown): void => {
    if (!(origin instanceof IndexeddbPersistence)) this.addRow(update, []);
  };

  private startRun(): void {
    this.run = { since: Y.encodeStateVector(this.doc), rows: [] };
  }

  private addRow(update: Uint8Array, replaced: readonly IDBValidKey[]): void {
    const { run } = this;
    this.write('updates', (store) => {
      const row = store.add(update);
      for (const key of replaced) store.delete(key);
      // The key of a row that is not committed may yet be given to another.
      store.transaction.oncomplete = () => {
        if (run && run === this.run && run.rows.push(row.result) > MERGE_AFTER) this.merge(run);
      };
    });
  }

  private merge({ since, rows }: Run): void {
    const merged = Y.encodeStateAsUpdate(this.doc, since);
    this.addRow(merged, rows.splice(0));
    if (merged.length > ROW_BYTES) this.startRun();
  }

  private write(storeName: string, change: (store: IDBObjectStore) => void): IDBTransaction | null {
    if (!this.db) return null;
    try {
      const transaction = this.db.transaction(storeName, 'readwrite');
      change(transaction.objectStore(storeName));
      return transaction;
    } catch {
      this.fail();
      return null;
    }
  }

  private fail(): void {
    this.db?.close();
    this.db = null;
    this.setSaving(false);
    clearTimeout(this.timer);
    if (!this.closed) this.timer = setTimeout(() => void this.connect(), RETRY_MS);
  }

  private setSaving(saving: boolean): void {
    if (saving === this.saving) return;
    this.saving = saving;
    this.onChange();
  }
}

/** Makes the stores as y-indexeddb would. Null if storage is blocked, or does not answer. */
function openDatabase(name: string): Promise<IDBDatabase | null> {
  return new Promise<IDBDatabase | null>((resolve) => {
    setTimeout(resolve, OPEN_MS, null);
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('updates', { autoIncrement: true });
      request.result.createObjectStore('custom');
    };
    request.onerror = () => resolve(null);
    request.onsuccess = () => {
      // One that opens too late is never used, and must not hold up the room's removal.
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  }).catch(() => null);
}
