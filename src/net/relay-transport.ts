import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import type * as Y from 'yjs';
import type { SteadyClock } from './clock.ts';
import type { Transport, TransportOptions } from './transport.ts';

/** The relay answers every request to sync, and one is sent every few seconds. */
const SILENCE_MS = 8000;

/** The WebSocket relay of `omi serve`, through Hocuspocus's provider. Every workaround for that library is here. */
export class RelayTransport implements Transport {
  heardAt = -Infinity;
  /** A request to sync has been sent, and nothing has come since. */
  private isAsking = false;
  private readonly clock: SteadyClock;
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly provider: HocuspocusProvider;

  constructor({ doc, topic, clock, onBeat, onSynced, onChange }: TransportOptions, url: string) {
    this.clock = clock;
    this.socket = new HocuspocusProviderWebsocket({ url, delay: 500, minDelay: 500, maxDelay: 3000 });
    this.provider = new HocuspocusProvider({
      websocketProvider: this.socket,
      name: topic,
      document: doc,
      // The provider would drop every awareness state whenever its socket closed. Presence comes from signed beats instead.
      awareness: null,
      onMessage: () => {
        this.heardAt = clock.now();
        this.isAsking = false;
      },
      onStateless: ({ payload }) => onBeat(payload),
      onStatus: onChange,
      onSynced: () => {
        onSynced();
        onChange();
      },
    });
    // The provider would upload all that comes by WebRTC too, a whole room included, though its authors have
    // done so. What the relay really lacks, it asks for in its answer to each request to sync.
    doc.off('update', this.provider.boundDocumentUpdateHandler);
    doc.on('update', this.onUpdate);
    this.provider.attach();
  }

  get isOpen(): boolean {
    return this.socket.webSocket?.readyState === WebSocket.OPEN;
  }

  /** A socket whose network has gone stays open for minutes, so only a recent answer counts. */
  get isUp(): boolean {
    return this.isOpen && this.provider.isSynced && this.clock.now() - this.heardAt < SILENCE_MS;
  }

  // The provider queues whatever is sent while it is closed, and these would be stale by the time they went.
  sendBeat(beat: string): void {
    if (this.isOpen && this.provider.isAuthenticated) this.provider.sendStateless(beat);
  }

  resync(): void {
    // While a large message is on its way in either direction, each request would bring another copy of it.
    const isIdle = !this.isAsking && this.socket.webSocket?.bufferedAmount === 0;
    if (!this.isOpen || !this.provider.isSynced || !isIdle) return;
    this.isAsking = true;
    this.provider.forceSync();
  }

  close(): void {
    this.provider.document.off('update', this.onUpdate);
    this.provider.destroy();
    this.socket.destroy();
  }

  private readonly onUpdate = (
    update: Uint8Array,
    origin: unknown,
    _doc: Y.Doc,
    { local }: Y.Transaction,
  ): void => {
    if (local && this.isOpen) this.provider.documentUpdateHandler(update, origin);
  };
}
