import { loadConfig } from './config.ts';

/** `off` when the host of the page offers no such service. */
export type ServiceResult = 'works' | 'fails' | 'off';

export interface ConnectionCheck {
  /** Why `config.json` could not be used, in which case every service is `off`. */
  readonly configError: string | null;
  /** False where the browser has no WebRTC or has it switched off. STUN and TURN then fail. */
  readonly webrtc: boolean;
  readonly signalling: ServiceResult;
  readonly stun: ServiceResult;
  readonly turn: ServiceResult;
  readonly relay: ServiceResult;
}

const PATIENCE_MS = 8000;

/** Runs a probe until it settles, throws or runs out of time. A probe returns the way to clean up after it. */
async function attempt(probe: (settle: (works: boolean) => void) => () => void): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop: (() => void) | undefined;
  const works = await new Promise<boolean>((settle) => {
    timer = setTimeout(settle, PATIENCE_MS, false);
    stop = probe(settle);
  }).catch(() => false);
  clearTimeout(timer);
  stop?.();
  return works;
}

/** An open socket proves little behind a proxy, so ask something that only the real service can answer. */
function answers(
  url: string,
  question: string | Uint8Array<ArrayBuffer>,
  isAnswer: (data: unknown) => boolean,
): Promise<boolean> {
  return attempt((settle) => {
    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => socket.send(question);
    socket.onmessage = ({ data }) => settle(isAnswer(data));
    socket.onclose = () => settle(false);
    return () => socket.close();
  });
}

const signals = (url: string): Promise<boolean> =>
  answers(url, '{"type":"ping"}', (data) => typeof data === 'string' && data.includes('"pong"'));

/** Hocuspocus's greeting is a document's name, 2 for Auth, 0 for Token and an empty token; 2, 2 lets one in. */
function relays(url: string): Promise<boolean> {
  const name = new TextEncoder().encode(`check-${Math.random().toString(36).slice(2)}`);
  return answers(url, Uint8Array.of(name.length, ...name, 2, 0, 0), (data) => {
    const [kind, answer] = data instanceof ArrayBuffer ? new Uint8Array(data).subarray(name.length + 1) : [];
    return kind === 2 && answer === 2;
  });
}

/** Whether these servers give the browser an address of this type to offer its peers. */
function gathers(iceServers: RTCIceServer[], type: RTCIceCandidateType): Promise<boolean> {
  return attempt((settle) => {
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
  });
}

const hasWebrtc = (): Promise<boolean> =>
  attempt((settle) => {
    const peer = new RTCPeerConnection();
    settle(true);
    return () => peer.close();
  });

async function verdictOn<T>(servers: T[], works: (server: T) => Promise<boolean>): Promise<ServiceResult> {
  if (servers.length === 0) return 'off';
  return (await Promise.all(servers.map(works))).includes(true) ? 'works' : 'fails';
}

/** Tries each service from this device, all at once, in a few seconds. Never rejects. */
export async function checkConnection(): Promise<ConnectionCheck> {
  const config = await loadConfig();
  const ice = (scheme: string): RTCIceServer[] =>
    config.iceServers
      .map((server) => ({ ...server, urls: [server.urls].flat().filter((url) => url.startsWith(scheme)) }))
      .filter(({ urls }) => urls.length > 0);
  const [webrtc, signalling, stun, turn, relay] = await Promise.all([
    hasWebrtc(),
    verdictOn(config.signalling, signals),
    verdictOn(ice('stun'), (server) => gathers([server], 'srflx')),
    verdictOn(ice('turn'), (server) => gathers([server], 'relay')),
    verdictOn(config.relay ? [config.relay] : [], relays),
  ]);
  return { configError: config.error, webrtc, signalling, stun, turn, relay };
}
