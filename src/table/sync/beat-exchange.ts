// Signs this page's beats, and checks the others' before `Presence` learns of them.
import type { Signer } from '../../deal/signature.ts';
import { type BeatPath, MOST_HEARD, readBeat } from '../players/beat.ts';
import { AWAY_MS, type HeardPage, type Presence, shortId } from '../players/presence.ts';
import type { TableEnv } from '../ports.ts';
import { isSignedText, signText } from '../protocol/records.ts';
import { peopleIn } from '../protocol/state.ts';

/** Bounds the signatures that people without a seat can make this device check in a second. */
const VISITOR_BEATS = 40;

/** The first character of a beat on the wire. */
const [FROM_SENDER, PASSED_ON] = ['0', '1'];

export class BeatExchange {
  private count = 0;
  private visitorBeats = { second: 0, count: 0 };

  constructor(
    private readonly env: Pick<TableEnv, 'room' | 'clock'>,
    private readonly signer: Signer,
    private readonly presence: Presence,
  ) {}

  /** This page's next beat, as it goes on the wire. */
  beat(): string {
    const { head, state, isOutdated } = this.presence.position;
    const heard = [...this.presence.peers.values()]
      .filter(({ heardAt }) => this.presence.isRecent(heardAt))
      .sort((a, b) => Number(this.isMember(b.beat.by)) - Number(this.isMember(a.beat.by)))
      .slice(0, MOST_HEARD);
    const loadIds = (peers: HeardPage[]): string[] => peers.map(({ beat }) => beat.life);
    const seated = state ? peopleIn(state.seats) : [];
    const dropped = seated
      .filter((person) => this.presence.hasMet(person) && !this.presence.isPresent(person))
      .map(shortId);
    const fields = {
      life: this.presence.loadId,
      count: ++this.count,
      head,
      hears: loadIds(heard),
      near: loadIds(heard.filter(({ nearAt }) => this.env.clock.now() - nearAt < AWAY_MS / 2)),
      game: state?.game ?? null,
      dropped: dropped.length > 0 ? dropped.slice(0, 3) : undefined,
      outdated: isOutdated || undefined,
    };
    return FROM_SENDER + signText(this.env.room, this.signer, fields);
  }

  /**
   * Takes in a beat from the wire. Says whether its sender needs an answer at once, whether it changes
   * anything, and what to pass on if someone else does not hear them. Null if the beat is false or old.
   */
  hear(message: string, path: BeatPath): { answer: boolean; isNews: boolean; pass: string | null } | null {
    const text = message.slice(1);
    const beat = readBeat(text);
    if (!beat || beat.by === this.signer.key) return null;
    const now = this.env.clock.now();
    const known = this.presence.peers.get(beat.by);
    const notePath = (peer: HeardPage): void => {
      if (!message.startsWith(FROM_SENDER)) return;
      peer.nearAt = peer.heardAt;
      if (path === 'direct') peer.directAt = peer.heardAt;
    };
    if (known?.text === text) notePath(known);
    if (beat.count <= (known?.counts.get(beat.life) ?? 0)) return null;
    if (!this.isMember(beat.by) && !this.admitsVisitorBeat()) return null;
    if (!isSignedText(this.env.room, beat.by, text)) return null;

    const wasPresent = this.presence.isPresent(beat.by);
    const isNew = !known || known.beat.life !== beat.life || !this.presence.isRecent(known.heardAt);
    const never = { nearAt: -Infinity, directAt: -Infinity, togetherAt: -Infinity };
    const peer: HeardPage = known ?? {
      beat,
      text,
      heardAt: now,
      presentSince: now,
      counts: new Map(),
      ...never,
    };
    // The last beat of a page that has closed may come after the first of the page that replaces it.
    const isOvertaken =
      beat.life !== peer.beat.life && peer.counts.has(beat.life) && this.presence.isRecent(peer.heardAt);
    peer.counts.set(beat.life, beat.count);
    if (isOvertaken) return null;
    // A reloaded page has not heard this device yet, but its player is not away.
    if (wasPresent && isNew) this.presence.expectBack(beat.by);
    const isNews = isNew || !wasPresent || beat.head !== peer.beat.head;
    Object.assign(peer, { beat, text, heardAt: now, presentSince: wasPresent ? peer.presentSince : now });
    this.presence.peers.set(beat.by, peer);
    notePath(peer);
    const isMissed = [...this.presence.peers.values()].some(
      (other) =>
        other !== peer && this.presence.isRecent(other.heardAt) && !other.beat.near.includes(beat.life),
    );
    return { answer: isNew, isNews, pass: isMissed ? PASSED_ON + text : null };
  }

  private isMember(person: string): boolean {
    return this.presence.position.state?.members.includes(person) === true;
  }

  private admitsVisitorBeat(): boolean {
    const second = Math.floor(this.env.clock.now() / 1000);
    if (second !== this.visitorBeats.second) this.visitorBeats = { second, count: 0 };
    return ++this.visitorBeats.count <= VISITOR_BEATS;
  }
}
