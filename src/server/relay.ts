import { isUtf8 } from 'node:buffer';
import { IncomingMessage, MessageReceiver, MessageType, OutgoingMessage } from '@hocuspocus/server';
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

  constructor(
    private readonly client: Client,
    private readonly rooms: Rooms,
  ) {}

  receive(bytes: Buffer): void {
    const message = new IncomingMessage(bytes);
    const name = message.readVarString();
    const type: MessageType = message.readVarUint();
    const start = message.decoder.pos;
    const step = type === MessageType.Sync ? message.readVarUint() : null;
    const isUpdate = step === STEP.answer || step === STEP.update;
    if (!isUpdate && bytes.length > this.rooms.limits.noteBytes) {
      throw new ConnectionRefusal(CLOSE.tooBig, 'The message is too large.');
    }

    if (isUpdate) {
      this.#enter(name).apply(lastField(message), this.client);
      this.client.send(new OutgoingMessage(name).writeSyncStatus(true).toUint8Array());
    } else if (step === STEP.ask) {
      lastField(message);
      message.decoder.pos = start;
      this.#answer(this.#enter(name), message);
    } else if (type === MessageType.Stateless) {
      // The pages would throw on reading it.
      if (!isUtf8(lastField(message))) throw new Error('Not text.');
      this.#enter(name).pass(bytes, this.client);
    } else if (type === MessageType.Auth) {
      this.#enter(name);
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
  #answer({ name, document }: RelayRoom, question: IncomingMessage): void {
    this.client.send(
      new OutgoingMessage(name).createSyncMessage().writeFirstSyncStepFor(document).toUint8Array(),
    );
    question.writeVarString(name);
    question.writeVarUint(MessageType.Sync);
    new MessageReceiver(question).readSyncMessage(question, document);
    this.client.charge(question.length);
    this.client.send(question.toUint8Array());
  }
}

/** lib0 would read past the end of a message, into whatever shares its memory. */
function lastField(message: IncomingMessage): Uint8Array {
  const length = message.readVarUint();
  const { arr, pos } = message.decoder;
  if (pos + length !== arr.length) throw new Error('Wrong length.');
  return arr.subarray(pos);
}
