// Who is at this table now, judged from the beats that this device has heard.
import type { Signer } from '../../deal/signature.ts';
import type { ConnectionState } from '../api/view.ts';
import { FORMAT } from '../protocol/formats.ts';
import { isSignedText, signText } from '../protocol/records.ts';
import { peopleIn, type TableState } from '../protocol/state.ts';
import { type Beat, type BeatPath, MOST_HEARD, readBeat, shortId } from './beat.ts';

export const BEAT_MS = 1000;
/** Silence for this long is absence. Nobody is judged sooner after this device starts or wakes. */
export const AWAY_MS = 4000;
/** A page that has slept for longer than this begins a new sitting. */
const SITTING_GAP_MS = 60_000;
/** Bounds the signatures that people without a seat can make this device check in a second. */
const VISITOR_BEATS = 40;

/** The first character of a beat on the wire. */
const [FROM_SENDER, PASSED_ON] = ['0', '1'];

/** What this device shows. Its beats say so, and the others' beats are compared with it. */
export interface TablePosition {
  readonly head: string | null;
  readonly state: TableState | null;
  readonly isOutdated: boolean;
}

interface Peer {
  beat: Beat;
  text: string;
  /** When the latest beat came: by any path, without being passed on, and over WebRTC without being passed on. */
  heardAt: number;
  nearAt: number;
  directAt: number;
  /** When both pages were last known to show the same game. */
  togetherAt: number;
  /** Since when this person has been present without a break. */
  presentSince: number;
  /** The highest count heard from each of their page loads. */
  readonly counts: Map<string, number>;
}

/**
 * Invariants:
 * - Someone is in touch only while each page hears the other. Being heard is not enough.
 * - Someone is present only while they are in touch, show the same game, and have a page that can play it.
 * - Only this device's clock is ever read, so the others' clocks may be wrong by any amount.
 */
export class Presence {
  private readonly peers = new Map<string, Peer>();
  /** When each newcomer or reloading player was first expected to connect. */
  private readonly expected = new Map<string, number>();
  /** Short ids of those who have been present in this sitting, as far as this device or its company knows. */
  private readonly met = new Set<string>();
  private position: TablePosition = { head: null, state: null, isOutdated: false };
  private count = 0;
  private wokeAt: number;
  private visitorBeats = { second: 0, count: 0 };

  constructor(
    private readonly room: string,
    private readonly signer: Signer,
    private readonly loadId: string,
    private readonly now: () => number,
    private readonly gameOfMove: (hash: string) => string | undefined,
  ) {
    this.wokeAt = now();
  }

  /** After a start or a sleep, silence says nothing about the others yet. */
  get waking(): boolean {
    return this.isRecent(this.wokeAt);
  }

  wake(sleptMs: number): void {
    this.wokeAt = this.now();
    if (sleptMs > SITTING_GAP_MS) this.met.clear();
  }

  /** Gives a newcomer time to connect. */
  expect(person: string): void {
    if (!this.expected.has(person)) this.expected.set(person, this.now());
  }

  /** Counts someone as having been in this sitting. */
  meet(person: string): void {
    this.met.add(shortId(person));
  }

  hasMet(person: string): boolean {
    return this.met.has(shortId(person));
  }

  /** Call before asking who is present, whenever the table may have changed. */
  update(position: TablePosition): void {
    this.position = position;
    for (const [person, peer] of this.peers) {
      if (this.showsSameGame(peer)) peer.togetherAt = this.now();
      if (!this.isPresent(person)) continue;
      this.meet(person);
      if (position.state?.seats.includes(person)) peer.beat.dropped?.forEach((id) => this.met.add(id));
    }
  }

  /** This page's next beat, as it goes on the wire. */
  beat(): string {
    const { head, state, isOutdated } = this.position;
    const heard = [...this.peers.values()]
      .filter(({ heardAt }) => this.isRecent(heardAt))
      .sort((a, b) => Number(this.isMember(b.beat.by)) - Number(this.isMember(a.beat.by)))
      .slice(0, MOST_HEARD);
    const loadIds = (peers: Peer[]): string[] => peers.map(({ beat }) => beat.life);
    const seated = state ? peopleIn(state.seats) : [];
    const dropped = seated.filter((person) => this.hasMet(person) && !this.isPresent(person)).map(shortId);
    const fields = {
      life: this.loadId,
      count: ++this.count,
      head,
      hears: loadIds(heard),
      near: loadIds(heard.filter(({ nearAt }) => this.now() - nearAt < AWAY_MS / 2)),
      game: state?.game ?? null,
      dropped: dropped.length > 0 ? dropped.slice(0, 3) : undefined,
      outdated: isOutdated || undefined,
    };
    return FROM_SENDER + signText(this.room, this.signer, fields);
  }

  /**
   * Takes in a beat from the wire. Says whether its sender needs an answer at once, whether it changes
   * anything, and what to pass on if someone else does not hear them. Null if the beat is false or old.
   */
  hear(message: string, path: BeatPath): { answer: boolean; isNews: boolean; pass: string | null } | null {
    const text = message.slice(1);
    const beat = readBeat(text);
    if (!beat || beat.by === this.signer.key) return null;
    const now = this.now();
    const known = this.peers.get(beat.by);
    const notePath = (peer: Peer): void => {
      if (!message.startsWith(FROM_SENDER)) return;
      peer.nearAt = peer.heardAt;
      if (path === 'direct') peer.directAt = peer.heardAt;
    };
    if (known?.text === text) notePath(known);
    if (beat.count <= (known?.counts.get(beat.life) ?? 0)) return null;
    if (!this.isMember(beat.by) && !this.admitsVisitorBeat()) return null;
    if (!isSignedText(this.room, beat.by, text)) return null;

    const wasPresent = this.isPresent(beat.by);
    const isNew = !known || known.beat.life !== beat.life || !this.isRecent(known.heardAt);
    const never = { nearAt: -Infinity, directAt: -Infinity, togetherAt: -Infinity };
    const peer: Peer = known ?? { beat, text, heardAt: now, presentSince: now, counts: new Map(), ...never };
    // The last beat of a page that has closed may come after the first of the page that replaces it.
    const isOvertaken =
      beat.life !== peer.beat.life && peer.counts.has(beat.life) && this.isRecent(peer.heardAt);
    peer.counts.set(beat.life, beat.count);
    if (isOvertaken) return null;
    // A reloaded page has not heard this device yet, but its player is not away.
    if (wasPresent && isNew) this.expected.set(beat.by, now);
    const isNews = isNew || !wasPresent || beat.head !== peer.beat.head;
    Object.assign(peer, { beat, text, heardAt: now, presentSince: wasPresent ? peer.presentSince : now });
    this.peers.set(beat.by, peer);
    notePath(peer);
    const isMissed = [...this.peers.values()].some(
      (other) => other !== peer && this.isRecent(other.heardAt) && !other.beat.near.includes(beat.life),
    );
    return { answer: isNew, isNews, pass: isMissed ? PASSED_ON + text : null };
  }

  isPresent(person: string): boolean {
    const peer = this.peers.get(person);
    if (!peer) return person === this.signer.key;
    // When a game starts, it takes a moment to reach everyone.
    const isTogether = this.showsSameGame(peer) || this.isRecent(peer.togetherAt);
    return this.isInTouch(peer) && isTogether && !this.isOutdated(peer);
  }

  /** Present, or not yet known to be away. */
  isPresentOrConnecting(person: string): boolean {
    return !['away', 'outdated'].includes(this.connectionOf(person));
  }

  /** In milliseconds. */
  presentFor(person: string): number {
    if (person === this.signer.key) return Infinity;
    return this.isPresent(person) ? this.now() - (this.peers.get(person)?.presentSince ?? 0) : 0;
  }

  connectionOf(person: string): ConnectionState {
    const peer = this.peers.get(person);
    if (person === this.signer.key) return 'self';
    if (this.isPresent(person)) return this.isRecent(peer?.directAt) ? 'direct' : 'relayed';
    if (peer && this.isInTouch(peer) && this.isOutdated(peer)) return 'outdated';
    return this.waking || this.isRecent(this.expected.get(person)) ? 'connecting' : 'away';
  }

  /** The head that a person last said they had, whether or not they are still here. */
  headOf(person: string): string | null {
    return this.peers.get(person)?.beat.head ?? null;
  }

  /** The game that a person last showed. Null for the room's first lobby. */
  gameOf(person: string): string | null {
    const { game, head = null } = this.peers.get(person)?.beat ?? {};
    if (game !== undefined || head === null) return game ?? null;
    return this.gameOfMove(head) ?? this.position.state?.game ?? null;
  }

  /** The newest format that a person's page reads, as far as is known. */
  formatOf(person: string): number {
    return this.peers.get(person)?.beat.v ?? FORMAT;
  }

  /** Everyone else who is in touch, whether present or not. */
  inTouch(): string[] {
    return [...this.peers].filter(([, peer]) => this.isInTouch(peer)).map(([person]) => person);
  }

  private isInTouch({ heardAt, beat }: Peer): boolean {
    return this.isRecent(heardAt) && beat.hears.includes(this.loadId);
  }

  private showsSameGame({ beat }: Peer): boolean {
    return this.gameOf(beat.by) === (this.position.state?.game ?? null);
  }

  private isOutdated({ beat }: Peer): boolean {
    const { state, isOutdated } = this.position;
    return !isOutdated && (beat.outdated === true || beat.v < (state?.format ?? FORMAT));
  }

  private isMember(person: string): boolean {
    return this.position.state?.members.includes(person) === true;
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
