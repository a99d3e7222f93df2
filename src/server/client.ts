import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { TokenBucket } from '../net/token-bucket.ts';
import type { Limits, SocketLimits } from './options.ts';

/** WebSocket close codes. */
export const CLOSE = {
  goingAway: 1001,
  malformed: 1007,
  pastLimit: 1008,
  tooBig: 1009,
  tryLater: 1013,
} as const;

/** Thrown while a message is handled, to close its socket with this code and reason. */
export class ConnectionRefusal extends Error {
  constructor(
    readonly code: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** What a route does with one socket. */
export interface Session {
  /** Whatever this throws closes the socket; anything but a `ConnectionRefusal` counts as a malformed message. */
  receive(message: Buffer): void;
  end(): void;
}

const corked: Socket[] = [];

function uncorkAll(): void {
  for (const tcp of corked.splice(0)) tcp.uncork();
}

/** One WebSocket, held to its limits. */
export class Client {
  readonly #messages: TokenBucket;
  readonly #bytes: TokenBucket;
  /** The socket's count of bytes read, at the last whole frame and at the last `checkHealth`. */
  #readAtFrame = 0;
  #readAtCheck = 0;
  #heardAt = performance.now();
  #pingedAt = 0;
  #drainedAt = performance.now();

  constructor(
    readonly socket: WebSocket,
    private readonly tcp: Socket,
    private readonly limits: SocketLimits,
    private readonly report: (reason: string) => void,
  ) {
    this.#messages = new TokenBucket(limits.messages, performance);
    this.#bytes = new TokenBucket(limits.bytes, performance);
  }

  get open(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  /** The memory taken by messages that are half received or waiting to be sent. */
  get buffered(): number {
    return this.socket.bufferedAmount + this.tcp.bytesRead - this.#readAtFrame;
  }

  serve(session: Session): void {
    this.socket.on('message', (message: Buffer) => {
      this.#readAtFrame = this.tcp.bytesRead;
      if (!this.#admits(message)) return;
      try {
        session.receive(message);
      } catch (error) {
        if (error instanceof ConnectionRefusal) this.refuse(error.code, error.message);
        else this.refuse(CLOSE.malformed, 'Malformed message.');
      }
    });
    this.socket.on('ping', (payload) => this.#admits(payload));
    this.socket.on('pong', (payload) => this.#admits(payload));
    // ws has already sent the close code that fits: 1009 for size, 1002 or 1007 for a bad frame.
    this.socket.on('error', () => this.report('Oversized or malformed frame.'));
    this.socket.on('close', () => session.end());
  }

  #admits(frame: Buffer): boolean {
    if (this.open && !this.#messages.spend(1)) this.refuse(CLOSE.pastLimit, 'Too many messages a second.');
    this.charge(frame.length);
    return this.open;
  }

  /** Counts bytes against this client's rate: those it sends, and those of answers it asks for. */
  charge(bytes: number): void {
    if (!this.#bytes.spend(bytes)) this.refuse(CLOSE.pastLimit, 'Too many bytes a second.');
  }

  send(message: Uint8Array, binary = true): void {
    if (!this.open) return;
    if (this.socket.bufferedAmount > this.limits.backlogBytes) return this.drop('Reading too slowly.');
    // System calls are most of the server's work, so all that one turn of the event loop sends goes in one.
    if (this.tcp.writableCorked === 0) {
      this.tcp.cork();
      if (corked.push(this.tcp) === 1) setImmediate(uncorkAll);
    }
    this.socket.send(message, { binary });
  }

  refuse(code: number, reason: string): void {
    if (!this.open) return;
    this.report(reason);
    this.socket.close(code, reason);
  }

  /** For a client that a close frame would not reach. */
  drop(reason: string): void {
    if (this.open) this.report(reason);
    this.socket.terminate();
  }

  /** Pings a quiet client, and drops one that has gone silent or never catches up with its backlog. */
  checkHealth({ silenceMs, backlogMs }: Limits): void {
    const now = performance.now();
    if (this.tcp.bytesRead !== this.#readAtCheck) this.#heardAt = now;
    this.#readAtCheck = this.tcp.bytesRead;
    if (this.socket.bufferedAmount === 0) this.#drainedAt = now;
    if (now - this.#heardAt > silenceMs) this.drop('Silent for too long.');
    else if (now - this.#drainedAt > backlogMs) this.drop('Reading too slowly.');
    else if (this.open && now - Math.max(this.#heardAt, this.#pingedAt) > silenceMs / 3) {
      this.#pingedAt = now;
      this.socket.ping();
    }
  }
}
