import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Log } from './options.ts';

/** A room's file is this line, then its Yjs updates, each after its length as four big-endian bytes. */
const HEADER = Buffer.from('omi room 1\n');
const FILE_NAME = /^[a-f\d]{64}\.room(\.unreadable|\.new)?$/;
const DAY_MS = 24 * 3600 * 1000;

function lengthOf(update: Uint8Array): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(update.length);
  return length;
}

/**
 * Keeps rooms on disk. Each update is appended before it is acknowledged, so killing the process loses
 * nothing. A disk that fails is reported, and the rooms go on in memory.
 */
export class RoomFiles {
  #lastFailure = '';

  /** Throws if the directory cannot be made or written to. */
  constructor(
    private readonly directory: string,
    private readonly keep: { readonly days: number; readonly bytes: number },
    private readonly log: Log,
  ) {
    fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
    fs.accessSync(directory, fs.constants.W_OK);
    this.expire();
  }

  /** Hands each of a room's updates to `apply`. A file that cannot be used is set aside, never overwritten. */
  read(room: string, apply: (update: Uint8Array) => void): void {
    const path = this.#pathOf(room);
    this.#attempt(() => {
      if (!fs.existsSync(path)) return;
      const bytes = fs.readFileSync(path);
      let at = 0;
      try {
        if (!HEADER.subarray(0, bytes.length).equals(bytes.subarray(0, HEADER.length))) {
          throw new Error('Another format.');
        }
        if (bytes.length >= HEADER.length) at = HEADER.length;
        while (at > 0 && at + 4 <= bytes.length && at + 4 + bytes.readUInt32BE(at) <= bytes.length) {
          const end = at + 4 + bytes.readUInt32BE(at);
          apply(bytes.subarray(at + 4, end));
          at = end;
        }
      } catch {
        fs.copyFileSync(path, `${path}.unreadable`);
        this.log("A room's file is damaged or from a newer version. A copy is kept, ending in .unreadable.");
      }
      // Whatever is left is unreadable, or an update cut short by a power failure. The pages send it again.
      if (at < bytes.length) fs.truncateSync(path, at);
    });
  }

  append(room: string, update: Uint8Array): void {
    this.#attempt(() => {
      const file = fs.openSync(this.#pathOf(room), 'a', 0o600);
      const { size } = fs.fstatSync(file);
      const length = lengthOf(update);
      try {
        fs.appendFileSync(file, Buffer.concat(size === 0 ? [HEADER, length, update] : [length, update]));
      } catch (error) {
        fs.ftruncateSync(file, size);
        throw error;
      } finally {
        fs.closeSync(file);
      }
    });
  }

  /** Replaces a room's file with one update. Whenever the power fails, the old file or the new one is whole. */
  replace(room: string, update: Uint8Array): void {
    const path = this.#pathOf(room);
    this.#attempt(() => {
      const bytes = Buffer.concat([HEADER, lengthOf(update), update]);
      fs.writeFileSync(`${path}.new`, bytes, { mode: 0o600, flush: true });
      fs.renameSync(`${path}.new`, path);
    });
  }

  /** Removes the rooms that have not changed for too long, then the oldest until the rest fit. */
  expire(): void {
    this.#attempt(() => {
      const files = fs
        .readdirSync(this.directory)
        .filter((name) => FILE_NAME.test(name))
        .map((name) => ({ path: join(this.directory, name), ...fs.statSync(join(this.directory, name)) }))
        .sort((a, b) => b.mtimeMs - a.mtimeMs);
      let total = 0;
      for (const { path, size, mtimeMs } of files) {
        // Even a tiny file takes a block.
        total += Math.max(size, 4096);
        if (total > this.keep.bytes || Date.now() - mtimeMs > this.keep.days * DAY_MS) fs.rmSync(path);
      }
    });
  }

  #pathOf(room: string): string {
    return join(this.directory, `${createHash('sha256').update(room).digest('hex')}.room`);
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      const { code = 'unknown error' } = error as NodeJS.ErrnoException;
      if (code !== this.#lastFailure) this.log(`Cannot keep rooms in ${this.directory} (${code}).`);
      this.#lastFailure = code;
    }
  }
}
