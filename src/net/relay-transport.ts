import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { createDecoder, readTailAsUint8Array, readVarString, readVarUint } from 'lib0/decoding';
import { createEncoder, length, toUint8Array, writeUint8Array } from 'lib0/encoding';
import type * as Y from 'yjs';
import type { SteadyClock } from './clock.ts';
import { PIECE_TYPE, RELAY_TOKEN } from './relay-protocol.ts';
import type { Transport, TransportOptions } from './transport.ts';

/** A relay that has been quiet for this long is sent an empty update, which it acknowledges. */
const QUIET_MS = 4000;
const SILENCE_MS = 8000;
const EMPTY_UPDATE = Uint8Array.of(0, 0);
/** How often a changing document is compared with the relay's, in case of a gap that no beat has shown. */
const COMPARE_MS = 120_000;

type SocketMessage = Parameters<HocuspocusProvider['onMessage']>[0];

/** Puts together the large messages that the relay sends in pieces. */
class PieceReader extends HocuspocusProvider {
  progress: number | null = null;
  private pieces = createEncoder();

  override onMessage(event: SocketMessage): void {
    const decoder = createDecoder(new Uint8Array(event.data as ArrayBuffer));
    readVarString(decoder);
    if (readVarUint(decoder) !== PIECE_TYPE) return super.onMessage(event);
    const total = readVarUint(decoder);
    writeUint8Array(this.pieces, readTailAsUint8Array(decoder));
    this.progress = length(this.pieces) / total;
    if (this.progress < 1) return void this.emit('message', { event });
    const data = toUint8Array(this.pieces);
    this.dropPieces();
    super.onMessage({ ...event, data: data.buffer });
  }

  dropPieces(): void {
    this.pieces = createEncoder();
    this.progress = null;
  }
}

/** The WebSocket relay of `omi serve`, through Hocuspocus's provider. Every workaround for that library is here. */
export class RelayTransport implements Transport {
  heardAt = -Infinity;
  /** Something that the relay answers has been sent, and nothing has come since. */
  private isAsking = false;
  private readonly clock: SteadyClock;
  private readonly socket: HocuspocusProviderWebsocket;
  private readonly provider: PieceReader;
  private hasChanged = false;
  private readonly timers: (() => void)[];

  constructor({ doc, topic, clock, onBeat, onSynced, onChange }: TransportOptions, url: string) {
    this.clock = clock;
    this.socket = new HocuspocusProviderWebsocket({ url, delay: 500, minDelay: 500, maxDelay: 3000 });
    this.provider = new PieceReader({
      websocketProvider: this.socket,
      name: topic,
      token: RELAY_TOKEN,
      document: doc,
      // The provider would drop every awareness state whenever its socket closed. Presence comes from signed beats instead.
      awareness: null,
      onMessage: () => {
        this.heardAt = clock.now();
        this.isAsking = false;
      },
      onStateless: ({ payload }) => onBeat(payload),
      onStatus: onChange,
      onClose: () => this.provider.dropPieces(),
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
    this.timers = [
      clock.every(1000, () => this.breakSilence()),
      clock.every(COMPARE_MS, () => this.hasChanged && this.resync()),
    ];
  }

  get progress(): number | null {
    return this.provider.progress;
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
    this.hasChanged = false;
    this.provider.forceSync();
  }

  close(): void {
    for (const cancel of this.timers) cancel();
    this.provider.document.off('update', this.onUpdate);
    this.provider.destroy();
    this.socket.destroy();
  }

  private breakSilence(): void {
    if (!this.isOpen || !this.provider.isSynced || this.isAsking) return;
    if (this.clock.now() - this.heardAt < QUIET_MS) return;
    this.isAsking = true;
    this.provider.documentUpdateHandler(EMPTY_UPDATE, null);
  }

  private readonly onUpdate = (
    update: Uint8Array,
    origin: unknown,
    _doc: Y.Doc,
    { local }: Y.Transaction,
  ): void => {
    this.hasChanged = true;
    if (local && this.isOpen) this.provider.documentUpdateHandler(update, origin);
  };
}
