import { Document, OutgoingMessage } from '@hocuspocus/server';
import * as Y from 'yjs';
import { dropTombstones } from '../net/deletions.ts';
import type { Bus } from './bus.ts';
import { CLOSE, ConnectionRefusal, type Client } from './client.ts';
import { MB, type Limits } from './options.ts';
import type { RoomFiles } from './room-files.ts';
import { estimateUpdateSize } from './update-size.ts';

/** The first byte of what servers send each other about a room. `ask` and `askBack` carry a state vector. */
const SHARED = { update: 0, note: 1, ask: 2, askBack: 3 };
/** Yjs merges updates that wait for a missing one at a cost that grows with their size. */
const MOST_PENDING_BYTES = 1 * MB;
/** Most single records are smaller. */
const SMALL_UPDATE_BYTES = 1024;
/** Shrinking encodes the whole room, so it follows a deletion no sooner than this. */
const SHRINK_AFTER_MS = 1000;

/** A length as lib0 writes it, without the buffers that its encoder would allocate for each message. */
function lengthPrefix({ length }: Uint8Array): Uint8Array {
  const bytes = [];
  for (; length > 127; length >>>= 7) bytes.push(128 | (length & 127));
  return Uint8Array.of(...bytes, length);
}

/** What a room needs from the collection that holds it. */
export interface RoomOwner {
  readonly limits: Limits;
  readonly bus: Bus | null;
  readonly files: RoomFiles | null;
  /** Called before a room grows. May close other rooms, or throw a `ConnectionRefusal`. */
  makeSpace(room: RelayRoom, bytes: number): void;
  resized(bytes: number): void;
  drop(room: RelayRoom, reason: string): void;
}

/** One document on the relay, with the clients, the file and the other servers that share it. */
export class RelayRoom {
  readonly clients = new Set<Client>();
  readonly document: Document;
  /** When the last client left. */
  emptySince = performance.now();
  /** Estimated bytes of memory: of applied updates, and of those that wait for a missing one. */
  #applied = 0;
  #pending = 0;
  /** The answer to each update. */
  readonly acknowledgement: Buffer;
  /** What every message that carries an update begins with. */
  readonly #updateHeader: Uint8Array;
  readonly #channel: string;
  #shrinkTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly name: string,
    private readonly owner: RoomOwner,
  ) {
    this.#channel = `relay:${name}`;
    // Building each message with the library's encoder would allocate several buffers.
    this.acknowledgement = Buffer.from(new OutgoingMessage(name).writeSyncStatus(true).toUint8Array());
    const emptyUpdate = new OutgoingMessage(name).createSyncMessage().writeUpdate(new Uint8Array());
    this.#updateHeader = emptyUpdate.toUint8Array().subarray(0, -1);
    this.document = new Document(name);
    // Awareness is not relayed, and its timer would tick in every room.
    this.document.awareness.destroy();
    this.document.on('update', (update: Uint8Array, origin: unknown, _doc, { deleteSet }) => {
      this.#changed(update, origin);
      if (deleteSet.clients.size > 0)
        this.#shrinkTimer ??= setTimeout(() => this.#shrink(), SHRINK_AFTER_MS).unref();
    });
  }

  get bytes(): number {
    return this.#applied + this.#pending;
  }

  load(): void {
    const { files, bus } = this.owner;
    files?.read(this.name, (update) => Y.applyUpdate(this.document, update, files));
    this.#measurePending();
    bus?.join(this.#channel, {
      hear: (message) => this.#hear(message[0], message.subarray(1)),
      live: () => this.#share(SHARED.ask, Y.encodeStateVector(this.document)),
    });
  }

  /** Throws if the update is malformed or does not fit. */
  apply(update: Uint8Array, origin: Client | Bus): void {
    const { document, owner } = this;
    const { all, fresh } = estimateUpdateSize(update, (author) => Y.getState(document.store, author));
    if (fresh === 0) return;
    if (Math.max(all, this.bytes + fresh) > owner.limits.roomBytes) {
      throw new ConnectionRefusal(CLOSE.tooBig, 'The room is too large.');
    }
    owner.makeSpace(this, fresh);
    // Yjs keeps views into the bytes that it is given, so give it a copy: of the new part alone, if that is worth finding.
    const news =
      update.length < SMALL_UPDATE_BYTES
        ? Uint8Array.from(update)
        : Y.diffUpdate(update, Y.encodeStateVector(document));
    try {
      Y.applyUpdate(document, news, origin);
    } catch (error) {
      // A document that threw in mid-transaction cannot be trusted again. The pages bring their copies back.
      owner.drop(this, 'The room was reset after a malformed update.');
      throw error;
    }
    this.#measurePending();
  }

  /** Passes a stateless message on as it came. */
  pass(note: Buffer, from: Client | null): void {
    for (const client of this.clients) if (client !== from) client.send(note);
    if (from) this.#share(SHARED.note, note);
  }

  close(reason: string): void {
    clearTimeout(this.#shrinkTimer);
    for (const client of this.clients) client.refuse(CLOSE.tryLater, reason);
    this.owner.bus?.leave(this.#channel);
    this.owner.resized(-this.bytes);
    this.document.destroy();
  }

  #changed(update: Uint8Array, origin: unknown): void {
    const { files, bus } = this.owner;
    const { fresh } = estimateUpdateSize(update);
    this.#applied += fresh;
    this.owner.resized(fresh);
    if (origin === files) return;
    files?.append(this.name, update);
    const message = Buffer.concat([this.#updateHeader, lengthPrefix(update), update]);
    // The sender is normally skipped. But an update may release waiting ones, which its sender may lack.
    const skipped = this.#pending > 0 ? undefined : origin;
    for (const client of this.clients) if (client !== skipped) client.send(message);
    if (bus !== skipped) this.#share(SHARED.update, update);
  }

  /** Gives back the memory and the disk that deleted records took. */
  #shrink(): void {
    this.#shrinkTimer = undefined;
    dropTombstones(this.document);
    const whole = Y.encodeStateAsUpdate(this.document);
    const applied = Math.max(0, estimateUpdateSize(whole).all - this.#pending);
    this.owner.resized(applied - this.#applied);
    this.#applied = applied;
    this.owner.files?.replace(this.name, whole);
  }

  #measurePending(): void {
    const { store } = this.document;
    const structs = store.pendingStructs && Y.convertUpdateFormatV2ToV1(store.pendingStructs.update);
    let pending = (structs ? estimateUpdateSize(structs).all : 0) + (store.pendingDs?.length ?? 0);
    if (pending > MOST_PENDING_BYTES) {
      // Nothing is lost: whoever sent them offers them again at the next exchange of state vectors.
      store.pendingStructs = store.pendingDs = null;
      pending = 0;
    }
    this.owner.resized(pending - this.#pending);
    this.#pending = pending;
  }

  #share(kind: number, bytes: Uint8Array): void {
    this.owner.bus?.publish(this.#channel, Buffer.concat([Uint8Array.of(kind), bytes]));
  }

  #hear(kind: number | undefined, bytes: Buffer): void {
    if (kind === SHARED.update) this.apply(bytes, this.owner.bus!);
    else if (kind === SHARED.note) this.pass(bytes, null);
    else this.#share(SHARED.update, Y.encodeStateAsUpdate(this.document, bytes));
    if (kind === SHARED.ask) this.#share(SHARED.askBack, Y.encodeStateVector(this.document));
  }
}
