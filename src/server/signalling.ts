import * as v from 'valibot';
import type { Bus } from './bus.ts';
import { CLOSE, ConnectionRefusal, type Client, type Session } from './client.ts';
import { NAME_LENGTH, type Limits } from './options.ts';

const Topic = v.pipe(v.string(), v.minLength(1), v.maxLength(NAME_LENGTH));
const Message = v.variant('type', [
  v.object({ type: v.picklist(['subscribe', 'unsubscribe']), topics: v.optional(v.array(Topic), []) }),
  v.looseObject({ type: v.literal('publish'), topic: Topic }),
  v.object({ type: v.picklist(['ping', 'pong']) }),
]);

const PONG = Buffer.from('{"type":"pong"}');
const channelOf = (topic: string): string => `signal:${topic}`;

/** y-webrtc's signalling protocol: whatever is published to a topic goes to all who subscribe to it. */
export class Signalling {
  readonly #topics = new Map<string, Set<Client>>();

  constructor(
    private readonly limits: Limits,
    private readonly bus: Bus | null,
  ) {}

  open(client: Client): Session {
    const own = new Set<string>();
    const unsubscribe = (topic: string): void => {
      if (own.delete(topic)) this.#remove(topic, client);
    };
    const subscribe = (topic: string): void => {
      if (own.has(topic)) return;
      if (own.size >= this.limits.topicsPerConnection)
        throw new ConnectionRefusal(CLOSE.pastLimit, 'Too many topics.');
      this.#add(topic, client);
      own.add(topic);
    };
    return {
      receive: (bytes) => {
        const message = v.parse(Message, JSON.parse(bytes.toString()), { abortEarly: true });
        if (message.type === 'subscribe') message.topics.forEach(subscribe);
        else if (message.type === 'unsubscribe') message.topics.forEach(unsubscribe);
        else if (message.type === 'ping') client.send(PONG, false);
        else if (message.type === 'publish') this.#publish(message);
      },
      end: () => own.forEach(unsubscribe),
    };
  }

  #add(topic: string, client: Client): void {
    const clients = this.#topics.get(topic) ?? new Set();
    if (clients.size >= this.limits.connectionsPerTopic) {
      throw new ConnectionRefusal(CLOSE.tryLater, 'The topic has too many connections.');
    }
    if (clients.size === 0) this.bus?.join(channelOf(topic), { hear: (text) => this.#deliver(topic, text) });
    this.#topics.set(topic, clients.add(client));
  }

  #remove(topic: string, client: Client): void {
    const clients = this.#topics.get(topic);
    clients?.delete(client);
    if (clients?.size) return;
    this.#topics.delete(topic);
    this.bus?.leave(channelOf(topic));
  }

  #publish(message: { topic: string }): void {
    const clients = this.#topics.get(message.topic)?.size ?? 0;
    const text = Buffer.from(JSON.stringify({ ...message, clients }));
    this.#deliver(message.topic, text);
    this.bus?.publish(channelOf(message.topic), text);
  }

  #deliver(topic: string, text: Buffer): void {
    for (const client of this.#topics.get(topic) ?? []) client.send(text, false);
  }
}
