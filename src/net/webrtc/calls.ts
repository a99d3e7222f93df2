// What an introducer, such as the one in nostr/, sees of WebRTC. In net/, a "call" is one attempt to connect two
// pages together with the channel that it leads to, and a page goes by a random id that lasts for one load.

/** An offer, an answer or a candidate address, as simple-peer makes them. */
export interface Signal {
  readonly type?: string;
  /** A random number that the caller gives to the call. */
  readonly call?: number;
  readonly candidate?: { readonly candidate?: string };
}

export interface PeerCall {
  readonly remoteId: string;
  /** This page made the offer. */
  readonly isCaller: boolean;
  /** Its signals go through a signalling server, not through a `CallListener`. */
  readonly usesServer: boolean;
  /** When the channel opened. Null during the handshake. */
  readonly openedAt: number | null;
  /** How long since the handshake last moved on, or since the channel last brought anything. */
  readonly quietFor: number;
  /** The browser has found all the addresses that it will offer. */
  readonly isGathered: boolean;
  readonly isEnded: boolean;
}

export interface CallListener {
  /** A signal to take to the other page. */
  onSignal(call: PeerCall, signal: Signal): void;
  onIceChange(): void;
  /** The call ended with no channel, and no other call has replaced it. */
  onFailed(call: PeerCall): void;
}

/** There is at most one call with each other page. */
export interface Dialler {
  readonly ownId: string;
  readonly calls: readonly PeerCall[];
  /** Calls a page, in place of any call that there is with it. */
  dial(remoteId: string, listener: CallListener): Promise<void>;
  /** Takes a signal from a page. A new offer is answered, in place of any call that there is with it. */
  receive(remoteId: string, signal: Signal, listener: CallListener): Promise<void>;
}
