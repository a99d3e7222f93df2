import type { MicrophoneState } from './types.ts';

const CONSTRAINTS = {
  echoCancellation: true,
  noiseSuppression: true,
  autoGainControl: true,
  channelCount: 1,
};

const STATE_BY_ERROR: Readonly<Record<string, MicrophoneState>> = {
  NotAllowedError: 'refused',
  SecurityError: 'refused',
  NotFoundError: 'missing',
  OverconstrainedError: 'missing',
  NotSupportedError: 'missing',
};

/** The player's microphone. Once closed it holds no device, even one that the browser grants afterwards. */
export class Microphone {
  state: MicrophoneState = 'asking';
  track: MediaStreamTrack | null = null;
  private isMuted = false;
  private isClosed = false;
  private meter: { readonly context: AudioContext; readonly analyser: AnalyserNode } | null = null;
  private readonly samples = new Float32Array(2048);

  constructor(private readonly onChange: () => void) {
    void this.open();
  }

  /** The loudness of the last moment, from 0 to 1. */
  get level(): number {
    if (!this.meter || this.isMuted) return 0;
    this.meter.analyser.getFloatTimeDomainData(this.samples);
    return Math.sqrt(this.samples.reduce((sum, sample) => sum + sample * sample, 0) / this.samples.length);
  }

  /** Whether sound from this device's own loudspeaker would be sent on to the others. */
  get mayEcho(): boolean {
    return !this.isMuted && this.track?.getSettings().echoCancellation === false;
  }

  mute(isMuted: boolean): void {
    this.isMuted = isMuted;
    if (this.track) this.track.enabled = !isMuted;
  }

  /** Asks again, after a refusal or a failure. */
  retry(): void {
    if (this.state === 'asking' || this.state === 'on') return;
    this.state = 'asking';
    void this.open();
  }

  /** A browser may keep the meter stopped until the player presses something. */
  resume(): void {
    this.meter?.context.resume().catch(() => undefined);
  }

  close(): void {
    this.isClosed = true;
    this.release();
  }

  private async open(): Promise<void> {
    const result = await request();
    if (typeof result === 'string') this.state = result;
    else this.use(result);
    if (this.isClosed) this.release();
    else this.onChange();
  }

  private use(stream: MediaStream): void {
    this.state = 'on';
    this.track = stream.getAudioTracks()[0] ?? null;
    this.mute(this.isMuted);
    this.track?.addEventListener('ended', () => {
      this.release();
      this.state = 'missing';
      this.onChange();
    });
    try {
      const context = new AudioContext();
      this.meter = { context, analyser: context.createAnalyser() };
      context.createMediaStreamSource(stream).connect(this.meter.analyser);
    } catch {
      // The others still hear the player, who only misses the sign of their own speaking.
    }
  }

  private release(): void {
    this.track?.stop();
    this.meter?.context.close().catch(() => undefined);
    this.track = this.meter = null;
  }
}

async function request(): Promise<MediaStream | MicrophoneState> {
  if (!navigator.mediaDevices) return isSecureContext ? 'missing' : 'insecure';
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: CONSTRAINTS });
  } catch (error) {
    return STATE_BY_ERROR[(error as Error).name] ?? 'busy';
  }
}
