import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { OutgoingMessage } from '@hocuspocus/server';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { RELAY_TOKEN } from '../../src/net/relay-protocol.ts';
import { frames, socketUrl } from '../server/pages.ts';
import { type Step, STEP_MS } from './script.ts';

const [BEAT, PULSE] = ['b'.repeat(430), 'p'.repeat(25)];
const EVERY_MS = { pulse: 1000, ping: 15_000, compare: 120_000, announce: 120_000 };
/** One table in this many has a player whom only the relay reaches, so that the relay carries its beats. */
const RELAYED_ONE_IN = 10;
const PAGES = [0, 1, 2, 3];
const [SYNC, STATELESS] = [0, 5];
const [ASK, ANSWER, UPDATE] = [0, 1, 2];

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
  readonly #isRelayed: boolean;
  readonly #frames: Record<'beat' | 'pulse' | 'answer', Uint8Array>;
  /** For each page, the updates that it is still to get, with the times at which they were sent. */
  readonly #awaited = PAGES.map(() => [] as { update: Uint8Array; at: number }[]);
  #relays: WebSocket[] = [];
  #signals: WebSocket[] = [];
  #timers: NodeJS.Timeout[] = [];

  /** `at` is the last step of `steps` that the table has made. */
  constructor(
    private readonly index: number,
    private readonly ledger: Ledger,
    private readonly steps: readonly Step[],
    private at: number,
  ) {
    this.#name = createHash('sha256').update(String(index)).digest('base64url').slice(0, 32);
    this.#isRelayed = index % RELAYED_ONE_IN === 0;
    this.#frames = {
      beat: frames.note(this.#name, BEAT),
      pulse: frames.note(this.#name, PULSE),
      answer: this.#sync(ANSWER, Uint8Array.of(0, 0)),
    };
  }

  async connect(base: string, hasSignalling: boolean): Promise<void> {
    const headers = { 'X-Forwarded-For': `10.0.${this.index >> 8}.${this.index & 255}` };
    const dial = (route: string) =>
      new WebSocket(socketUrl(base, route), { headers, generateMask: () => undefined }).on(
        'close',
        () => this.ledger.hangUps++,
      );
    const isOthersAnnouncement = (page: number, text: Buffer) =>
      text.includes('"from":') && !text.includes(`"from":${page}`);
    this.#relays = PAGES.map((page) =>
      dial('relay').on('message', (bytes: Buffer) => this.#hear(page, bytes)),
    );
    this.#signals = (hasSignalling ? PAGES : []).map((page) =>
      dial('signal').on('message', (text: Buffer) => isOthersAnnouncement(page, text) && this.#delivered()),
    );
    const sockets = [...this.#relays, ...this.#signals];
    await Promise.all(sockets.map((socket) => once(socket, 'open')));
    this.#relays[0].send(this.#sync(ANSWER, this.steps[this.at].whole));
    await settled(this.#relays[0]);
    for (const socket of this.#relays) socket.send(frames.hello(this.#name, RELAY_TOKEN));
    for (const socket of this.#signals)
      socket.send(JSON.stringify({ type: 'subscribe', topics: [this.#name] }));
    await Promise.all(sockets.map(settled));
  }

  play(): void {
    this.#every(STEP_MS, () => this.#move());
    for (const socket of this.#relays) {
      if (this.#isRelayed) this.#every(EVERY_MS.pulse, () => this.#tell(socket, this.#frames.pulse));
      this.#every(EVERY_MS.compare, () => socket.send(this.#sync(ASK, this.steps[this.at].vector)));
    }
    this.#signals.forEach((socket, page) => {
      const announce = JSON.stringify({ type: 'publish', topic: this.#name, data: { from: page } });
      this.#every(EVERY_MS.announce / (this.#isRelayed ? 12 : 1), () => this.#tell(socket, announce));
      this.#every(EVERY_MS.ping, () => socket.send('{"type":"ping"}'));
    });
  }

  stop(): void {
    this.#timers.forEach(clearTimeout);
  }

  /** Downloads the room as a newcomer would, and says whether it holds exactly the records that it should. */
  async isWhole(base: string): Promise<boolean> {
    const socket = new WebSocket(socketUrl(base, 'relay'));
    const copy = new Y.Doc();
    socket.on('message', (bytes: Buffer) => {
      const rest = bytes.subarray(this.#name.length + 3);
      if (bytes[this.#name.length + 2] === ANSWER)
        Y.applyUpdate(copy, rest.subarray(rest.findIndex((byte) => byte < 128) + 1));
    });
    await once(socket, 'open');
    socket.send(frames.ask(this.#name));
    await settled(socket);
    socket.terminate();
    return isDeepStrictEqual(copy.getMap('table').toJSON(), this.steps[this.at].records);
  }

  #every(period: number, act: () => void): void {
    const start = () => this.#timers.push(setInterval(act, period));
    this.#timers.push(setTimeout(() => (act(), start()), Math.random() * period));
  }

  #move(): void {
    const { page, update, isTrim } = this.steps[++this.at];
    const sent = { update, at: performance.now() };
    for (const other of PAGES) if (other !== page) this.#awaited[other].push(sent);
    this.#tell(this.#relays[page], this.#sync(UPDATE, update));
    if (this.#isRelayed && !isTrim) this.#tell(this.#relays[page], this.#frames.beat);
  }

  #hear(page: number, bytes: Buffer): void {
    const [type, step] = [bytes[this.#name.length + 1], bytes[this.#name.length + 2]];
    if (type === STATELESS) this.#delivered();
    if (type === SYNC && step === ASK) this.#relays[page].send(this.#frames.answer);
    if (type !== SYNC || step !== UPDATE) return;
    const awaited = this.#awaited[page];
    // Under overload, updates overtake each other and may come merged. One that is not found here counts as lost.
    const place = awaited.findIndex(({ update }) => bytes.subarray(-update.length).equals(update));
    if (place < 0) return;
    this.ledger.latencies.push(performance.now() - awaited.splice(place, 1)[0].at);
    this.#delivered();
    // A page's beat says that it has the record.
    if (this.#isRelayed) this.#tell(this.#relays[page], this.#frames.beat);
  }

  #tell(socket: WebSocket, message: Uint8Array | string): void {
    this.ledger.owed += PAGES.length - 1;
    socket.send(message);
  }

  #delivered(): void {
    this.ledger.owed--;
    this.ledger.deliveries++;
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
