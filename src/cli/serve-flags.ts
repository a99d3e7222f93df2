import { isIceUrl } from '../net/config.ts';
import { PUBLIC_STUN_SERVERS } from '../net/public-services.ts';
import { LIMITS, type ServerOptions } from '../server/options.ts';
import { parseFlags, UsageError, wholeNumber } from './usage.ts';

const DEFAULT_PORT = 3000;
const DEFAULT_DAYS = 30;

export const SERVE_HELP = `Usage: omi serve [flags]

Serves the game, its signalling and its relay on one port.

  --port N             The port; 0 picks a free one (default ${DEFAULT_PORT})
  --host ADDRESS       The address to listen on (default: all of them)
  --stun URL           A STUN server, or "none" (default: Google's and Cloudflare's)
  --turn URL           A TURN server, such as turn:example.org:3478
  --turn-secret S      Its static-auth-secret, from which day-long credentials are made
  --turn-only          Send all WebRTC traffic through the TURN server
  --nostr URL          A Nostr relay that also introduces players (default: none)
  --no-relay           Turn the WebSocket relay off
  --data DIR           Keep relayed rooms over a restart (default: in memory)
  --data-days N        Remove a kept room this long after its last change (default ${DEFAULT_DAYS})
  --redis URL          Share signalling and relay with other servers
  --trust-proxy        Believe the X-Forwarded-* headers of a reverse proxy
  --max-connections N  WebSockets in all (default ${LIMITS.connections})
  --max-per-address N  WebSockets from one address (default ${LIMITS.connectionsPerAddress})
  --max-rooms N        Relayed rooms in memory (default ${LIMITS.rooms})

--stun, --turn and --nostr can be repeated, or given a list with commas. Each flag has a twin
in the environment, which it overrides: PORT, HOST, OMI_STUN, OMI_TURN_SECRET, OMI_NO_RELAY=1 and so on.`;

const TEXT = { type: 'string' } as const;
const LIST = { type: 'string', multiple: true } as const;
const SWITCH = { type: 'boolean' } as const;
const FLAGS = {
  port: TEXT,
  host: TEXT,
  stun: LIST,
  turn: LIST,
  'turn-secret': TEXT,
  'turn-only': SWITCH,
  nostr: LIST,
  'no-relay': SWITCH,
  data: TEXT,
  'data-days': TEXT,
  redis: TEXT,
  'trust-proxy': SWITCH,
  'max-connections': TEXT,
  'max-per-address': TEXT,
  'max-rooms': TEXT,
};
type Flag = keyof typeof FLAGS;

export interface ServeFlags {
  readonly port: number;
  readonly host: string | undefined;
  readonly options: ServerOptions;
}

const twinOf = (flag: Flag): string =>
  `${flag === 'port' || flag === 'host' ? '' : 'OMI_'}${flag.toUpperCase().replaceAll('-', '_')}`;

/** Reads `omi serve`'s flags and their twins in the environment. Null asks for help. */
export function readServeFlags(args: string[], env: NodeJS.ProcessEnv): ServeFlags | null {
  const { values } = parseFlags(args, FLAGS);
  if (values.help) return null;

  const source = (flag: Flag): string => (flag in values ? `--${flag}` : twinOf(flag));
  function text(flag: Flag): string | undefined {
    if (values[flag]?.toString() === '') throw new UsageError(`--${flag} needs a value`);
    return values[flag]?.toString() ?? (env[twinOf(flag)] || undefined);
  }
  function number(flag: Flag, fallback: number, least = 1, most = 1_000_000): number {
    return wholeNumber(source(flag), text(flag) ?? String(fallback), least, most);
  }
  function isOn(flag: Flag): boolean {
    const value = text(flag) ?? '0';
    if (/^(1|true|yes|on|0|false|no|off)$/i.test(value)) return /^(1|true|yes|on)$/i.test(value);
    throw new UsageError(`${source(flag)} must be 1 or 0, not "${value}"`);
  }
  function iceUrls(flag: 'stun' | 'turn'): string[] | undefined {
    if (text(flag) === 'none') return [];
    return text(flag)
      ?.split(/\s*,\s*/)
      .map((url) => {
        if (url.startsWith(flag) && isIceUrl(url)) return url;
        throw new UsageError(`${source(flag)} must look like ${flag}:example.org:3478, not "${url}"`);
      });
  }

  const urls = iceUrls('turn') ?? [];
  const secret = text('turn-secret');
  const only = isOn('turn-only');
  if (urls.length > 0 && !secret) throw new UsageError(`${source('turn')} needs --turn-secret`);
  if (urls.length === 0 && (secret || only)) {
    throw new UsageError(`${source(secret ? 'turn-secret' : 'turn-only')} needs --turn`);
  }

  const nostr = text('nostr')?.split(/\s*,\s*/) ?? [];
  for (const url of nostr) {
    // The host goes into the content security policy, which has no syntax for anything else.
    if (/^wss?:\/\/[a-z\d.-]+(:\d+)?([/?][^#\s]*)?$/i.test(url) && URL.canParse(url)) continue;
    throw new UsageError(`${source('nostr')} must look like wss://relay.example.org, not "${url}"`);
  }

  const relay = !isOn('no-relay');
  const directory = text('data');
  if (directory && !relay)
    throw new UsageError(`${source('data')} keeps the relay's rooms, but the relay is off`);
  if (!directory && text('data-days')) throw new UsageError(`${source('data-days')} needs --data`);

  const redis = text('redis') ?? null;
  // The address may hold a password, so it is not repeated.
  if (redis && !(/^rediss?:\/\/./.test(redis) && URL.canParse(redis))) {
    throw new UsageError(`${source('redis')} must look like redis://example.org:6379`);
  }

  return {
    port: number('port', DEFAULT_PORT, 0, 65_535),
    host: text('host'),
    options: {
      stun: iceUrls('stun') ?? PUBLIC_STUN_SERVERS,
      nostr,
      turn: secret ? { urls, secret, only } : null,
      relay,
      data: directory ? { directory, days: number('data-days', DEFAULT_DAYS) } : null,
      redis,
      trustProxy: isOn('trust-proxy'),
      limits: {
        ...LIMITS,
        connections: number('max-connections', LIMITS.connections),
        connectionsPerAddress: number('max-per-address', LIMITS.connectionsPerAddress),
        rooms: number('max-rooms', LIMITS.rooms),
      },
      log: (line) => console.log(`${new Date().toISOString()} ${line}`),
    },
  };
}
