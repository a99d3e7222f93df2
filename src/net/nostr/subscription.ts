import type { SteadyClock } from '../clock.ts';
import { filterFor, hasTopic, type NostrEvent, parseRelayMessage } from './event.ts';

/** How long a relay has to open the socket and confirm the subscription. */
export const SUBSCRIBE_MS = 12_000;
/** How long it has to say anything at all after an event or a probe. */
const REPLY_MS = 8000;
/** Routers forget a quiet connection without a word, and a page cannot send WebSocket pings. */
const IDLE_MS = 45_000;
const [ROOM, PROBE] = ['room', 'probe'];

export interface SubscriptionEvents {
  /** The relay has sent what it had stored, and from now on sends events as they come. */
  onLive(): void;
  onContent(content: string, isLive: boolean): void;
  onReceipt(eventId: string, isAccepted: boolean, reason: string): void;
  onNotice(text: string): void;
  /** The socket is gone. `reason` is the relay's, if it ended the subscription itself. */
  onEnd(reason: string | null): void;
}

/** One WebSocket to a relay, subscribed to one topic. It never reconnects, and after `close` it reports nothing. */
export class Subscription {
  isLive = false;
  private readonly socket: WebSocket;
  private isClosed = false;
  private deadline = Infinity;
  private cancelTimer: (() => void) | undefined;

  /** The socket opens while the topic is still being worked out. Throws if the browser forbids the socket. */
  constructor(
    url: string,
    topic: Promise<string>,
    private readonly events: SubscriptionEvents,
    private readonly clock: SteadyClock,
  ) {
    this.socket = new WebSocket(url);
    this.socket.onerror = this.socket.onclose = () => this.end(null);
    this.socket.onopen = () => void topic.then((known) => this.subscribe(known));
    this.expectReply(SUBSCRIBE_MS);
  }

  publish(event: NostrEvent): void {
    this.send('EVENT', event);
    this.expectReply(REPLY_MS);
  }

  /** Ends the subscription unless the relay is heard from in time. It asks for an event that cannot exist. */
  probe(withinMs = REPLY_MS): void {
    if (!this.isLive) return;
    this.send('REQ', PROBE, { ids: ['0'.repeat(64)] });
    this.expectReply(withinMs);
  }

  close(): void {
    this.isClosed = true;
    this.isLive = false;
    this.cancelTimer?.();
    this.socket.close();
  }

  private subscribe(topic: string): void {
    this.socket.onmessage = ({ data }) => this.isClosed || this.receive(data, topic);
    this.send('REQ', ROOM, filterFor(topic));
  }

  private receive(data: unknown, topic: string): void {
    const message = parseRelayMessage(data);
    if (!message) return;
    const goesLive = message[0] === 'EOSE' && message[1] === ROOM && !this.isLive;
    this.isLive ||= goesLive;
    if (this.isLive) this.setTimer(IDLE_MS, Infinity, () => this.probe());

    if (goesLive) this.events.onLive();
    else if (message[0] === 'EOSE' && message[1] === PROBE) this.send('CLOSE', PROBE);
    else if (message[0] === 'CLOSED' && message[1] === ROOM) this.end(message[2]);
    else if (message[0] === 'OK') this.events.onReceipt(message[1], message[2], message[3]);
    else if (message[0] === 'NOTICE') this.events.onNotice(message[1]);
    else if (message[0] === 'EVENT' && hasTopic(message[2], topic)) {
      this.events.onContent(message[2].content, this.isLive);
    }
  }

  private send(...message: unknown[]): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  /** An earlier deadline stands. */
  private expectReply(withinMs: number): void {
    const deadline = this.clock.now() + withinMs;
    if (deadline < this.deadline) this.setTimer(withinMs, deadline, () => this.end(null));
  }

  private setTimer(ms: number, deadline: number, run: () => void): void {
    this.cancelTimer?.();
    this.deadline = deadline;
    this.cancelTimer = this.clock.after(ms, run);
  }

  private end(reason: string | null): void {
    if (this.isClosed) return;
    this.close();
    this.events.onEnd(reason);
  }
}
