// Just enough of a browser for storage/ and room/stored/ to run in Node.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, vi } from 'vitest';

/** While `isFull`, localStorage refuses every write but a removal. While `isReadOnly`, it refuses those too. */
export const disk = { isFull: false, isReadOnly: false };

const storageMethods = {
  getItem(key) {
    return this[key] ?? null;
  },
  setItem(key, value) {
    if (disk.isFull || disk.isReadOnly) throw new DOMException('Full', 'QuotaExceededError');
    this[key] = value;
  },
  removeItem(key) {
    if (disk.isReadOnly) throw new DOMException('Read-only', 'UnknownError');
    delete this[key];
  },
};

beforeEach(() => {
  disk.isFull = disk.isReadOnly = false;
  vi.stubGlobal('localStorage', Object.create(storageMethods));
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('document', new EventTarget());
  vi.stubGlobal('addEventListener', () => {});
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

export const databaseNames = async () => (await indexedDB.databases()).map(({ name }) => name).sort();

/** Makes every row that is added abort its transaction, as a full disk does. Returns the way to undo that. */
export function fillDatabases() {
  const { add } = IDBObjectStore.prototype;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (...args) {
    const request = add.apply(this, args);
    request.addEventListener('success', () => this.transaction.abort());
    return request;
  });
  return () => spy.mockRestore();
}
