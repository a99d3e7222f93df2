import { getHeapStatistics } from 'node:v8';
import type { Rate } from '../net/token-bucket.ts';

export const KB = 1024;
export const MB = 1024 * KB;
const SECOND = 1000;
const HOUR = 3600 * SECOND;

/** What one WebSocket may do. */
export interface SocketLimits {
  readonly messageBytes: number;
  readonly messages: Rate;
  readonly bytes: Rate;
  /** How much may wait to be sent to it. */
  readonly backlogBytes: number;
}

export const LIMITS = {
  connections: 32_000,
  connectionsPerAddress: 512,
  /** Half-received and unsent messages, over all sockets. */
  bufferedBytes: 512 * MB,
  silenceMs: 60 * SECOND,
  /** Long enough for a phone to download a full room. */
  backlogMs: 240 * SECOND,

  signal: {
    messageBytes: 64 * KB,
    messages: { burst: 2000, perSecond: 100 },
    bytes: { burst: 4 * MB, perSecond: 128 * KB },
    backlogBytes: 8 * MB,
  } satisfies SocketLimits,
  topicsPerConnection: 16,
  connectionsPerTopic: 64,

  relay: {
    messageBytes: 32 * MB,
    messages: { burst: 10_000, perSecond: 1000 },
    bytes: { burst: 128 * MB, perSecond: 2 * MB },
    backlogBytes: 64 * MB,
  } satisfies SocketLimits,
  /** Any relay message but an update: a heartbeat, a state vector, a greeting. */
  noteBytes: 64 * KB,
  connectionsPerRoom: 64,
  rooms: 5000,
  /** Rooms are measured by the memory that they take: see `estimateUpdateSize`. */
  roomBytes: 32 * MB,
  /** Node sizes its heap by the machine's memory. */
  allRoomsBytes: getHeapStatistics().heap_size_limit / 2,
  idleRoomMs: 6 * HOUR,
  diskBytes: 4096 * MB,
};

export type Limits = Readonly<typeof LIMITS>;

/** The longest name of a topic or a room. */
export const NAME_LENGTH = 128;

export type Log = (line: string) => void;

export interface ServerOptions {
  readonly stun: readonly string[];
  /** `only` makes pages send all their WebRTC traffic through these servers. */
  readonly turn: { readonly urls: readonly string[]; readonly secret: string; readonly only: boolean } | null;
  /** Nostr relays through which pages are also introduced. */
  readonly nostr: readonly string[];
  readonly relay: boolean;
  readonly data: { readonly directory: string; readonly days: number } | null;
  readonly redis: string | null;
  readonly trustProxy: boolean;
  readonly limits: Limits;
  /** Never given a room's name, a topic or a visitor's address. */
  readonly log: Log;
}
