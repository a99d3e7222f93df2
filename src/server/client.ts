import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import type { Limits, Rate, SocketLimits } from './options.ts';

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
  /** Whatever this throws closes the socket; anything but a `Refusal` counts as a malformed message. */
  receive(message: Buffer): void;
  end(): void;
}

class Allowance {
  #left: number;
  #at = performance.now();

  constructor(private readonly rate: Rate) {
    this.#left = rate.burst;
  }

  spend(amount: number): boolean {
    const now = performance.now();
    const refilled = this.#left + ((now - this.#at) / 1000) * this.rate.perSecond;
    this.#left = Math.min(this.rate.burst, refilled) - amount;
    this.#at = now;
    return this.#left >= 0;
  }
}

/** One WebSocket, held to its limits. */
export class Client {
  readonly #messages: Allowance;
  readonly #bytes: Allowance;
  /** The socket's count of bytes read, at the last whole frame and at the last `patrol`. */
  #readAtFrame = 0;
  #readAtPatrol = 0;
  #heardAt = performance.now();
  #pingedAt = 0;
  #drainedAt = performance.now();

  constructor(
    readonly socket: WebSocket,
    private readonly wire: Socket,
    private readonly limits: SocketLimits,
    private readonly report: (reason: string) => void,
  ) {
    this.#messages = new Allowance(limits.messages);
    this.#bytes = new Allowance(limits.bytes);
  }

  get open(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  /** The memory taken by messages that are half received or waiting to be sent. */
  get buffered(): number {
    return this.socket.bufferedAmount + this.wire.bytesRead - this.#readAtFrame;
  }

  serve(session: Session): void {
    this.socket.on('message', (message: Buffer) => {
      this.#readAtFrame = this.wire.bytesRead;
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
    if (this.wire.writableCorked === 0) {
      this.wire.cork();
      setImmediate(() => this.wire.uncork());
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
  patrol({ silenceMs, backlogMs }: Limits): void {
    const now = performance.now();
    if (this.wire.bytesRead !== this.#readAtPatrol) this.#heardAt = now;
    this.#readAtPatrol = this.wire.bytesRead;
    if (this.socket.bufferedAmount === 0) this.#drainedAt = now;
    if (now - this.#heardAt > silenceMs) this.drop('Silent for too long.');
    else if (now - this.#drainedAt > backlogMs) this.drop('Reading too slowly.');
    else if (this.open && now - Math.max(this.#heardAt, this.#pingedAt) > silenceMs / 3) {
      this.#pingedAt = now;
      this.socket.ping();
    }
  }
}
