// Checks the others' beats and pulses before `Presence` learns of them.
import { type BeatPath, LINK_LENGTH, readBeat, WIRE_MARK } from '../players/beat.ts';
import { type HeardPage, isMember, type Presence } from '../players/presence.ts';
import type { TableEnv } from '../ports.ts';
import { isSignedText } from '../protocol/records.ts';
import { isEarlierLink } from './pulses.ts';

/** Bounds the signatures that people without a seat can make this device check in a second. */
const VISITOR_BEATS = 40;

export interface Heard {
  /** The sender needs a whole beat from this page at once. */
  readonly answer: boolean;
  /** It may change what the table shows. */
  readonly isNews: boolean;
  /** What to send on, because someone else does not hear the sender. */
  readonly pass: string | null;
}

export class BeatReader {
  private visitorBeats = { second: 0, count: 0 };

  constructor(
    private readonly env: Pick<TableEnv, 'room' | 'clock'>,
    private readonly me: string,
    private readonly presence: Presence,
  ) {}

  /** Takes in a beat or a pulse from the wire. Null if nothing follows from it. */
  hear(message: string, path: BeatPath): Heard | null {
    if (message.startsWith(WIRE_MARK.pulse)) return this.hearPulse(message, path);
    const text = message.slice(1);
    const beat = readBeat(text);
    if (!beat || beat.by === this.me) return null;
    const now = this.env.clock.now();
    const known = this.presence.peers.get(beat.by);
    const isFromSender = message.startsWith(WIRE_MARK.beat);
    if (known?.text === text && known.link === beat.chain && isFromSender) notePath(known, path);
    if (beat.count <= (known?.counts.get(beat.life) ?? 0)) return null;
    if (!isMember(this.presence, beat.by) && !this.admitsVisitorBeat()) return null;
    if (!isSignedText(this.env.room, beat.by, text)) return null;

    const wasPresent = this.presence.isPresent(beat.by);
    const isNew = !known || known.beat.life !== beat.life || !this.presence.isRecent(known.heardAt);
    const never = { nearAt: -Infinity, directAt: -Infinity, togetherAt: -Infinity };
    const peer: HeardPage = known ?? {
      beat,
      text,
      link: undefined,
      elsewhere: null,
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
    Object.assign(peer, { beat, text, link: beat.chain, heardAt: now });
    if (!wasPresent) peer.presentSince = now;
    this.presence.peers.set(beat.by, peer);
    if (isFromSender) notePath(peer, path);
    const isMissed = [...this.presence.peers.values()].some(
      (other) =>
        other !== peer && this.presence.isRecent(other.heardAt) && !other.beat.near.includes(beat.life),
    );
    return { answer: isNew, isNews, pass: isMissed ? WIRE_MARK.passedOn + text : null };
  }

  private hearPulse(message: string, path: BeatPath): Heard | null {
    const [life, link] = [message.slice(1, -LINK_LENGTH), message.slice(-LINK_LENGTH)];
    const senders = [...this.presence.peers.values()].filter(
      ({ beat, heardAt }) => beat.life === life && this.presence.isRecent(heardAt),
    );
    const peer = senders.find((page) => page.link === link || (page.link && isEarlierLink(link, page.link)));
    // Someone is there whose beat this page lacks. They will answer a beat that does not list them.
    if (!peer) return senders.length === 0 ? { answer: true, isNews: false, pass: null } : null;
    if (peer.link !== link) Object.assign(peer, { link, heardAt: this.env.clock.now() });
    notePath(peer, path);
    return null;
  }

  private admitsVisitorBeat(): boolean {
    const second = Math.floor(this.env.clock.now() / 1000);
    if (second !== this.visitorBeats.second) this.visitorBeats = { second, count: 0 };
    return ++this.visitorBeats.count <= VISITOR_BEATS;
  }
}

/** Call for each copy of a page's latest beat or pulse that has come without being passed on. */
function notePath(peer: HeardPage, path: BeatPath): void {
  peer.nearAt = peer.heardAt;
  if (path === 'direct') peer.directAt = peer.heardAt;
}
