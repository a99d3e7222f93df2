// The microphone, and a link to each of the others in voice. This file is fetched when the player joins.
import { Microphone } from './microphone.ts';
import type { Handshake, VoiceLinkState, VoicePeer, VoicePeerId } from './types.ts';
import { VoiceLink, type VoiceLinkOptions } from './voice-link.ts';

/** A level above this, about 40 dB below the loudest, is taken for speech. */
const SPEECH_LEVEL = 0.01;
/** Someone counts as speaking through pauses as short as those between words. */
const PAUSE_MS = 600;

const keyOf = ({ person, session }: VoicePeerId): string => `${person} ${session}`;

/** Sound goes to, and is taken from, only the peers last given to `update`. */
export class VoiceMesh {
  readonly microphone: Microphone;
  private readonly links = new Map<string, VoiceLink>();
  private readonly spokeAt = new WeakMap<VoiceLink | Microphone, number>();

  /** Asks for the microphone at once. */
  constructor(
    private readonly options: VoiceLinkOptions,
    onChange: () => void,
  ) {
    this.microphone = new Microphone(onChange);
  }

  get isPlaybackBlocked(): boolean {
    return [...this.links.values()].some(({ playback }) => playback.isBlocked);
  }

  get isSelfSpeaking(): boolean {
    return this.hasJustSpoken(this.microphone);
  }

  isSpeaking(peer: VoicePeerId): boolean {
    return this.hasJustSpoken(this.links.get(keyOf(peer)));
  }

  stateOf(peer: VoicePeerId): VoiceLinkState | null {
    return this.links.get(keyOf(peer))?.state ?? null;
  }

  /** Call several times a second. */
  update(peers: readonly VoicePeer[]): void {
    const now = this.options.clock.now();
    for (const [key, link] of this.links) {
      if (peers.some((peer) => keyOf(peer) === key)) continue;
      link.close();
      this.links.delete(key);
    }
    for (const peer of peers) {
      const link = this.links.get(keyOf(peer)) ?? new VoiceLink(peer, this.options);
      this.links.set(keyOf(peer), link);
      link.update(peer, this.microphone.track);
      if (link.readLevel() > SPEECH_LEVEL) this.spokeAt.set(link, now);
    }
    if (this.microphone.level > SPEECH_LEVEL) this.spokeAt.set(this.microphone, now);
  }

  /** A handshake from anyone but a peer is dropped. */
  receive(peer: VoicePeerId, handshake: Handshake): void {
    this.links.get(keyOf(peer))?.receive(handshake);
  }

  /** Call during a press, when the browser lets sound start. */
  resumeSound(): void {
    this.microphone.resume();
    for (const { playback } of this.links.values()) playback.resume();
  }

  noticeNewNetwork(): void {
    for (const link of this.links.values()) link.startAfresh();
  }

  close(): void {
    this.microphone.close();
    for (const link of this.links.values()) link.close();
    this.links.clear();
  }

  private hasJustSpoken(source: VoiceLink | Microphone | undefined): boolean {
    const at = source && this.spokeAt.get(source);
    return at !== undefined && this.options.clock.now() - at < PAUSE_MS;
  }
}
