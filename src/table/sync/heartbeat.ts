// Keeps a shared table in touch: sends and passes on beats, and asks for records when the beats show a gap.
import type { Signer } from '../../deal/signature.ts';
import type { RecordLog } from '../log/record-log.ts';
import type { BeatPath } from '../players/beat.ts';
import { AWAY_MS, BEAT_MS, type Presence } from '../players/presence.ts';
import { otherPlayers, type TableSnapshot } from '../players/snapshot.ts';
import type { NetworkPort, TableEnv } from '../ports.ts';
import { BeatReader } from './beat-reader.ts';
import { BeatWriter } from './beat-writer.ts';
import { checksumOf, GapFinder } from './gap-finder.ts';
import { Resender } from './resend.ts';

/** The least time between two beats, and between a move and its beat. Signing sooner would hold up drawing. */
const QUICK_BEAT_MS = 150;
/** A gap between ticks that only sleep explains. */
const SLEEP_MS = 2500;

export class Heartbeat {
  private readonly reader: BeatReader;
  private readonly writer: BeatWriter;
  private readonly gaps: GapFinder;
  private readonly resender: Resender;
  private lastBeat = { at: -Infinity, head: null as string | null, byRelay: true };
  /** Since when the others have lacked news that a beat would give them. */
  private newsAt = Infinity;
  private tickedAt: number;
  private cutOffAt = -Infinity;

  constructor(
    readonly network: NetworkPort,
    private readonly env: TableEnv,
    signer: Signer,
    private readonly presence: Presence,
    private readonly log: RecordLog,
  ) {
    this.reader = new BeatReader(env, signer.key, presence);
    this.writer = new BeatWriter(env, signer, presence);
    this.gaps = new GapFinder(presence, log);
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
    const heard = this.reader.hear(message, path);
    if (heard?.pass) this.network.send(heard.pass, true);
    if (heard?.answer) this.newsAt = Math.min(this.newsAt, this.lastBeat.at);
    return heard?.isNews === true;
  }

  /** Call before judging anyone absent. */
  noticeSleep(): void {
    const now = this.env.clock.now();
    if (Math.abs(now - this.tickedAt) > SLEEP_MS) {
      this.presence.wake(now - this.tickedAt);
      this.network.resync();
      this.newsAt = -Infinity;
    }
    this.tickedAt = now;
    if (!this.network.reached && !this.presence.waking) this.cutOffAt = now;
  }

  /** Returns when it is next due. */
  tick(snapshot: TableSnapshot): number {
    const { now, relayUp } = snapshot;
    const { doc } = this.env.map;
    const has = doc ? checksumOf(doc) : 0;
    const head = snapshot.head?.hash ?? null;
    const byRelay = this.writer.needsRelay(otherPlayers(snapshot));
    this.placePeers(snapshot);
    if (head !== this.lastBeat.head || (byRelay && !this.lastBeat.byRelay))
      this.newsAt = Math.min(this.newsAt, now);
    const due = (): number => Math.min(this.lastBeat.at + BEAT_MS, this.newsAt + QUICK_BEAT_MS);
    if (now >= due()) {
      const message = this.writer.next({ has, noRelay: relayUp ? undefined : true }, this.newsAt < Infinity);
      this.lastBeat = { at: now, head, byRelay };
      this.newsAt = Infinity;
      this.network.send(message, byRelay);
    }
    if (this.gaps.isDue(snapshot, has)) this.network.resync();
    this.resender.tick(snapshot);
    return Math.min(due(), now + BEAT_MS / 4);
  }

  /** Notes who shows another stretch of this page's game. Someone whose head is not known stays where they were. */
  private placePeers({ head }: TableSnapshot): void {
    for (const peer of this.presence.peers.values()) {
      const node = this.log.tree.get(peer.beat.head);
      if (!node || !head) continue;
      peer.elsewhere = node.game !== head.game && node.state.game === head.state.game ? node.hash : null;
    }
  }
}
