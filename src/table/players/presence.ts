import * as v from 'valibot';
import type { Signer } from '../../deal/signature.ts';
import { envelopeOf, isSignedText, signText } from '../protocol/records.ts';
import * as shape from '../protocol/schema.ts';
import type { ConnectionState } from '../api/view.ts';

export const BEAT_MS = 1000;
/** Silence for this long is absence. Nobody is judged sooner after this device starts or wakes. */
export const AWAY_MS = 4000;
const MOST_HEARD = 24;
/** Bounds the signatures that people without a seat can make this device check in a second. */
const VISITOR_BEATS = 40;

export type BeatPath = 'direct' | 'relayed';

const life = shape.text(8);
const beatShape = v.object({
  by: shape.key,
  /** Random for each opening of the page, so that an old beat cannot be played back. */
  life,
  count: shape.whole(0, 2 ** 52),
  head: v.nullable(shape.hash),
  /** The lives that the author hears, and those of them heard without another player passing them on. */
  hears: shape.list(life, MOST_HEARD),
  near: shape.list(life, MOST_HEARD),
});

interface Peer {
  beat: v.InferOutput<typeof beatShape>;
  text: string;
  heardAt: number;
  nearAt: number;
  directAt: number;
  /** Since when each has heard the other without a break. */
  since: number;
  /** The last count of each life. */
  readonly counts: Map<string, number>;
}

/** Who is here, from signed heartbeats. Someone is present only if they hear this device too. */
export class Presence {
  private readonly peers = new Map<string, Peer>();
  private readonly expected = new Map<string, number>();
  private count = 0;
  private wokeAt: number;
  private visitorBeats = { second: 0, count: 0 };

  constructor(
    private readonly room: string,
    private readonly signer: Signer,
    private readonly life: string,
    private readonly now: () => number,
  ) {
    this.wokeAt = now();
  }

  /** After a start or a sleep, silence says nothing about the others yet. */
  get waking(): boolean {
    return this.isRecent(this.wokeAt);
  }

  wake(): void {
    this.wokeAt = this.now();
  }

  /** Gives a newcomer time to connect. */
  expect(person: string): void {
    if (!this.expected.has(person)) this.expected.set(person, this.now());
  }

  beat(head: string | null, isMember: (person: string) => boolean): string {
    const heard = [...this.peers.values()]
      .filter(({ heardAt }) => this.isRecent(heardAt))
      .sort((a, b) => Number(isMember(b.beat.by)) - Number(isMember(a.beat.by)))
      .slice(0, MOST_HEARD);
    const lives = (peers: Peer[]): string[] => peers.map(({ beat }) => beat.life);
    const near = lives(heard.filter(({ nearAt }) => this.now() - nearAt < AWAY_MS / 2));
    const fields = { life: this.life, count: ++this.count, head, hears: lives(heard), near };
    return `0${signText(this.room, this.signer, fields)}`;
  }

  /**
   * Takes in a beat, whose first character is 1 once another player has passed it on. Says whether its author
   * needs an answer at once, and what to pass on to those who do not hear them.
   */
  hear(
    message: string,
    route: BeatPath,
    isMember: (person: string) => boolean,
  ): { answer: boolean; pass: string | null } | null {
    const text = message.slice(1);
    const read = v.safeParse(beatShape, envelopeOf(text));
    if (!read.success || read.output.by === this.signer.key) return null;
    const beat = read.output;
    const now = this.now();
    const known = this.peers.get(beat.by);
    const markRoute = (peer: Peer): void => {
      if (message.startsWith('0')) peer.nearAt = peer.heardAt;
      if (message.startsWith('0') && route === 'direct') peer.directAt = peer.heardAt;
    };
    if (known?.text === text) markRoute(known);
    if (beat.count <= (known?.counts.get(beat.life) ?? 0)) return null;
    if (!isMember(beat.by) && !this.admitsVisitorBeat()) return null;
    if (!isSignedText(this.room, beat.by, text)) return null;

    const wasPresent = this.isPresent(beat.by);
    const isNew = !known || known.beat.life !== beat.life || !this.isRecent(known.heardAt);
    const peer: Peer = known ?? {
      beat,
      text,
      heardAt: now,
      nearAt: -Infinity,
      directAt: -Infinity,
      since: now,
      counts: new Map(),
    };
    // A beat from a page that has closed may be overtaken by the first of the page that replaces it.
    const isStale = beat.life !== peer.beat.life && peer.counts.has(beat.life) && this.isRecent(peer.heardAt);
    peer.counts.set(beat.life, beat.count);
    if (isStale) return null;
    // A reloaded page has not heard this device yet, but its player is not away.
    if (wasPresent && isNew) this.expected.set(beat.by, now);
    this.peers.set(
      beat.by,
      Object.assign(peer, { beat, text, heardAt: now, since: wasPresent ? peer.since : now }),
    );
    markRoute(peer);
    const isMissed = [...this.peers.values()].some(
      (other) => other !== peer && this.isRecent(other.heardAt) && !other.beat.near.includes(beat.life),
    );
    return { answer: isNew, pass: isMissed ? `1${text}` : null };
  }

  isPresent(person: string): boolean {
    const peer = this.peers.get(person);
    if (!peer) return person === this.signer.key;
    return this.isRecent(peer.heardAt) && peer.beat.hears.includes(this.life);
  }

  /** Present, or not yet known to be away. */
  isPresentOrConnecting(person: string): boolean {
    return this.linkOf(person) !== 'away';
  }

  presentFor(person: string): number {
    if (person === this.signer.key) return Infinity;
    return this.isPresent(person) ? this.now() - (this.peers.get(person)?.since ?? 0) : 0;
  }

  linkOf(person: string): ConnectionState {
    if (person === this.signer.key) return 'self';
    if (this.isPresent(person)) return this.isRecent(this.peers.get(person)?.directAt) ? 'direct' : 'relayed';
    return this.waking || this.isRecent(this.expected.get(person)) ? 'connecting' : 'away';
  }

  /** The head that a person last said they had, whether or not they are still here. */
  headOf(person: string): string | null {
    return this.peers.get(person)?.beat.head ?? null;
  }

  others(): string[] {
    return [...this.peers.keys()].filter((person) => this.isPresent(person));
  }

  private isRecent(time = -Infinity): boolean {
    // A clock that is set back must not keep everyone present until it has caught up.
    return Math.abs(this.now() - time) < AWAY_MS;
  }

  private admitsVisitorBeat(): boolean {
    const second = Math.floor(this.now() / 1000);
    if (second !== this.visitorBeats.second) this.visitorBeats = { second, count: 0 };
    return ++this.visitorBeats.count <= VISITOR_BEATS;
  }
}
