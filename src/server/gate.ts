import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { householdOf } from './addresses.ts';
import { Client, CLOSE, type Session } from './client.ts';
import type { ServerOptions, SocketLimits } from './options.ts';
import { refuseUpgrade } from './replies.ts';
import { KeyCounter } from './key-counter.ts';

/** Takes over an HTTP request that asks to become a WebSocket. */
export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

const CHECK_MS = 1000;
const REPORT_MS = 60_000;
/** How long a client has to answer a close frame. */
const CLOSE_MS = 2000;

/** Lets WebSockets in while there is room for them, and keeps watch over all that are open. */
export class Gate {
  readonly #clients = new Set<Client>();
  readonly #households = new KeyCounter();
  readonly #reportedAt = new Map<string, number>();
  readonly #timer = setInterval(() => this.#checkClients(), CHECK_MS).unref();
  #closed = false;

  constructor(private readonly options: ServerOptions) {}

  get size(): number {
    return this.#clients.size;
  }

  /** Makes the handler of one route, whose sockets have these limits. */
  route(limits: SocketLimits, open: (client: Client) => Session): UpgradeHandler {
    const settings = {
      noServer: true,
      clientTracking: false,
      maxPayload: limits.messageBytes,
      closeTimeout: CLOSE_MS,
    };
    const sockets = new WebSocketServer(settings);
    return (request, socket, head) => {
      const household = householdOf(request, this.options.trustProxy);
      const refusal = this.#refusalFor(household);
      if (refusal) {
        this.#report(refusal.reason);
        return refuseUpgrade(socket, refusal.status, refusal.reason);
      }
      sockets.handleUpgrade(request, socket, head, (webSocket) => {
        const client = new Client(webSocket, request.socket, limits, this.#report);
        this.#clients.add(client);
        this.#households.add(household);
        webSocket.on('close', () => {
          this.#clients.delete(client);
          this.#households.remove(household);
        });
        client.serve(open(client));
      });
    };
  }

  #refusalFor(household: string): { status: number; reason: string } | null {
    const { connections, connectionsPerAddress } = this.options.limits;
    if (this.#closed) return { status: 503, reason: 'The server is shutting down.' };
    if (this.size >= connections) return { status: 503, reason: 'The server has too many connections.' };
    if (this.#households.count(household) < connectionsPerAddress) return null;
    return { status: 429, reason: 'Too many connections from one address.' };
  }

  /** Each reason at most once a minute, so that a flood cannot fill the log. */
  readonly #report = (reason: string): void => {
    const now = performance.now();
    if (now - (this.#reportedAt.get(reason) ?? -Infinity) < REPORT_MS) return;
    this.#reportedAt.set(reason, now);
    this.options.log(`Turned a client away: ${reason}`);
  };

  /** Drops clients that are silent or slow, then those that hold the most memory if all together hold too much. */
  #checkClients(): void {
    let excess = -this.options.limits.bufferedBytes;
    for (const client of this.#clients) {
      client.checkHealth(this.options.limits);
      excess += client.buffered;
    }
    if (excess <= 0) return;
    for (const client of [...this.#clients].sort((a, b) => b.buffered - a.buffered)) {
      excess -= client.buffered;
      client.drop('The server is short of memory for messages on their way.');
      if (excess <= 0) return;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#timer);
    const closings = [...this.#clients].map(
      ({ socket }) =>
        new Promise((resolve) => {
          socket.once('close', resolve).close(CLOSE.goingAway, 'The server is shutting down.');
        }),
    );
    await Promise.all(closings);
  }
}
