// Who is at this table now, judged from the beats that this device has heard.
import type { ConnectionState } from '../api/view.ts';
import { FORMAT } from '../protocol/formats.ts';
import type { TableState } from '../protocol/state.ts';
import type { Beat } from './beat.ts';

export const BEAT_MS = 1000;
/** Silence for this long is absence. Nobody is judged sooner after this device starts or wakes. */
export const AWAY_MS = 4000;
/** A page that has slept for longer than this begins a new sitting. */
const SITTING_GAP_MS = 60_000;
/** The start of a key. It is long enough to tell the people at one table apart. */
export const shortId = (person: string): string => person.slice(0, 8);

/** What this device shows. Its beats say so, and the others' beats are compared with it. */
export interface TablePosition {
  readonly head: string | null;
  readonly state: TableState | null;
  readonly isOutdated: boolean;
}

/** What is known of another page, from its beats. */
export interface HeardPage {
  beat: Beat;
  text: string;
  /** The latest link of their beat's chain that has been heard. */
  link: string | undefined;
  /** When the latest beat or pulse came: by any path, without being passed on, and over WebRTC without being passed on. */
  heardAt: number;
  nearAt: number;
  directAt: number;
  /** When both pages were last known to show the same game. */
  togetherAt: number;
  /** Their last known head, if it is on another stretch of this page's game. */
  elsewhere: string | null;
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
  /** By the person's key. `BeatReader` fills it. */
  readonly peers = new Map<string, HeardPage>();
  /** When each newcomer or reloading player was first expected to connect. */
  private readonly expected = new Map<string, number>();
  /** Short ids of those who have been present in this sitting, as far as this device or its company knows. */
  private readonly met = new Set<string>();
  position: TablePosition = { head: null, state: null, isOutdated: false };
  private wokeAt: number;

  constructor(
    private readonly me: string,
    readonly loadId: string,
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

  /** Gives a player who has just reloaded time to connect again. */
  expectBack(person: string): void {
    this.expected.set(person, this.now());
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

  isPresent(person: string): boolean {
    const peer = this.peers.get(person);
    if (!peer) return person === this.me;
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
    if (person === this.me) return Infinity;
    return this.isPresent(person) ? this.now() - (this.peers.get(person)?.presentSince ?? 0) : 0;
  }

  connectionOf(person: string): ConnectionState {
    const peer = this.peers.get(person);
    if (person === this.me) return 'self';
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

  elsewhereOf(person: string): string | null {
    return this.peers.get(person)?.elsewhere ?? null;
  }

  /** The newest format that a person's page reads, as far as is known. */
  formatOf(person: string): number {
    return this.peers.get(person)?.beat.v ?? FORMAT;
  }

  /** Everyone else who is in touch, whether present or not. */
  inTouch(): string[] {
    return [...this.peers].filter(([, peer]) => this.isInTouch(peer)).map(([person]) => person);
  }

  private isInTouch({ heardAt, beat }: HeardPage): boolean {
    return this.isRecent(heardAt) && beat.hears.includes(this.loadId);
  }

  private showsSameGame({ beat, elsewhere }: HeardPage): boolean {
    return !elsewhere && this.gameOf(beat.by) === (this.position.state?.game ?? null);
  }

  private isOutdated({ beat }: HeardPage): boolean {
    const { state, isOutdated } = this.position;
    return !isOutdated && (beat.outdated === true || beat.v < (state?.format ?? FORMAT));
  }

  /** Whether a time is less than `AWAY_MS` ago. */
  isRecent(time = -Infinity): boolean {
    // A clock that is set back must not keep everyone present until it has caught up.
    return Math.abs(this.now() - time) < AWAY_MS;
  }
}

/** Whether a person has had a seat in the game that this device shows. */
export const isMember = ({ position }: Presence, person: string): boolean =>
  position.state?.members.includes(person) === true;
