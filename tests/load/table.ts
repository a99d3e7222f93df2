import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { OutgoingMessage } from '@hocuspocus/server';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { frames, socketUrl, updateOf } from '../server/pages.ts';

/** A round is 55 records in 90 seconds: four shuffles of 6 KB, and the rest about 700 bytes. */
const ROUND = 55;
const RECORD_MS = 90_000 / ROUND;
const recordText = (index: number) => randomBytes(index % ROUND < 4 ? 4500 : 525).toString('base64');
const BEAT = 'b'.repeat(900);
const EVERY_MS = { beat: 1000, resync: 3000, announce: 10_000 };
const PAGES = [0, 1, 2, 3];

/** Every room starts five rounds into a match. */
const past = new Y.Doc();
const PAST = updateOf(
  Object.fromEntries(Array.from({ length: 5 * ROUND }, (_, index) => [`past/${index}`, recordText(index)])),
  past,
);
const PAST_CLOCKS = Y.decodeStateVector(Y.encodeStateVector(past));

export class Ledger {
  /** Deliveries owed to the other three pages, less those made. */
  owed = 0;
  deliveries = 0;
  hangUps = 0;
  /** From a record's sending to its arrival at another page, in milliseconds. */
  readonly latencies: number[] = [];
}

/** Four pages' traffic, as the real pages make it, without the cost of four games. */
export class Table {
  readonly #name: string;
  readonly #document = new Y.Doc();
  readonly #sentAt: number[] = [];
  readonly #frames: Record<'beat' | 'answer', Uint8Array>;
  #relays: WebSocket[] = [];
  #signals: WebSocket[] = [];
  #timers: NodeJS.Timeout[] = [];

  constructor(
    private readonly index: number,
    private readonly ledger: Ledger,
  ) {
    this.#name = createHash('sha256').update(String(index)).digest('base64url');
    this.#frames = { beat: frames.note(this.#name, BEAT), answer: this.#sync(1, Uint8Array.of(0, 0)) };
  }

  async connect(base: string): Promise<void> {
    const headers = { 'X-Forwarded-For': `10.0.${this.index >> 8}.${this.index & 255}` };
    const dial = (route: string) =>
      new WebSocket(socketUrl(base, route), { headers, generateMask: () => undefined }).on(
        'close',
        () => this.ledger.hangUps++,
      );
    this.#relays = PAGES.map((page) =>
      dial('relay').on('message', (bytes: Buffer) => this.#hear(page, bytes)),
    );
    this.#signals = PAGES.map((page) =>
      dial('signal').on('message', (text: Buffer) => text.includes(`"from":${page}`) || this.#delivered()),
    );
    const sockets = [...this.#relays, ...this.#signals];
    await Promise.all(sockets.map((socket) => once(socket, 'open')));
    this.#relays[0].send(this.#sync(1, PAST));
    await settled(this.#relays[0]);
    for (const socket of this.#relays) socket.send(frames.hello(this.#name));
    for (const socket of this.#signals)
      socket.send(JSON.stringify({ type: 'subscribe', topics: [this.#name] }));
    await Promise.all(sockets.map(settled));
  }

  play(): void {
    this.#every(RECORD_MS, () => this.#move());
    for (const page of PAGES) {
      const announce = JSON.stringify({ type: 'publish', topic: this.#name, data: { from: page } });
      this.#every(EVERY_MS.beat, () => this.#tell(this.#relays[page], this.#frames.beat));
      this.#every(EVERY_MS.resync, () => this.#relays[page].send(this.#sync(0, this.#vector())));
      this.#every(EVERY_MS.announce, () => this.#tell(this.#signals[page], announce));
    }
  }

  stop(): void {
    this.#timers.forEach(clearTimeout);
  }

  /** Downloads the room as a newcomer would, and counts the records that are missing or changed. */
  async missing(base: string): Promise<number> {
    const socket = new WebSocket(socketUrl(base, 'relay'));
    const copy = new Y.Doc();
    socket.on('message', (bytes: Buffer) => {
      const rest = bytes.subarray(this.#name.length + 3);
      if (bytes[this.#name.length + 2] === 1)
        Y.applyUpdate(copy, rest.subarray(rest.findIndex((byte) => byte < 128) + 1));
    });
    await once(socket, 'open');
    socket.send(frames.ask(this.#name));
    await settled(socket);
    socket.terminate();
    const records = [...past.getMap('table'), ...this.#document.getMap('table')];
    return records.filter(([key, value]) => copy.getMap('table').get(key) !== value).length;
  }

  #every(period: number, act: () => void): void {
    const start = () => this.#timers.push(setInterval(act, period));
    this.#timers.push(setTimeout(() => (act(), start()), Math.random() * period));
  }

  #move(): void {
    const number = this.#sentAt.length;
    const page = number % PAGES.length;
    this.#document.clientID = 1_000_000_000 + page;
    const update = updateOf(
      { [`#${number}#${'h'.repeat(43)}`]: recordText(this.index + number) },
      this.#document,
    );
    this.#sentAt.push(performance.now());
    this.#tell(this.#relays[page], frames.update(this.#name, update));
    this.#tell(this.#relays[page], this.#frames.beat);
  }

  #hear(page: number, bytes: Buffer): void {
    const [type, step] = [bytes[this.#name.length + 1], bytes[this.#name.length + 2]];
    if (type === 5) this.#delivered();
    if (type === 0 && step === 0) this.#relays[page].send(this.#frames.answer);
    if (type !== 0 || step !== 2) return;
    const number = Number(/#(\d+)#h/.exec(bytes.toString('latin1', 0, 120))![1]);
    this.ledger.latencies.push(performance.now() - this.#sentAt[number]);
    this.#delivered();
    // A page's heartbeat says that it has the record.
    this.#tell(this.#relays[page], this.#frames.beat);
  }

  #tell(socket: WebSocket, message: Uint8Array | string): void {
    this.ledger.owed += PAGES.length - 1;
    socket.send(message);
  }

  #delivered(): void {
    this.ledger.owed--;
    this.ledger.deliveries++;
  }

  #vector(): Uint8Array {
    const clocks = [...this.#document.store.clients].map(([author, own]) => [author, own.length] as const);
    return Y.encodeStateVector(new Map([...PAST_CLOCKS, ...clocks]));
  }

  #sync(step: number, payload: Uint8Array): Uint8Array {
    const frame = new OutgoingMessage(this.#name).createSyncMessage().writeUpdate(payload).toUint8Array();
    frame[this.#name.length + 2] = step;
    return frame;
  }
}

function settled(socket: WebSocket) {
  socket.ping();
  return once(socket, 'pong');
}
