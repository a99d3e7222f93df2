// Keeps a shared table in touch: sends and passes on beats, and asks for records when the beats show a gap.
import type { RecordLog } from '../log/record-log.ts';
import type { BeatPath } from '../players/beat.ts';
import { AWAY_MS, BEAT_MS, type Presence } from '../players/presence.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { NetworkPort, TableEnv } from '../ports.ts';
import type { BeatExchange } from './beat-exchange.ts';
import { isAhead } from './catch-up.ts';
import { Resender } from './resend.ts';

/** The least time between two beats, and between a move and its beat. Signing sooner would hold up drawing. */
const QUICK_BEAT_MS = 150;
/** A gap between ticks that only sleep explains. */
const SLEEP_MS = 2500;
/** Longer than a move and the beat that answers it take to cross the world. */
const ROUND_TRIP_MS = 600;

export class Heartbeat {
  private readonly resender: Resender;
  private lastBeat = { at: -Infinity, head: null as string | null };
  /** Since when the others have lacked news that a beat would give them. */
  private newsAt = Infinity;
  /** When a beat first named the present head. */
  private movedAt = 0;
  private tickedAt: number;
  private resyncedAt = -Infinity;
  private cutOffAt = -Infinity;

  constructor(
    readonly network: NetworkPort,
    private readonly env: TableEnv,
    private readonly presence: Presence,
    private readonly beats: BeatExchange,
    private readonly log: RecordLog,
  ) {
    this.resender = new Resender(env, log);
    this.tickedAt = env.clock.now();
    presence.wake(0);
  }

  /** After being cut off, the others need a moment to connect again. Until then their silence means nothing. */
  get reached(): boolean {
    return this.network.reached && Math.abs(this.env.clock.now() - this.cutOffAt) > AWAY_MS;
  }

  /** Says whether the table should look again at once. */
  hear(message: string, path: BeatPath): boolean {
    this.noticeSleep();
    const heard = this.beats.hear(message, path);
    if (heard?.pass) this.network.send(heard.pass);
    if (heard?.answer) this.newsAt = Math.min(this.newsAt, this.lastBeat.at);
    return heard?.isNews === true;
  }

  /** Call before judging anyone absent. */
  noticeSleep(): void {
    const now = this.env.clock.now();
    if (Math.abs(now - this.tickedAt) > SLEEP_MS) {
      this.presence.wake(now - this.tickedAt);
      this.network.resync();
      this.lastBeat.at = -Infinity;
    }
    this.tickedAt = now;
    if (!this.network.reached && !this.presence.waking) this.cutOffAt = now;
  }

  /** Returns when it is next due. */
  tick(snapshot: TableSnapshot): number {
    const { now } = snapshot;
    const head = snapshot.head?.hash ?? null;
    if (head !== this.lastBeat.head) this.newsAt = Math.min(this.newsAt, now);
    const due = (): number => Math.min(this.lastBeat.at + BEAT_MS, this.newsAt + QUICK_BEAT_MS);
    if (now >= due()) {
      if (head !== this.lastBeat.head) this.movedAt = now;
      this.lastBeat = { at: now, head };
      this.newsAt = Infinity;
      this.network.send(this.beats.beat());
    }
    if (now - this.resyncedAt > ROUND_TRIP_MS && !this.log.behind && this.isOutOfStep(snapshot)) {
      this.resyncedAt = now;
      this.network.resync();
    }
    this.resender.tick(snapshot);
    return Math.min(due(), now + BEAT_MS / 4);
  }

  /** Someone who is behind is a reason to resync too: it may be this device that has to hand the relay what it lacks. */
  private isOutOfStep({ head, now, presence }: TableSnapshot): boolean {
    const hash = head?.hash ?? null;
    const hasHadTime = hash === this.lastBeat.head && now - this.movedAt > ROUND_TRIP_MS;
    const isBehind = (person: string): boolean =>
      hasHadTime && presence.isPresent(person) && presence.headOf(person) !== hash;
    return presence.inTouch().some((person) => isAhead(presence, this.log, person) || isBehind(person));
  }
}
