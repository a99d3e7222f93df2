import type { Bus } from './bus.ts';
import { CLOSE, ConnectionRefusal, type Client } from './client.ts';
import type { Limits } from './options.ts';
import type { RoomFiles } from './room-files.ts';
import { RelayRoom, type RoomOwner } from './room.ts';

const SWEEP_MS = 60_000;
const EXPIRE_MS = 10 * 60_000;
const SHORT_OF_MEMORY = 'The server is short of memory for rooms.';

/** The rooms in memory. An empty one stays for whoever opens the link next, until its space is needed. */
export class Rooms implements RoomOwner {
  readonly #rooms = new Map<string, RelayRoom>();
  /** In the order that they emptied. */
  readonly #empty = new Set<RelayRoom>();
  readonly #timers: NodeJS.Timeout[];
  #bytes = 0;

  constructor(
    readonly limits: Limits,
    readonly bus: Bus | null,
    readonly files: RoomFiles | null,
  ) {
    this.#timers = [
      setInterval(() => this.#sweep(), Math.min(SWEEP_MS, limits.idleRoomMs)).unref(),
      setInterval(() => files?.expire(), EXPIRE_MS).unref(),
    ];
  }

  get size(): number {
    return this.#rooms.size;
  }

  enter(name: string, client: Client): RelayRoom {
    const room = this.#rooms.get(name) ?? this.#open(name);
    if (room.clients.size >= this.limits.connectionsPerRoom) {
      throw new ConnectionRefusal(CLOSE.tryLater, 'The room has too many connections.');
    }
    room.clients.add(client);
    this.#empty.delete(room);
    return room;
  }

  leave(room: RelayRoom, client: Client): void {
    room.clients.delete(client);
    if (room.clients.size > 0 || this.#rooms.get(room.name) !== room) return;
    room.emptySince = performance.now();
    if (room.bytes === 0) this.drop(room);
    else this.#empty.add(room);
  }

  /** Empty rooms go first, then the largest, so that a few bloated rooms cannot crowd out the real tables. */
  makeSpace(growing: RelayRoom, bytes: number): void {
    while (this.#bytes + bytes > this.limits.allRoomsBytes) {
      const [oldest] = this.#empty;
      const victim = oldest ?? [...this.#rooms.values()].reduce((a, b) => (b.bytes > a.bytes ? b : a));
      if (victim === growing || (!oldest && victim.bytes <= growing.bytes + bytes)) {
        throw new ConnectionRefusal(CLOSE.tryLater, SHORT_OF_MEMORY);
      }
      this.drop(victim, SHORT_OF_MEMORY);
    }
  }

  resized(bytes: number): void {
    this.#bytes += bytes;
  }

  drop(room: RelayRoom, reason = 'The room was closed.'): void {
    this.#rooms.delete(room.name);
    this.#empty.delete(room);
    room.close(reason);
  }

  close(): void {
    this.#timers.forEach(clearInterval);
    for (const room of this.#rooms.values()) this.drop(room);
  }

  #open(name: string): RelayRoom {
    if (this.size >= this.limits.rooms) {
      const [oldest] = this.#empty;
      if (!oldest) throw new ConnectionRefusal(CLOSE.tryLater, 'The server has too many rooms.');
      this.drop(oldest);
    }
    const room = new RelayRoom(name, this);
    this.#rooms.set(name, room);
    room.load();
    try {
      this.makeSpace(room, 0);
    } catch (refusal) {
      this.drop(room);
      throw refusal;
    }
    return room;
  }

  #sweep(): void {
    for (const room of this.#empty) {
      if (performance.now() - room.emptySince < this.limits.idleRoomMs) return;
      this.drop(room);
    }
  }
}
