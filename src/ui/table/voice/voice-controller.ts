import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { NO_VOICE, type Talker, type Voice, type VoiceView } from '../../../room/voice/types.ts';
import { mutedIn } from '../shared/muted-people.ts';
import { setSoundVolume } from '../shared/sounds.ts';

/** How loud the game's sounds are during voice, beside their usual 1. */
const VOLUME_IN_VOICE = 0.25;

const hosts = new Set<ReactiveControllerHost>();
let current: { readonly voice: Voice; readonly unsubscribe: () => void } | null = null;

/** The game is quiet during voice. It is silent while anyone speaks, and wherever it would echo to the others. */
function gameVolume({ microphone, mayEcho, talkers }: VoiceView): number {
  if (microphone === null) return 1;
  return mayEcho || talkers.some(({ isSpeaking, isMutedByMe }) => isSpeaking && !isMutedByMe)
    ? 0
    : VOLUME_IN_VOICE;
}

function onChange(): void {
  setSoundVolume(gameVolume(current?.voice.view ?? NO_VOICE));
  for (const host of hosts) host.requestUpdate();
}

/** Sets whose voice the page shows. A page has one table, and the parts that show its voice lie all over it. */
export function showVoice(voice: Voice | null): void {
  current?.unsubscribe();
  current = voice && { voice, unsubscribe: voice.subscribe(onChange) };
  voice?.muteOthers(mutedIn('voice'));
  onChange();
}

/** Renders its element again whenever the table's voice changes. */
export class VoiceController implements ReactiveController {
  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Null until its code has been fetched. */
  get intents(): Voice | null {
    return current?.voice ?? null;
  }

  get view(): VoiceView {
    return current?.voice.view ?? NO_VOICE;
  }

  get self(): Talker | undefined {
    return this.view.talkers.find(({ person }) => person.link === 'self');
  }

  hostConnected(): void {
    hosts.add(this.host);
  }

  hostDisconnected(): void {
    hosts.delete(this.host);
  }
}
