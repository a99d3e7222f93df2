// What the page sees of a table's voice.
import type { MicrophoneState, VoiceLinkState } from '../../net/voice/types.ts';
import type { Person } from '../../table/api/view.ts';

/** Someone who has pressed Join voice. */
export interface Talker {
  readonly person: Person;
  /** `asking` is a watcher who has not been let in, and `guest` is one who has. */
  readonly role: 'player' | 'guest' | 'asking';
  /** `none` is someone who can only listen. */
  readonly microphone: 'on' | 'muted' | 'none';
  /** Null where this page is not trying to exchange sound with them. */
  readonly link: VoiceLinkState | null;
  readonly isSpeaking: boolean;
  readonly isMutedByMe: boolean;
}

/** Why this player is out of voice, when that was not their own choice. */
export type VoiceExit = 'no-webrtc' | 'not-downloaded' | 'lost-seat' | 'kept-out' | 'failed';

export interface VoiceView {
  /** Null unless this player has joined. */
  readonly microphone: MicrophoneState | null;
  /** Includes this player, once they have joined. */
  readonly talkers: readonly Talker[];
  readonly exit: VoiceExit | null;
  /** Whether this player may let watchers in and keep them out. */
  readonly mayAdmit: boolean;
  readonly isPlaybackBlocked: boolean;
  /** The microphone is open, and the browser does not cancel its echo. */
  readonly mayEcho: boolean;
}

export const NO_VOICE: VoiceView = {
  microphone: null,
  talkers: [],
  exit: null,
  mayAdmit: false,
  isPlaybackBlocked: false,
  mayEcho: false,
};

/** People are named by `Person.id`. Nothing here throws, and a call that makes no sense now does nothing. */
export interface Voice {
  readonly view: VoiceView;
  /** Calls back whenever `view` is replaced. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  join(): void;
  /** Also clears `view.exit`. */
  leave(): void;
  muteSelf(isMuted: boolean): void;
  /** Stops this player from hearing these people. They are not told. */
  muteOthers(people: readonly string[]): void;
  admit(watcher: string, isIn: boolean): void;
  retryMicrophone(): void;
  /** Call during a press, when the browser lets sound start. */
  resumeSound(): void;
}
