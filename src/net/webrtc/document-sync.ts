import { createDecoder, readVarUint } from 'lib0/decoding';
import { createEncoder, type Encoder, length, toUint8Array, writeVarUint } from 'lib0/encoding';
import { messageYjsSyncStep2, readSyncMessage, writeSyncStep1, writeUpdate } from 'y-protocols/sync';
import type * as Y from 'yjs';
import type { TransportOptions } from '../transport.ts';
import type { PeerConnection } from './peer-connection.ts';
import { SyncScheduler } from './sync-scheduler.ts';

/** y-webrtc's own number for a sync message. */
const SYNC = 0;

function syncMessage(write: (encoder: Encoder) => void): Uint8Array {
  const encoder = createEncoder();
  writeVarUint(encoder, SYNC);
  write(encoder);
  return toUint8Array(encoder);
}

/** Speaks Yjs's sync protocol over the open channels. */
export class DocumentSync {
  private readonly peers = new Set<PeerConnection>();
  private readonly scheduler: SyncScheduler<PeerConnection>;

  constructor(private readonly options: TransportOptions) {
    this.scheduler = new SyncScheduler<PeerConnection>(
      ({ channel }) => channel?.send(syncMessage((encoder) => writeSyncStep1(encoder, options.doc))),
      options.clock,
    );
    options.doc.on('update', this.onUpdate);
  }

  add(peer: PeerConnection): void {
    this.peers.add(peer);
    this.scheduler.add(peer);
  }

  remove(peer: PeerConnection): void {
    this.peers.delete(peer);
    this.scheduler.remove(peer);
  }

  resync(): void {
    this.scheduler.askAll();
  }

  /** Throws on a malformed message. Calls `onFlood` if the peer has asked for more than its limit. */
  read(peer: PeerConnection, message: Uint8Array, onFlood: () => void): void {
    const decoder = createDecoder(message);
    if (readVarUint(decoder) !== SYNC) return;
    const reply = createEncoder();
    writeVarUint(reply, SYNC);
    if (readSyncMessage(decoder, reply, this.options.doc, this) === messageYjsSyncStep2) {
      this.scheduler.answered(peer);
      this.options.onSynced();
    }
    if (!peer.channel?.charge(length(reply))) onFlood();
    else if (length(reply) > 1) peer.channel.send(toUint8Array(reply));
  }

  close(): void {
    this.options.doc.off('update', this.onUpdate);
  }

  /** Only this page's own updates are sent on. Whoever misses another's sees that from the beats, and asks. */
  private readonly onUpdate = (
    update: Uint8Array,
    _origin: unknown,
    _doc: Y.Doc,
    { local }: Y.Transaction,
  ): void => {
    if (!local) return;
    const message = syncMessage((encoder) => writeUpdate(encoder, update));
    for (const { channel } of this.peers) channel?.send(message);
  };
}
