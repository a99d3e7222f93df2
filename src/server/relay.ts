import { isUtf8 } from 'node:buffer';
import { IncomingMessage, MessageType, OutgoingMessage } from '@hocuspocus/server';
import { encode, writeUint8Array, writeVarString, writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import * as Y from 'yjs';
import { updateWithoutDeletions } from '../net/deletions.ts';
import { PIECE_BYTES, PIECE_TYPE, RELAY_TOKEN } from '../net/relay-protocol.ts';
import { CLOSE, ConnectionRefusal, type Client, type Session } from './client.ts';
import { NAME_LENGTH } from './options.ts';
import type { RelayRoom } from './room.ts';
import type { Rooms } from './rooms.ts';

/** The steps of Yjs's sync protocol. */
const STEP = { ask: 0, answer: 1, update: 2 };

/**
 * One client of the relay, which speaks Hocuspocus's protocol through that library's documents and messages.
 * Its `Hocuspocus` class is left out: it queues a stranger's messages without bound, applies updates before
 * they can be measured, and logs the names of documents.
 */
export class RelaySession implements Session {
  #room: RelayRoom | null = null;
  /** Whether the client has greeted with `RELAY_TOKEN`, as format-1 pages do not. */
  #hasToken = false;

  constructor(
    private readonly client: Client,
    private readonly rooms: Rooms,
  ) {}

  receive(bytes: Buffer): void {
    const message = new IncomingMessage(bytes);
    const name = message.readVarString();
    const type: MessageType = message.readVarUint();
    const step = type === MessageType.Sync ? message.readVarUint() : null;
    const isUpdate = step === STEP.answer || step === STEP.update;
    if (!isUpdate && bytes.length > this.rooms.limits.noteBytes) {
      throw new ConnectionRefusal(CLOSE.tooBig, 'The message is too large.');
    }

    if (isUpdate) {
      const room = this.#enter(name);
      room.apply(lastField(message), this.client);
      this.client.send(room.acknowledgement);
    } else if (step === STEP.ask) {
      const stateVector = lastField(message);
      this.#answer(this.#enter(name), stateVector);
    } else if (type === MessageType.Stateless) {
      // The pages would throw on reading it.
      if (!isUtf8(lastField(message))) throw new Error('Not text.');
      this.#enter(name).pass(bytes, this.client);
    } else if (type === MessageType.Auth) {
      this.#enter(name);
      this.#hasToken = bytes.subarray(message.decoder.pos).includes(RELAY_TOKEN);
      this.client.send(new OutgoingMessage(name).writeAuthenticated(false).toUint8Array());
    } else if (type === MessageType.CLOSE) {
      this.end();
    } else if (type !== MessageType.Awareness && type !== MessageType.QueryAwareness) {
      throw new Error('Unknown message.');
    }
  }

  end(): void {
    if (this.#room) this.rooms.leave(this.#room, this.client);
    this.#room = null;
  }

  #enter(name: string): RelayRoom {
    if (name.length === 0 || name.length > NAME_LENGTH) throw new Error('Bad name.');
    this.#room ??= this.rooms.enter(name, this.client);
    if (this.#room.name !== name) throw new ConnectionRefusal(CLOSE.pastLimit, 'One room to a connection.');
    return this.#room;
  }

  /** Asks for what the client has, and sends what it lacks. */
  #answer({ name, document }: RelayRoom, stateVector: Uint8Array): void {
    this.client.send(
      new OutgoingMessage(name).createSyncMessage().writeFirstSyncStepFor(document).toUint8Array(),
    );
    const update = (this.#hasToken ? Y.encodeStateAsUpdate : updateWithoutDeletions)(document, stateVector);
    const answer = encode((encoder) => {
      writeVarString(encoder, name);
      writeVarUint(encoder, MessageType.Sync);
      writeVarUint(encoder, STEP.answer);
      writeVarUint8Array(encoder, update);
    });
    this.client.charge(answer.length);
    const isSplit = this.#hasToken && answer.length > PIECE_BYTES;
    for (const part of isSplit ? piecesOf(name, answer) : [answer]) this.client.send(part);
  }
}

const piecesOf = (name: string, whole: Uint8Array): Uint8Array[] =>
  Array.from({ length: Math.ceil(whole.length / PIECE_BYTES) }, (_, index) =>
    encode((encoder) => {
      writeVarString(encoder, name);
      writeVarUint(encoder, PIECE_TYPE);
      writeVarUint(encoder, whole.length);
      writeUint8Array(encoder, whole.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES));
    }),
  );

/** lib0 would read past the end of a message, into whatever shares its memory. */
function lastField(message: IncomingMessage): Uint8Array {
  const length = message.readVarUint();
  const { arr, pos } = message.decoder;
  if (pos + length !== arr.length) throw new Error('Wrong length.');
  return arr.subarray(pos);
}
