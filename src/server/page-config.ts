import { createHmac } from 'node:crypto';
import type { ServerOptions } from './options.ts';

const TURN_SECONDS = 24 * 3600;

/** The scheme of coturn's `use-auth-secret`: the name holds the expiry, and the password is its HMAC. */
function turnLogin(secret: string): { username: string; credential: string } {
  const username = `${Math.floor(Date.now() / 1000) + TURN_SECONDS}:omi`;
  return { username, credential: createHmac('sha1', secret).update(username).digest('base64') };
}

/** The contents of `/config.json`. Its sockets are relative, so they hold behind any proxy and sub-path. */
export function pageConfig({ stun, turn, nostr, relay }: ServerOptions, address: string | null): object {
  return {
    version: 1,
    signalling: ['signal'],
    ...(nostr.length > 0 ? { nostr } : {}),
    relay: relay ? 'relay' : null,
    iceServers: [
      ...(stun.length > 0 ? [{ urls: stun }] : []),
      ...(turn ? [{ urls: turn.urls, ...turnLogin(turn.secret) }] : []),
    ],
    iceTransportPolicy: turn?.only ? 'relay' : 'all',
    address,
  };
}
