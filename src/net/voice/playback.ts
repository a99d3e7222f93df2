/**
 * Plays one person's voice. It uses an audio element, since that is the sound which every browser's echo
 * canceller knows to take out of the microphone. Sound played through Web Audio is not.
 */
export class Playback {
  /** The browser wants a press before it plays. */
  isBlocked = false;
  private readonly element = document.createElement('audio');
  private track: MediaStreamTrack | null = null;

  constructor() {
    // A telephone call, or a headset's button, pauses the element.
    this.element.onpause = () => this.resume();
    document.body.append(this.element);
  }

  play(track: MediaStreamTrack): void {
    this.track = track;
    this.mute(this.element.muted);
    this.element.srcObject = new MediaStream([track]);
    this.resume();
  }

  mute(isMuted: boolean): void {
    this.element.muted = isMuted;
    if (this.track) this.track.enabled = !isMuted;
  }

  resume(): void {
    if (!this.track) return;
    this.isBlocked = false;
    this.element.play().catch((error: Error) => (this.isBlocked = error.name === 'NotAllowedError'));
  }

  close(): void {
    this.track = this.element.srcObject = null;
    this.element.remove();
  }
}
