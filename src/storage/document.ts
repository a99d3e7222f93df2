// Keeps a room's Y.Doc in IndexedDB. This is the only file that uses y-indexeddb, and it relies on three of the
// library's private fields: `_db`, `_dbsize` and `_storeUpdate`. tests/room/y-indexeddb.test.ts pins them down.
import { IndexeddbPersistence, PREFERRED_TRIM_SIZE, storeState } from 'y-indexeddb';
import * as Y from 'yjs';
import { STORED_FORMAT } from './local.ts';

/** How long the database may take to open before the game goes on without it. */
const OPEN_MS = 5000;
const RETRY_MS = 8000;
/** Rewriting the whole database is slow, so it waits until the page has finished opening. */
const TRIM_AFTER_MS = 8000;
/** How many updates are stored singly before they are merged into one row. */
const MERGE_AFTER = 24;
/** A merged row is merged again until it is this large. Many rows load slowly, and large ones merge slowly. */
const ROW_BYTES = 200_000;

/** The rows written since the document was at the state vector `since`. One update can replace them all. */
interface Batch {
  readonly since: Uint8Array;
  readonly rows: IDBValidKey[];
}

export interface StoredDocumentEvents {
  /** `saving` or `isLoaded` has changed. */
  onChange(): void;
  /** `cause` is a fixed phrase or an error's name, never a room's name or content. */
  onFailure(cause: string): void;
}

/**
 * y-indexeddb loads and trims the document, but the writing is done here. The library's own writer reports no
 * failure, and once the database is closed it throws inside Yjs, which then stops emitting updates.
 *
 * After any failure the database is closed and opened again later, and the whole document is written to it.
 */
export class StoredDocument {
  /** False from a failure until the database has caught up again. */
  saving = true;
  /** False until what is stored has been read into the document. Until then the room may look emptier than it is. */
  isLoaded = false;
  private db: IDBDatabase | null = null;
  private persistence: IndexeddbPersistence | null = null;
  private batch: Batch | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;

  constructor(
    private readonly name: string,
    private readonly doc: Y.Doc,
    private readonly events: StoredDocumentEvents,
  ) {}

  /** Loads what is stored into the document, and stores each change after that. Never rejects, and does not wait for ever. */
  async open(): Promise<void> {
    await this.connect();
    // Listening starts only now: with a listener, Yjs would encode everything that it loads as a new update.
    if (!this.closed) this.doc.on('update', this.store);
  }

  private async connect(): Promise<void> {
    // Opened here before the library tries, because its `whenSynced` never settles if opening fails.
    const db = await openDatabase(this.name);
    if (!db) return this.fail('not opened');
    if (this.closed) return db.close();
    this.db = db;
    this.batch = null;
    const failed = new Promise<void>((resolve) => {
      db.onabort =
        db.onclose =
        db.onversionchange =
          ({ type, target }: Event) => {
            const error = target instanceof IDBTransaction ? target.error : null;
            if (this.db === db) this.fail(error?.name ?? type);
            resolve();
          };
    });
    // After a failure, writing the whole document makes up for every update that was missed.
    const caughtUp = this.saving
      ? null
      : this.write('updates', (store) => store.add(Y.encodeStateAsUpdate(this.doc)));
    caughtUp?.addEventListener('complete', () => this.setSaving(this.db === db));
    if (!this.persistence) await Promise.race([failed, this.load()]);
    this.startBatch();
    this.keep('format', STORED_FORMAT);
  }

  /** Reads a value that `keep` stored beside the document. Null if there is none, or it cannot be read. */
  async kept<T>(key: string): Promise<T | null> {
    return ((await this.persistence?.get(key).catch(() => null)) ?? null) as T | null;
  }

  keep(key: string, value: unknown): void {
    this.write('custom', (store) => store.put(value, key));
  }

  /** Replaces every row with one, in a single transaction. */
  rewrite(): void {
    if (!this.isLoaded) return;
    this.write('updates', (store) => {
      store.clear();
      store.add(Y.encodeStateAsUpdate(this.doc));
    });
    this.startBatch();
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
      return this.fail('not loaded');
    }
    this.isLoaded = true;
    this.events.onChange();
    // Each visit leaves a few rows unmerged. When there are too many, the library rewrites them as one.
    setTimeout(() => {
      if (this.db && persistence._dbsize > PREFERRED_TRIM_SIZE)
        storeState(persistence).catch(() => undefined);
    }, TRIM_AFTER_MS);
  }

  private readonly store = (update: Uint8Array, origin: unknown): void => {
    if (!(origin instanceof IndexeddbPersistence)) this.addRow(update, []);
  };

  private startBatch(): void {
    this.batch = { since: Y.encodeStateVector(this.doc), rows: [] };
  }

  private addRow(update: Uint8Array, replaced: readonly IDBValidKey[]): void {
    const { batch } = this;
    this.write('updates', (store) => {
      const row = store.add(update);
      for (const key of replaced) store.delete(key);
      // Only a committed row joins the batch: the key of an aborted one may be given to another row.
      store.transaction.oncomplete = () => {
        if (batch && batch === this.batch && batch.rows.push(row.result) > MERGE_AFTER) this.merge(batch);
      };
    });
  }

  private merge({ since, rows }: Batch): void {
    const merged = Y.encodeStateAsUpdate(this.doc, since);
    this.addRow(merged, rows.splice(0));
    if (merged.length > ROW_BYTES) this.startBatch();
  }

  private write(storeName: string, change: (store: IDBObjectStore) => void): IDBTransaction | null {
    if (!this.db) return null;
    try {
      const transaction = this.db.transaction(storeName, 'readwrite');
      change(transaction.objectStore(storeName));
      return transaction;
    } catch (error) {
      this.fail(error instanceof Error ? error.name : 'not written');
      return null;
    }
  }

  private fail(cause: string): void {
    this.events.onFailure(cause);
    this.db?.close();
    this.db = null;
    this.setSaving(false);
    clearTimeout(this.timer);
    if (!this.closed) this.timer = setTimeout(() => void this.connect(), RETRY_MS);
  }

  private setSaving(saving: boolean): void {
    if (saving === this.saving) return;
    this.saving = saving;
    this.events.onChange();
  }
}

/** Opens the database, with the same object stores as y-indexeddb makes. Null if storage is blocked or does not answer. */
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
      // A connection that opens after the time-out is never used or closed, and must not block deleting the database.
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  }).catch(() => null);
}
