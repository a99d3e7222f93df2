import { divergence } from '../log/move-tree.ts';
import type { TableEnv, NetworkPort } from '../ports.ts';
import type { RecordLog } from '../log/record-log.ts';
import { BEAT_MS, type Presence, type BeatPath } from '../players/presence.ts';
import { othersPresent, type TableSnapshot } from '../players/snapshot.ts';

/** The least time from one beat to the next, and from a move to its beat, which would hold up drawing it. */
const QUICK_BEAT_MS = 150;
/** A gap between ticks that only sleep explains. */
const SLEEP_MS = 2500;
/** Longer than a move and the beat that answers it take to cross the world. */
const APART_MS = 600;
const MEND_MS = 8000;
const MEND_MOVES = 64;

/** Keeps a shared table in touch: sends and passes on beats, and notices who is missing records. */
export class Heartbeat {
  private last = { at: -Infinity, head: null as string | null };
  /** Since when the others have lacked news that a beat would give them. */
  private newsAt = Infinity;
  private tickedAt: number;
  private movedAt = 0;
  private resyncedAt = -Infinity;
  private readonly lagging = new Map<string, { head: string | null; since: number }>();

  constructor(
    readonly line: NetworkPort,
    private readonly device: TableEnv,
    private readonly presence: Presence,
    private readonly ledger: RecordLog,
  ) {
    this.tickedAt = device.clock.now();
    presence.wake();
  }

  hear(message: string, route: BeatPath): void {
    this.noticeSleep();
    const heard = this.presence.hear(message, route, this.isMember);
    if (heard?.pass) this.line.send(heard.pass);
    if (heard?.answer) this.newsAt = Math.min(this.newsAt, this.last.at);
  }

  /** Call before judging anyone absent. */
  noticeSleep(): void {
    const now = this.device.clock.now();
    if (Math.abs(now - this.tickedAt) > SLEEP_MS) {
      this.presence.wake();
      this.line.resync();
      this.last.at = -Infinity;
    }
    this.tickedAt = now;
  }

  /** Just after waking, whether the others may well be further on than this device knows. */
  isCatchingUp(scene: TableSnapshot): boolean {
    const others = othersPresent(scene);
    const hasCompany = scene.seating.seats.some((person) => person !== null && person !== scene.me);
    return this.presence.waking && hasCompany && (others.length === 0 || others.some(this.isAhead));
  }

  /** Returns when it is next due. */
  tick(scene: TableSnapshot): number {
    const { now } = scene;
    const head = scene.head?.hash ?? null;
    if (head !== this.last.head) this.newsAt = Math.min(this.newsAt, now);
    const due = (): number => Math.min(this.last.at + BEAT_MS, this.newsAt + QUICK_BEAT_MS);
    if (now >= due()) {
      if (head !== this.last.head) this.movedAt = now;
      this.last = { at: now, head };
      this.newsAt = Infinity;
      this.line.send(this.presence.beat(head, this.isMember));
    }
    // Whoever is behind needs an exchange, and it may be this device that has to hand the relay what it lacks.
    const isApart = (person: string): boolean =>
      this.isAhead(person) ||
      (this.presence.headOf(person) !== head && head === this.last.head && now - this.movedAt > APART_MS);
    if (now - this.resyncedAt > APART_MS && !this.ledger.behind && this.presence.others().some(isApart)) {
      this.resyncedAt = now;
      this.line.resync();
    }
    for (const person of othersPresent(scene)) this.mend(scene, person);
    return Math.min(due(), now + BEAT_MS / 4);
  }

  /**
   * Yjs takes anyone's word for which updates exist, so a forged one can hide a true one from a device for
   * good. Moves that a player goes on lacking are copied, under a client id and keys that nobody has forged.
   */
  private mend({ head, now }: TableSnapshot, person: string): void {
    const { map } = this.device;
    const theirs = this.presence.headOf(person);
    const link = this.ledger.chain.get(theirs) ?? null;
    const lag = this.lagging.get(person);
    if (link === head || (theirs !== null && !link)) this.lagging.delete(person);
    else if (lag?.head !== theirs) this.lagging.set(person, { head: theirs, since: now });
    else if (now - lag.since > MEND_MS && map.doc) {
      lag.since = Infinity;
      const client = (map.doc.clientID = Math.floor(this.device.random() * 2 ** 32));
      const [missing] = divergence(head, link);
      map.doc.transact(() => {
        for (const { move } of missing.slice(0, MEND_MOVES)) {
          if (move) map.set(`${move.round}/copy-${client}/${move.hash}`, move.text);
        }
      });
    }
  }

  private readonly isAhead = (person: string): boolean => {
    const head = this.presence.headOf(person);
    return head !== null && !this.ledger.knows(head);
  };

  private readonly isMember = (person: string): boolean =>
    this.ledger.chain.head?.state.members.includes(person) === true;
}
