import { withOpusOnly } from './opus.ts';
import { type Handshake, MOST_CANDIDATES } from './types.ts';

export interface AudioConnectionOptions {
  readonly config: RTCConfiguration;
  readonly attempt: number;
  readonly isCaller: boolean;
  onTrack(track: MediaStreamTrack): void;
}

/**
 * One attempt to exchange sound with one person: an `RTCPeerConnection` that carries nothing else.
 * It is never negotiated a second time, and a step that fails closes it.
 */
export class AudioConnection {
  /** Null until the offer or the answer is ready. Replaced whenever there is more to say. */
  handshake: Handshake | null = null;
  private readonly peer: RTCPeerConnection;
  private description: string | null = null;
  private readonly candidates: string[] = [];
  private readonly theirCandidates = new Set<string>();
  private microphone: MediaStreamTrack | null = null;
  private lastPacket: number | undefined;
  private steps = Promise.resolve();

  constructor(private readonly options: AudioConnectionOptions) {
    this.peer = new RTCPeerConnection(options.config);
    this.peer.ontrack = ({ track }) => options.onTrack(track);
    this.peer.onicecandidate = ({ candidate }) => {
      if (candidate?.candidate) this.addOwnCandidate(candidate.candidate);
    };
    if (!options.isCaller) return;
    this.queue(() => {
      this.peer.addTransceiver('audio');
      return this.describe();
    });
  }

  get attempt(): number {
    return this.options.attempt;
  }

  /**
   * ICE alone does not show this: the answerer finds a path before the caller has had its answer. Encryption
   * starts only once both have. (`connectionState` says the same, but Firefox before 113 lacks it.)
   */
  get isConnected(): boolean {
    const hasPath = ['connected', 'completed'].includes(this.peer.iceConnectionState);
    return hasPath && this.peer.getReceivers()[0]?.transport?.state === 'connected';
  }

  /** The loudness, from 0 to 1, of the latest packet. 0 if none has come since this was last called. */
  readLevel(): number {
    const source = this.isConnected ? this.peer.getReceivers()[0]?.getSynchronizationSources()[0] : undefined;
    const isNew = source?.rtpTimestamp !== this.lastPacket;
    this.lastPacket = source?.rtpTimestamp;
    return isNew ? (source?.audioLevel ?? 0) : 0;
  }

  send(microphone: MediaStreamTrack | null): void {
    if (microphone === this.microphone) return;
    this.microphone = microphone;
    this.queue(() => this.peer.getSenders()[0]?.replaceTrack(microphone));
  }

  receive({ description, candidates }: Handshake): void {
    const { peer, options } = this;
    this.queue(async () => {
      if (!peer.remoteDescription) {
        await peer.setRemoteDescription({
          type: options.isCaller ? 'answer' : 'offer',
          sdp: withOpusOnly(description),
        });
        if (!options.isCaller) await this.describe();
      }
      for (const candidate of candidates) {
        if (this.theirCandidates.has(candidate) || this.theirCandidates.size >= 2 * MOST_CANDIDATES) continue;
        this.theirCandidates.add(candidate);
        // One browser may offer a kind of address that another cannot use.
        peer.addIceCandidate({ candidate, sdpMLineIndex: 0 }).catch(() => undefined);
      }
    });
  }

  close(): void {
    this.peer.close();
  }

  /** Both ends offer to send even with no microphone, so that one granted later needs no new handshake. */
  private async describe(): Promise<void> {
    const { peer } = this;
    for (const transceiver of peer.getTransceivers()) {
      transceiver.direction = 'sendrecv';
      await transceiver.sender.replaceTrack(this.microphone);
    }
    const description = await (this.options.isCaller ? peer.createOffer() : peer.createAnswer());
    await peer.setLocalDescription(description);
    this.description = withOpusOnly(description.sdp ?? '');
    this.renewHandshake();
  }

  /** A device with many interfaces finds its own addresses first. They give way to those from STUN and TURN. */
  private addOwnCandidate(candidate: string): void {
    this.candidates.push(candidate);
    if (this.candidates.length > MOST_CANDIDATES) {
      this.candidates.splice(
        this.candidates.findLastIndex((each) => each.includes(' typ host')),
        1,
      );
    }
    this.renewHandshake();
  }

  private renewHandshake(): void {
    const { attempt, description, candidates } = this;
    if (description) this.handshake = { attempt, description, candidates: [...candidates] };
  }

  private queue(step: () => Promise<void> | undefined): void {
    this.steps = this.steps.then(step).catch(() => this.close());
  }
}
