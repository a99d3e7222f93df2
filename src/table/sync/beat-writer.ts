// Makes this page's beats and pulses, and decides which way they must go.
import { toText } from '../../deal/bytes.ts';
import type { Signer } from '../../deal/signature.ts';
import { MOST_HEARD, WIRE_MARK } from '../players/beat.ts';
import { AWAY_MS, type HeardPage, isMember, type Presence, shortId } from '../players/presence.ts';
import type { TableEnv } from '../ports.ts';
import { signText } from '../protocol/records.ts';
import { peopleIn } from '../protocol/state.ts';
import { chainFrom } from './pulses.ts';

export class BeatWriter {
  private count = 0;
  /** What the last beat said, and the links of its chain that are still secret. */
  private last = { news: '', links: [] as string[] };

  constructor(
    private readonly env: Pick<TableEnv, 'room' | 'clock' | 'secret'>,
    private readonly signer: Signer,
    private readonly presence: Presence,
  ) {}

  /** A pulse if nothing has changed and everyone heard can use one, and otherwise a beat. */
  next(extra: { readonly has: number; readonly noRelay?: true }, mustBeWhole: boolean): string {
    const { loadId } = this.presence;
    const fields = { ...this.fields(), ...extra };
    const news = JSON.stringify(fields);
    // Pulses are not passed on, so each page must hear the other without that.
    const takesPulses = ({ beat, nearAt }: HeardPage): boolean =>
      beat.chain !== undefined && beat.near.includes(loadId) && this.isFresh(nearAt);
    const mayPulse = !mustBeWhole && news === this.last.news && this.heard().every(takesPulses);
    const link = mayPulse && this.last.links.pop();
    if (link) return WIRE_MARK.pulse + loadId + link;

    const links = chainFrom(`${toText(this.env.secret)} ${loadId} ${++this.count}`);
    this.last = { news, links };
    const beat = { life: loadId, count: this.count, ...fields, chain: links.pop() };
    return WIRE_MARK.beat + signText(this.env.room, this.signer, beat);
  }

  /** The relay need not carry beats while this page and all the others, `players` among them, hear each other directly. */
  needsRelay(players: readonly string[]): boolean {
    const { loadId } = this.presence;
    const heard = this.heard();
    const isDirect = ({ beat, directAt }: HeardPage): boolean =>
      this.isFresh(directAt) && beat.near.includes(loadId) && beat.far?.includes(loadId) === false;
    const isMissing = (person: string): boolean => !heard.some(({ beat }) => beat.by === person);
    return heard.length === 0 || !heard.every(isDirect) || players.some(isMissing);
  }

  private fields(): object {
    const { presence } = this;
    const { head, state, isOutdated } = presence.position;
    const heard = this.heard();
    const near = heard.filter(({ nearAt }) => this.isFresh(nearAt));
    const loadIds = (peers: HeardPage[]): string[] => peers.map(({ beat }) => beat.life);
    const dropped = (state ? peopleIn(state.seats) : [])
      .filter((person) => presence.hasMet(person) && !presence.isPresent(person))
      .map(shortId);
    return {
      head,
      hears: loadIds(heard),
      near: loadIds(near),
      far: loadIds(near.filter(({ directAt }) => !this.isFresh(directAt))),
      game: state?.game ?? null,
      dropped: dropped.length > 0 ? dropped.slice(0, 3) : undefined,
      outdated: isOutdated || undefined,
    };
  }

  /** Those who have had a seat come first. */
  private heard(): HeardPage[] {
    const { presence } = this;
    const rank = ({ beat }: HeardPage): number => Number(isMember(presence, beat.by));
    return [...presence.peers.values()]
      .filter(({ heardAt }) => presence.isRecent(heardAt))
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, MOST_HEARD);
  }

  /** A path is given up in half the time that makes a person away, so that another can take over in time. */
  private isFresh(time: number): boolean {
    return Math.abs(this.env.clock.now() - time) < AWAY_MS / 2;
  }
}
