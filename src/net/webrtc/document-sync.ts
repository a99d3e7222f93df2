import {
  createDecoder,
  type Decoder,
  hasContent,
  peekVarUint,
  readVarUint,
  readVarUint8Array,
} from 'lib0/decoding';
import { createEncoder, type Encoder, toUint8Array, writeVarUint, writeVarUint8Array } from 'lib0/encoding';
import {
  messageYjsSyncStep1,
  messageYjsSyncStep2,
  readSyncMessage,
  writeSyncStep1,
  writeUpdate,
} from 'y-protocols/sync';
import * as Y from 'yjs';
import { updateWithoutDeletions } from '../deletions.ts';
import type { TransportOptions } from '../transport.ts';
import type { PeerConnection } from './peer-connection.ts';
import { SyncScheduler } from './sync-scheduler.ts';

/** y-webrtc's own number for a sync message. */
const SYNC = 0;
/** Follows the state vector in a request, to say that the answer may tell of deletions. Format-1 pages leave it out. */
const TAKES_DELETIONS = 1;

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
  private readonly stopTimer: () => void;

  constructor(private readonly options: TransportOptions) {
    const request = (encoder: Encoder): void => {
      writeSyncStep1(encoder, options.doc);
      writeVarUint(encoder, TAKES_DELETIONS);
    };
    this.scheduler = new SyncScheduler<PeerConnection>(
      ({ channel }) => channel?.send(syncMessage(request)),
      options.clock,
    );
    this.stopTimer = options.clock.every(1000, () => this.scheduler.askNew());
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
    if (peekVarUint(decoder) === messageYjsSyncStep1) {
      const answer = this.answerTo(decoder);
      if (peer.channel?.charge(answer.length)) peer.channel.send(answer);
      else onFlood();
    } else if (readSyncMessage(decoder, createEncoder(), this.options.doc, this) === messageYjsSyncStep2) {
      this.scheduler.answered(peer);
      this.options.onSynced();
    }
  }

  close(): void {
    this.stopTimer();
    this.options.doc.off('update', this.onUpdate);
  }

  private answerTo(request: Decoder): Uint8Array {
    readVarUint(request);
    const stateVector = readVarUint8Array(request);
    const encode = hasContent(request) ? Y.encodeStateAsUpdate : updateWithoutDeletions;
    return syncMessage((encoder) => {
      writeVarUint(encoder, messageYjsSyncStep2);
      writeVarUint8Array(encoder, encode(this.options.doc, stateVector));
    });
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
