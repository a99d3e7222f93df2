import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

/** On every answer. The room's name is in the page's address, so no referrer may carry it off. */
export const GUARD_HEADERS = {
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Permissions-Policy': 'camera=(), microphone=(self), geolocation=()',
};

export function contentPolicy(base: URL | null, nostrRelays: readonly string[]): string {
  // Safari before 15.4 does not count a WebSocket as 'self'. The policy has no syntax for IPv6 hosts.
  const sockets = base && /^[a-z\d.:-]+$/.test(base.host) ? ` ws://${base.host} wss://${base.host}` : '';
  const relays = nostrRelays.map((url) => ` ${new URL(url).origin}`).join('');
  return [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    // Lit writes style attributes, and <style> elements where adopted style sheets are missing.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "manifest-src 'self'",
    `connect-src 'self'${sockets}${relays}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export const pathOf = (request: IncomingMessage): string => (request.url ?? '').split('?', 1)[0]!;

export function reply(response: ServerResponse, status: number, body: string | object): void {
  const [type, text] =
    typeof body === 'string' ? ['text/plain', body] : ['application/json', JSON.stringify(body)];
  response.writeHead(status, {
    ...GUARD_HEADERS,
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Length': Buffer.byteLength(text) + 1,
    'Cache-Control': 'no-store',
  });
  response.end(`${text}\n`);
}

/** Turns down a WebSocket before its handshake, when there is only a bare socket to answer on. */
export function refuseUpgrade(socket: Duplex, status: number, reason: string): void {
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: text/plain; charset=utf-8',
    `Content-Length: ${Buffer.byteLength(reason) + 1}`,
  ];
  socket.on('error', () => socket.destroy());
  socket.end(`${head.join('\r\n')}\r\n\r\n${reason}\n`, () => socket.destroy());
}
