// What the rest of the page sees of the sound and its connections.

/**
 * - `asking`: the browser has not answered yet. It may be asking the player.
 * - `insecure`: the page came over plain http, where browsers offer no microphone.
 * - `busy`: there is one, but the system would not open it.
 */
export type MicrophoneState = 'asking' | 'on' | 'refused' | 'missing' | 'busy' | 'insecure';

/** `unreachable` is still being tried, but has taken long enough to tell the player. */
export type VoiceLinkState = 'connecting' | 'connected' | 'unreachable';

/** All that one end has to say to set up a link. It is sent whole each time, so a lost one does no harm. */
export interface Handshake {
  /** Counts the caller's attempts. A higher number replaces the link. */
  readonly attempt: number;
  readonly description: string;
  readonly candidates: readonly string[];
}

export const MOST_CANDIDATES = 24;

/** A link belongs to a person and a session together, so naming another's session gains nothing. */
export interface VoicePeerId {
  readonly person: string;
  /** Made anew each time that the person joins. */
  readonly session: string;
}

/** Someone with whom this page is to exchange sound. */
export interface VoicePeer extends VoicePeerId {
  /** Whether this page makes the offers. Exactly one of each two does. */
  readonly isCalledByMe: boolean;
  /** Whether a handshake sent now is likely to get to them. */
  readonly isInTouch: boolean;
  readonly isMutedByMe: boolean;
}
