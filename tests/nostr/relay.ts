// A real Nostr relay on loopback, with the limits and the faults of public ones added around it.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { EventRepository, type Event } from '@nostr-relay/common';
import { NostrRelay } from '@nostr-relay/core';
import { Validator } from '@nostr-relay/validator';
import { WebSocketServer, type WebSocket } from 'ws';

export interface RelayManner {
  /** Accepts connections and never says a word. */
  silent?: boolean;
  /** Handles each message this much later. */
  delayMs?: number;
  /** Refuses every event with this reason, such as `pow: 28 bits needed`. */
  refusal?: string;
  /** Closes every subscription with this reason. */
  closure?: string;
  /** Sends a new subscriber all earlier events again after `EOSE`, as if they were new. */
  replaysLate?: boolean;
}

/** Ephemeral events are never stored. */
class NoStore extends EventRepository {
  isSearchSupported = () => false;
  upsert = () => ({ isDuplicate: false });
  find = () => [];
  destroy = async () => undefined;
}

/** Like strfry, it takes 64 KB, refuses events 60 s old or 900 s ahead, and replays events before `EOSE`. */
export class TestRelay {
  /** Every event that was sent to it, accepted or not. */
  readonly events: Event[] = [];
  /** Every message that was sent to it, as text. */
  readonly heard: string[] = [];
  connections = 0;
  private readonly accepted: Event[] = [];
  private readonly core = new NostrRelay(new NoStore(), {
    filterResultCacheTtl: 0,
    eventHandlingResultCacheTtl: 0,
  });
  private readonly validator = new Validator({ maxContentLength: 64 * 1024 });
  private server?: WebSocketServer;
  private port = 0;

  /** The manner can be changed while the relay runs. */
  constructor(public manner: RelayManner = {}) {}

  get url(): string {
    return `ws://127.0.0.1:${this.port}/`;
  }

  /** After `stop`, it comes back at the same address. */
  async start(): Promise<this> {
    this.server = new WebSocketServer({ host: '127.0.0.1', port: this.port, maxPayload: 64 * 1024 });
    this.server.on('connection', (socket) => {
      this.connections++;
      this.core.handleConnection(socket);
      socket.on('error', () => undefined);
      socket.on('close', () => this.core.handleDisconnect(socket));
      socket.on('message', (data) => this.receive(socket, data.toString()));
    });
    await once(this.server, 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    for (const socket of server?.clients ?? []) socket.terminate();
    if (server) await new Promise((resolve) => server.close(resolve));
  }

  /** Sends any text to every client, as a faulty relay might. */
  sendToAll(text: string): void {
    for (const socket of this.server?.clients ?? []) socket.send(text);
  }

  private receive(socket: WebSocket, text: string): void {
    this.heard.push(text);
    const [type, event] = JSON.parse(text);
    if (type === 'EVENT') this.events.push(event);
    if (this.manner.silent) return;
    const handle = () =>
      this.handle(socket, text).catch((error) => socket.send(JSON.stringify(['NOTICE', String(error)])));
    if (this.manner.delayMs) setTimeout(handle, this.manner.delayMs).unref();
    else void handle();
  }

  private async handle(socket: WebSocket, text: string): Promise<void> {
    const say = (...message: unknown[]) => socket.send(JSON.stringify(message));
    const message = await this.validator.validateIncomingMessage(text);
    if (message[0] === 'EVENT') {
      const [, event] = message;
      const age = Date.now() / 1000 - event.created_at;
      const refusal =
        this.manner.refusal ??
        (age > 60 ? 'invalid: ephemeral event expired' : age < -900 ? 'invalid: created_at too late' : null);
      if (refusal) return say('OK', event.id, false, refusal);
      this.accepted.push(event);
    }
    if (message[0] !== 'REQ') return void (await this.core.handleMessage(socket, message));

    const [, subscription, filter] = message;
    if (this.manner.closure) return say('CLOSED', subscription, this.manner.closure);
    const earlier = this.accepted.filter(({ tags }) =>
      tags.some(([name, value]) => filter[`#${name}`]?.includes(value)),
    );
    for (const event of earlier) say('EVENT', subscription, event);
    await this.core.handleMessage(socket, message);
    if (this.manner.replaysLate) for (const event of earlier) say('EVENT', subscription, event);
  }
}

/** How many different events each page has sent to any of these relays, in the order that the pages first spoke. */
export function eventsByPage(...relays: TestRelay[]): number[] {
  const ids = new Map<string, Set<string>>();
  for (const { pubkey, id } of relays.flatMap(({ events }) => events)) {
    ids.set(pubkey, (ids.get(pubkey) ?? new Set()).add(id));
  }
  return [...ids.values()].map(({ size }) => size);
}
