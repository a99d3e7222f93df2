// Decides from the others' beats when to exchange state vectors. A table where nothing is missing exchanges none.
import * as Y from 'yjs';
import type { RecordLog } from '../log/record-log.ts';
import type { Presence } from '../players/presence.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { isAhead } from './catch-up.ts';

/** Longer than a move and the beat that answers it take to cross the world. */
const ROUND_TRIP_MS = 600;
/** The same for a note, whose beat is not hurried. It is also how often a gap in the notes is asked about. */
const NOTES_MS = 2500;

/** Equal for two documents that hold the same updates, and hardly ever otherwise. */
export function checksumOf({ store }: Y.Doc): number {
  let sum = 0;
  for (const client of store.clients.keys()) sum += ((client % 9973) + 1) * Y.getState(store, client);
  return sum % 1e6;
}

export class GapFinder {
  private head = { hash: null as string | null, since: 0 };
  private askedAt = -Infinity;
  /** This page's checksum when it last asked. */
  private askedWith = 0;
  private differsSince: number | null = null;

  constructor(
    private readonly presence: Presence,
    private readonly log: RecordLog,
  ) {}

  /** Says whether to ask the others now. `has` is this page's checksum. */
  isDue(snapshot: TableSnapshot, has: number): boolean {
    const { now, relayUp } = snapshot;
    const hash = snapshot.head?.hash ?? null;
    if (hash !== this.head.hash) this.head = { hash, since: now };
    const beats = this.presence.inTouch().flatMap((person) => this.presence.peers.get(person)?.beat ?? []);
    this.differsSince = beats.some((beat) => beat.has !== has) ? (this.differsSince ?? now) : null;

    const hasPassed = (ms: number, since: number): boolean => Math.abs(now - since) > ms;
    const lacksNotes = hasPassed(NOTES_MS, this.differsSince ?? now);
    // Pages upload only their own records, so the relay gets those of a page that cannot reach it only by asking.
    const relayLacks = relayUp && has !== this.askedWith && beats.some(({ noRelay }) => noRelay);
    const isDue =
      (hasPassed(ROUND_TRIP_MS, this.askedAt) &&
        this.lacksMoves(hasPassed(ROUND_TRIP_MS, this.head.since))) ||
      (hasPassed(NOTES_MS, this.askedAt) && (lacksNotes || relayLacks));
    if (!isDue || this.log.behind) return false;
    this.askedAt = now;
    this.askedWith = has;
    return true;
  }

  /** Someone who is behind counts too: it may be this device that has to hand the relay what they lack. */
  private lacksMoves(hasHadTime: boolean): boolean {
    const { presence, log } = this;
    const isBehind = (person: string): boolean =>
      hasHadTime && presence.isPresent(person) && presence.headOf(person) !== this.head.hash;
    return presence.inTouch().some((person) => isAhead(presence, log, person) || isBehind(person));
  }
}
