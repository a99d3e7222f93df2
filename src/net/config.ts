import { steadyClock, type SteadyClock } from './clock.ts';
import { PUBLIC_NOSTR_RELAYS, PUBLIC_STUN_SERVERS } from './public-services.ts';

/** Where a shared table finds its friends, as the `config.json` beside the page gives it. */
export interface NetConfig {
  /** Absolute ws: or wss: addresses, as are `nostr` and `relay`. */
  readonly signalling: string[];
  readonly nostr: string[];
  readonly iceServers: RTCIceServer[];
  readonly iceTransportPolicy: RTCIceTransportPolicy;
  readonly relay: string | null;
  /** The origin that friends on the network can reach, for a page on localhost. */
  readonly address: string | null;
  /** Why the file could not be used. Every service is then off. */
  readonly error: string | null;
  /** What the page's host said the time was as it answered, in milliseconds since 1970, if it said. */
  readonly hostTime: number | null;
}

const VERSION = 1;
const PATIENCE_MS = 10_000;

const NO_SERVICES: NetConfig = {
  signalling: [],
  nostr: [],
  iceServers: [],
  iceTransportPolicy: 'all',
  relay: null,
  address: null,
  error: null,
  hostTime: null,
};

/** For a site with no `config.json`, and for the game as one file. */
const PUBLIC_SERVICES: NetConfig = {
  ...NO_SERVICES,
  nostr: [...PUBLIC_NOSTR_RELAYS],
  iceServers: [{ urls: [...PUBLIC_STUN_SERVERS] }],
};

/** Object stores such as S3 say 403 for a file that is not there. */
const MISSING_FILE_STATUSES = [403, 404, 410];

const failed = (cause: string): NetConfig => ({ ...NO_SERVICES, error: `config.json ${cause}.` });

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

function urlOf(key: string, value: unknown, base?: URL): URL {
  try {
    const url = new URL(typeof value === 'string' && value ? value : 'none:', base);
    if (/^(http|ws)s?:$/.test(url.protocol) && !url.hash) return url;
  } catch {
    // Reported below, like any other address that cannot be used.
  }
  throw new Error(`has ${JSON.stringify(value)} in "${key}", which is not a web address`);
}

function socketOf(key: string, value: unknown, base: URL): string {
  const url = urlOf(key, value, base);
  const address = url.href.replace(/^http/, 'ws');
  if (base.protocol === 'https:' && address.startsWith('ws:') && !isLocal(url.hostname)) {
    throw new Error(`has ${address} in "${key}", but a page on https can only use wss://`);
  }
  return address;
}

const isLocal = (hostname: string): boolean => ['localhost', '127.0.0.1', '[::1]'].includes(hostname);

/** `RTCPeerConnection` throws on any other address, which would leave a page with no WebRTC at all. */
export function isIceUrl(url: string): boolean {
  const parts = /^(stun|turn)s?:(?:[\w.-]+|\[[a-fA-F\d:]+\])(?::(\d+))?(\?transport=(?:udp|tcp))?$/.exec(url);
  const [, kind, port = '3478', transport] = parts ?? [];
  return (kind === 'turn' || (kind === 'stun' && !transport)) && Number(port) > 0 && Number(port) < 65_536;
}

function iceServerOf(value: unknown): RTCIceServer {
  const entry: Record<string, unknown> = isObject(value) ? value : { urls: value };
  const { urls, username, credential } = entry;
  const checked = listOf(urls ?? []).map((url) => {
    if (typeof url === 'string' && isIceUrl(url)) return url;
    throw new Error(`has ${JSON.stringify(url)} in "iceServers", which is not a stun: or turn: address`);
  });
  if (checked.length === 0) throw new Error('has an entry with no "urls" in "iceServers"');
  if (!checked.some((url) => url.startsWith('turn'))) return { urls: checked };
  if (typeof username === 'string' && typeof credential === 'string' && username && credential) {
    return { urls: checked, username, credential };
  }
  throw new Error('has a TURN server with no "username" and "credential" in "iceServers"');
}

/** Reads the text of a `config.json` that came from `base`. Never throws. */
export function parseConfig(text: string, base: URL): NetConfig {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    // Many static hosts answer for a missing file with their front page.
    if (/^\s*</.test(text)) return PUBLIC_SERVICES;
    return failed(`is not valid JSON: ${(error as Error).message}`);
  }
  if (!isObject(file)) return failed('must hold one JSON object');
  const { version = VERSION, iceTransportPolicy = 'all', relay, address } = file;
  if (version !== VERSION) {
    return failed(`has "version" ${JSON.stringify(version)}, but this page reads version ${VERSION}`);
  }
  if (iceTransportPolicy !== 'all' && iceTransportPolicy !== 'relay') {
    return failed('must have "all" or "relay" as its "iceTransportPolicy"');
  }
  try {
    // y-webrtc and its guides spell it with one l.
    const signalling = listOf(file.signalling ?? file.signaling ?? []);
    const nostr = listOf(file.nostr ?? []);
    if (signalling.length === 0 && nostr.length === 0 && !relay) {
      return failed('names neither "signalling" nor a "relay" nor any "nostr" relay');
    }
    // "nostr" is enough by itself, and friends on different networks need STUN.
    const iceServers = file.iceServers ?? (nostr.length > 0 ? PUBLIC_SERVICES.iceServers : []);
    return {
      ...NO_SERVICES,
      nostr: [...new Set(nostr.map((each) => socketOf('nostr', each, base)))],
      signalling: signalling.map((each) => socketOf('signalling', each, base)),
      iceServers: listOf(iceServers).map(iceServerOf),
      iceTransportPolicy,
      relay: relay ? socketOf('relay', relay, base) : null,
      address: address ? urlOf('address', address).origin : null,
    };
  } catch (error) {
    return failed((error as Error).message);
  }
}

/** Never rejects. Each call asks afresh, since TURN credentials expire and a server that was down comes back. */
export async function loadConfig(clock: SteadyClock = steadyClock()): Promise<NetConfig> {
  if (!/^https?:/.test(document.baseURI)) return PUBLIC_SERVICES;
  const url = new URL('config.json', document.baseURI);
  const patience = new AbortController();
  const cancel = clock.after(PATIENCE_MS, () => patience.abort());
  try {
    const response = await fetch(url, { cache: 'no-store', signal: patience.signal });
    const hostTime = Date.parse(response.headers.get('Date') ?? '') || null;
    if (MISSING_FILE_STATUSES.includes(response.status)) return { ...PUBLIC_SERVICES, hostTime };
    if (!response.ok) return failed(`could not be fetched: the server answered ${response.status}`);
    return { ...parseConfig(await response.text(), url), hostTime };
  } catch {
    return failed('could not be fetched: the server did not answer');
  } finally {
    cancel();
  }
}
