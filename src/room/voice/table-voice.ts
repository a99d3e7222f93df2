import type { Signer } from '../../deal/signature.ts';
import type { SteadyClock } from '../../net/clock.ts';
import type { NetLog } from '../../net/transport.ts';
import type { Handshake, VoicePeer } from '../../net/voice/types.ts';
import type { VoiceLinkOptions } from '../../net/voice/voice-link.ts';
import type { VoiceMesh } from '../../net/voice/voice-mesh.ts';
import type { Person } from '../../table/api/view.ts';
import { sealHandshake, SessionKey, type VoiceMessage } from './messages.ts';
import { NO_VOICE, type Talker, type Voice, type VoiceExit, type VoiceView } from './types.ts';
import { VoiceChannel } from './voice-channel.ts';
import { isInTouch, type TableCompany, VoiceRoster } from './voice-roster.ts';

const TICK_MS = { joined: 150, outside: 1000 };
const REPEAT_MS = 4000;

export interface TableVoiceOptions {
  readonly room: string;
  readonly signer: Signer;
  readonly clock: SteadyClock;
  readonly log: NetLog;
  table(): TableCompany;
  send(text: string): void;
  iceConfig(): RTCConfiguration | null;
  /** Fetches the code for sound. Resolves to the way to start it, or to why there is none. */
  loadMesh(): Promise<((options: VoiceLinkOptions, onChange: () => void) => VoiceMesh) | VoiceExit>;
}

/** One stay in voice, from Join voice to leaving. */
interface Stay {
  readonly key: SessionKey;
  /** Null while its code is being fetched. */
  mesh: VoiceMesh | null;
  isMuted: boolean;
  hasHadSeat: boolean;
}

type Member = { readonly person: Person; readonly session: string } & Pick<VoiceMessage, 'microphone'>;

/**
 * One page's side of a table's voice.
 *
 * - Sound is exchanged only between two people who have both joined, and who both may talk by this page's roster.
 * - It only reads the table. Whatever goes wrong in here ends this player's voice, and nothing else.
 */
export class TableVoice implements Voice {
  view = NO_VOICE;
  private readonly me: string;
  private readonly roster: VoiceRoster;
  private readonly channel: VoiceChannel;
  private readonly listeners = new Set<() => void>();
  private stay: Stay | null = null;
  private exit: VoiceExit | null = null;
  private mutedPeople: readonly string[] = [];
  private said = { news: '', at: -Infinity };
  private cancelTick?: () => void;
  private isClosed = false;

  constructor(private readonly options: TableVoiceOptions) {
    this.me = options.signer.key;
    this.roster = new VoiceRoster(this.me);
    this.channel = new VoiceChannel({ ...options, placeOf: (person) => this.roster.placeOf(person) });
    this.update();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  join(): void {
    if (this.stay || this.isClosed) return;
    const stay: Stay = { key: new SessionKey(), mesh: null, isMuted: false, hasHadSeat: false };
    this.update(() => ([this.stay, this.exit] = [stay, null]));
    void this.options.loadMesh().then((start) =>
      this.update(() => {
        if (this.stay !== stay) return;
        if (typeof start === 'string') return this.end(start);
        stay.mesh = start({ ...this.options, send: this.sendHandshake }, () => this.update());
      }),
    );
  }

  leave(): void {
    this.update(() => this.end(null));
  }

  muteSelf(isMuted: boolean): void {
    this.update(() => this.stay && (this.stay.isMuted = isMuted));
  }

  muteOthers(people: readonly string[]): void {
    this.update(() => (this.mutedPeople = people));
  }

  admit(watcher: string, isIn: boolean): void {
    const { roster, channel } = this;
    if (!roster.isSeated(this.me) || roster.placeOf(watcher) !== 'watching') return;
    this.update(() => roster.guests.rule(watcher, isIn, channel.latestFrom(watcher)?.session ?? null));
  }

  retryMicrophone(): void {
    this.update(() => this.stay?.mesh?.microphone.retry());
  }

  resumeSound(): void {
    this.update(() => this.stay?.mesh?.resumeSound());
  }

  noticeNewNetwork(): void {
    this.update(() => this.stay?.mesh?.noticeNewNetwork());
  }

  hear(text: string): void {
    const message = this.isClosed ? null : this.channel.hear(text);
    if (!message) return;
    const { by, session, rulings, sealed } = message;
    this.update(() => this.roster.isSeated(by) && this.roster.guests.merge(rulings));
    const { stay } = this;
    const handshake = stay && sealed?.to === stay.key.session ? stay.key.open(sealed.box) : null;
    if (handshake && session) this.update(() => stay?.mesh?.receive({ person: by, session }, handshake));
  }

  close(): void {
    this.leave();
    this.isClosed = true;
    this.cancelTick?.();
  }

  /** Makes a change, if one is given, and then brings the links, the others and the view up to date. */
  update(change?: () => unknown): void {
    if (this.isClosed) return;
    try {
      this.roster.follow(this.options.table());
      change?.();
      this.endIfShutOut();
      this.stay?.mesh?.microphone.mute(this.stay.isMuted);
      this.stay?.mesh?.update(this.peers());
      this.announce();
    } catch {
      this.end('failed');
    }
    this.cancelTick?.();
    this.cancelTick = this.options.clock.after(TICK_MS[this.stay ? 'joined' : 'outside'], () =>
      this.update(),
    );
    this.publish();
  }

  private end(exit: VoiceExit | null): void {
    if (exit) this.options.log(`voice: ended, ${exit}`);
    this.stay?.mesh?.close();
    [this.stay, this.exit] = [null, exit];
  }

  private endIfShutOut(): void {
    const { stay, roster, me } = this;
    if (!stay) return;
    if (roster.isSeated(me)) stay.hasHadSeat = true;
    else if (stay.hasHadSeat) this.end('lost-seat');
    else if (roster.guests.isRefused(me, stay.key.session)) this.end('kept-out');
  }

  /** The others who have joined. Someone whose sound still comes stays, even if the table has lost touch with them. */
  private members(): Member[] {
    const { roster, channel } = this;
    return roster.people.flatMap((person) => {
      const { session, microphone = 'none' } = channel.latestFrom(person.id) ?? {};
      if (!session || (!roster.mayTalk(person.id) && roster.guests.isRefused(person.id, session))) return [];
      const isHeard = channel.isRecent(person.id) && person.link !== 'away';
      return isHeard || this.stay?.mesh?.stateOf({ person: person.id, session }) === 'connected'
        ? { person, session, microphone }
        : [];
    });
  }

  private peers(): VoicePeer[] {
    if (!this.roster.mayTalk(this.me)) return [];
    return this.members()
      .filter(({ person }) => this.roster.mayTalk(person.id))
      .map(({ person, session }) => ({
        person: person.id,
        session,
        isCalledByMe: this.me < person.id,
        isInTouch: isInTouch(person),
        isMutedByMe: this.mutedPeople.includes(person.id),
      }));
  }

  private get ownMicrophone(): Talker['microphone'] {
    if (this.stay?.isMuted) return 'muted';
    return this.stay?.mesh?.microphone.state === 'on' ? 'on' : 'none';
  }

  private ownState(): Pick<VoiceMessage, 'session' | 'microphone' | 'rulings'> {
    const rulings = this.roster.isSeated(this.me) ? this.roster.guests.rulings : [];
    return {
      session: this.stay?.mesh ? this.stay.key.session : null,
      microphone: this.ownMicrophone,
      rulings,
    };
  }

  /** Speaks up when there is news or someone new to tell, and now and then in case a message was lost. */
  private announce(): void {
    const state = this.ownState();
    const hasSomethingToSay =
      state.session !== null || (state.rulings.length > 0 && this.members().length > 0);
    const listeners = this.roster.people.filter(isInTouch).map(({ id }) => id);
    const sessions = this.members().map(({ session }) => session);
    const news = hasSomethingToSay ? JSON.stringify([state, listeners, sessions]) : '';
    const now = this.options.clock.now();
    if (news === this.said.news && (!hasSomethingToSay || now - this.said.at < REPEAT_MS)) return;
    this.said = { news, at: now };
    this.say();
  }

  private readonly sendHandshake = (to: string, handshake: Handshake): void =>
    this.say({ to, box: sealHandshake(to, handshake) });

  private say(sealed?: VoiceMessage['sealed']): void {
    const needsPassingOn = this.roster.people.some(({ link }) => link === 'relayed');
    this.channel.send({ ...this.ownState(), sealed }, needsPassingOn);
  }

  private talkers(): Talker[] {
    const { stay, roster, me } = this;
    const self = roster.people.find(({ id }) => id === me);
    const own =
      stay && self ? [{ person: self, session: stay.key.session, microphone: this.ownMicrophone }] : [];
    return [...own, ...this.members()].map(({ person, session, microphone }) => {
      const id = { person: person.id, session };
      const isLoud = person === self ? stay?.mesh?.isSelfSpeaking : stay?.mesh?.isSpeaking(id);
      return {
        person,
        role: roster.roleOf(person.id),
        microphone,
        link: stay?.mesh?.stateOf(id) ?? null,
        isSpeaking: isLoud === true && microphone === 'on' && roster.mayTalk(person.id),
        isMutedByMe: this.mutedPeople.includes(person.id),
      };
    });
  }

  private publish(): void {
    const mesh = this.stay?.mesh;
    const view: VoiceView = {
      microphone: this.stay && (mesh?.microphone.state ?? 'asking'),
      talkers: this.talkers(),
      exit: this.exit,
      mayAdmit: this.roster.isSeated(this.me),
      isPlaybackBlocked: mesh?.isPlaybackBlocked === true,
      mayEcho: mesh?.microphone.mayEcho === true,
    };
    if (JSON.stringify(view) === JSON.stringify(this.view)) return;
    this.view = view;
    for (const listener of this.listeners) listener();
  }
}
