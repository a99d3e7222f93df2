// What Check connection runs: a short trial of each service, apart from any table.
import { steadyClock, type SteadyClock } from './clock.ts';
import { loadConfig } from './config.ts';
import { countWorkingRelays } from './nostr/relay-check.ts';
import type { NetLog } from './transport.ts';

/** `off` when the host of the page offers no such service. */
export type ServiceResult = 'works' | 'fails' | 'off';

export interface ConnectionCheck {
  /** Why `config.json` could not be used, in which case every service is `off`. */
  readonly configError: string | null;
  /** False where the browser has no WebRTC or has it switched off. STUN and TURN then fail. */
  readonly webrtc: boolean;
  readonly signalling: ServiceResult;
  readonly nostr: ServiceResult;
  readonly nostrRelays: { readonly working: number; readonly all: number };
  readonly stun: ServiceResult;
  readonly turn: ServiceResult;
  readonly relay: ServiceResult;
}

const PATIENCE_MS = 8000;

/** Starts a trial, and returns the way to clean up after it. */
type Probe = (settle: (works: boolean) => void) => () => void;

/** Runs a probe until it settles, throws or runs out of time. */
async function attempt(probe: Probe, clock: SteadyClock): Promise<boolean> {
  let cancel: (() => void) | undefined;
  let stop: (() => void) | undefined;
  const works = await new Promise<boolean>((settle) => {
    cancel = clock.after(PATIENCE_MS, () => settle(false));
    stop = probe(settle);
  }).catch(() => false);
  cancel?.();
  stop?.();
  return works;
}

/** An open socket proves little behind a proxy, so ask something that only the real service can answer. */
function answers(
  url: string,
  question: string | Uint8Array<ArrayBuffer>,
  isAnswer: (data: unknown) => boolean,
): Probe {
  return (settle) => {
    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => socket.send(question);
    socket.onmessage = ({ data }) => settle(isAnswer(data));
    socket.onclose = () => settle(false);
    return () => socket.close();
  };
}

const signals = (url: string): Probe =>
  answers(url, '{"type":"ping"}', (data) => typeof data === 'string' && data.includes('"pong"'));

/** Hocuspocus's greeting is a document's name, 2 for Auth, 0 for Token and an empty token; 2, 2 lets one in. */
function relays(url: string): Probe {
  const name = new TextEncoder().encode(`check-${Math.random().toString(36).slice(2)}`);
  return answers(url, Uint8Array.of(name.length, ...name, 2, 0, 0), (data) => {
    const [kind, answer] = data instanceof ArrayBuffer ? new Uint8Array(data).subarray(name.length + 1) : [];
    return kind === 2 && answer === 2;
  });
}

/** Whether these servers give the browser an address of this type to offer its peers. */
function gathers(iceServers: RTCIceServer[], type: RTCIceCandidateType): Probe {
  return (settle) => {
    const peer = new RTCPeerConnection({ iceServers });
    peer.onicecandidate = ({ candidate }) => {
      if (!candidate) settle(false);
      else if (candidate.candidate.includes(` typ ${type}`)) settle(true);
    };
    peer.createDataChannel('check');
    peer
      .createOffer()
      .then((offer) => peer.setLocalDescription(offer))
      .catch(() => settle(false));
    return () => peer.close();
  };
}

const hasWebrtc: Probe = (settle) => {
  const peer = new RTCPeerConnection();
  settle(true);
  return () => peer.close();
};

const resultOf = (working: number, all: number): ServiceResult =>
  all === 0 ? 'off' : working > 0 ? 'works' : 'fails';

/** Tries each service from this device, all at once, in a few seconds. Never rejects. */
export async function checkConnection(
  log: NetLog,
  clock: SteadyClock = steadyClock(),
): Promise<ConnectionCheck> {
  const config = await loadConfig(clock);
  const ice = (scheme: string): RTCIceServer[] =>
    config.iceServers
      .map((server) => ({ ...server, urls: [server.urls].flat().filter((url) => url.startsWith(scheme)) }))
      .filter(({ urls }) => urls.length > 0);
  const tryAll = async (probes: Probe[]): Promise<ServiceResult> => {
    const works = await Promise.all(probes.map((probe) => attempt(probe, clock)));
    return resultOf(works.filter(Boolean).length, works.length);
  };
  const [webrtc, signalling, working, stun, turn, relay] = await Promise.all([
    attempt(hasWebrtc, clock),
    tryAll(config.signalling.map(signals)),
    countWorkingRelays(config, PATIENCE_MS, clock, (event) => log(`check: ${event}`)),
    tryAll(ice('stun').map((server) => gathers([server], 'srflx'))),
    tryAll(ice('turn').map((server) => gathers([server], 'relay'))),
    tryAll(config.relay ? [relays(config.relay)] : []),
  ]);
  const all = config.nostr.length;
  const nostr = resultOf(working, all);
  return {
    configError: config.error,
    webrtc,
    signalling,
    nostr,
    nostrRelays: { working, all },
    stun,
    turn,
    relay,
  };
}
