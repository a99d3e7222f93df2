import { randomBytes } from 'node:crypto';
import type { Log } from './options.ts';

export interface Listener {
  /** A message from another server. */
  hear(message: Buffer): void;
  /** The channel has just become live, for the first time or after a gap in which messages were lost. */
  live?(): void;
}

/** Channels shared with the other servers. Messages are lost, not queued, while the bus is down. */
export interface Bus {
  readonly up: boolean;
  join(channel: string, listener: Listener): void;
  leave(channel: string): void;
  publish(channel: string, message: Uint8Array): void;
  close(): void;
}

/** Holds the version of what is sent, so servers that would not understand each other never meet. */
const PREFIX = 'omi:1:';
const ID_BYTES = 8;

/**
 * Hocuspocus's own Redis extension is not used: it holds up a room's loading while Redis is down, does not
 * catch up afterwards, and could not carry the signalling.
 */
export async function connectBus(url: string, log: Log): Promise<Bus> {
  const { Redis } = await import('ioredis');
  const settings = {
    // The check is a command that a connection which is subscribing may not send.
    enableReadyCheck: false,
    enableOfflineQueue: false,
    autoResubscribe: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    keepAlive: 10_000,
    retryStrategy: (attempt: number) => Math.min(attempt * 100, 1000),
  };
  const sender = new Redis(url, settings);
  const receiver = new Redis(url, settings);
  const id = randomBytes(ID_BYTES);
  const channels = new Map<string, { listener: Listener; subscribed: Promise<unknown> }>();
  const isUp = (): boolean => sender.status === 'ready' && receiver.status === 'ready';
  const lost = (): void => undefined;
  let lastLine = '';
  const say = (line: string): void => {
    if (line !== lastLine) log((lastLine = line));
  };

  function join(channel: string, listener: Listener): void {
    const subscribed = receiver.subscribe(PREFIX + channel).then(() => listener.live?.());
    channels.set(channel, { listener, subscribed: subscribed.catch(lost) });
  }

  for (const connection of [sender, receiver]) {
    connection.on('error', (error: NodeJS.ErrnoException) =>
      say(`Redis is out of reach (${error.code ?? error.message}). Serving alone until it is back.`),
    );
    connection.on('ready', () => {
      if (!isUp()) return;
      say('Connected to Redis.');
      for (const [channel, { listener }] of channels) join(channel, listener);
    });
  }
  receiver.on('messageBuffer', (channel: Buffer, message: Buffer) => {
    if (id.equals(message.subarray(0, ID_BYTES))) return;
    try {
      channels.get(channel.toString().slice(PREFIX.length))?.listener.hear(message.subarray(ID_BYTES));
    } catch {
      say('Ignored a message from Redis that was malformed or past a limit.');
    }
  });

  return {
    get up() {
      return isUp();
    },
    join,
    leave(channel) {
      channels.delete(channel);
      receiver.unsubscribe(PREFIX + channel).catch(lost);
    },
    publish(channel, message) {
      // Wait for the subscription, or the answer to this message could come before it.
      Promise.resolve(channels.get(channel)?.subscribed)
        .then(() => sender.publish(PREFIX + channel, Buffer.concat([id, message])))
        .catch(lost);
    },
    close() {
      sender.disconnect();
      receiver.disconnect();
    },
  };
}
