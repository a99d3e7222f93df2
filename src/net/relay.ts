import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import type { Transport, TransportOptions } from './transport.ts';

/** The relay answers every request to sync, and one is sent every few seconds. */
const SILENCE_MS = 8000;

/** The WebSocket relay, through Hocuspocus. */
export class Relay implements Transport {
  heardAt = 0;
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly provider: HocuspocusProvider;

  constructor({ doc, topic, onBeat, onSynced, onChange }: TransportOptions, url: string) {
    this.socket = new HocuspocusProviderWebsocket({ url, delay: 500, minDelay: 500, maxDelay: 3000 });
    this.provider = new HocuspocusProvider({
      websocketProvider: this.socket,
      name: topic,
      document: doc,
      // It would drop every state whenever its socket closed. Presence comes from signed beats instead.
      awareness: null,
      onMessage: () => (this.heardAt = Date.now()),
      onStateless: ({ payload }) => onBeat(payload),
      onStatus: onChange,
      onSynced: () => {
        onSynced();
        onChange();
      },
    });
    this.provider.attach();
  }

  get isOpen(): boolean {
    return this.socket.webSocket?.readyState === WebSocket.OPEN;
  }

  /** A socket whose network has gone stays open for minutes, so only a recent answer counts. */
  get isUp(): boolean {
    return this.isOpen && this.provider.isSynced && Date.now() - this.heardAt < SILENCE_MS;
  }

  // The provider queues whatever is sent while it is closed, and these would be stale by the time they went.
  sendBeat(beat: string): void {
    if (this.isOpen && this.provider.isAuthenticated) this.provider.sendStateless(beat);
  }

  resync(): void {
    // Until the first answer is in, each request would be answered with the whole room.
    if (this.isOpen && this.provider.isSynced) this.provider.forceSync();
  }

  close(): void {
    this.provider.destroy();
    this.socket.destroy();
  }
}
