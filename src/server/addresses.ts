import type { IncomingMessage } from 'node:http';
import { isIP, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|tap|wg|zt|tailscale|bridge)/i;
const HOST = /^([a-z\d_.-]{1,253}|\[[a-f\d:.]{2,45}\])(:\d{1,5})?$/i;
const PREFIX = /^(\/[\w~-][\w.~-]*)+\/?$/;

const unmapped = (address: string): string => address.replace(/^::ffff:(?=\d+\.)/i, '');
export const isLoopback = (address: string): boolean => /^(127\.|::1$|localhost$)/.test(unmapped(address));
export const httpOrigin = (host: string, port: number): string =>
  `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** The addresses at which others can reach a server bound to `bound`, the likeliest first. */
export function networkAddresses(bound: string, interfaces = networkInterfaces()): string[] {
  if (isLoopback(bound)) return [];
  if (bound !== '::' && bound !== '0.0.0.0') return [bound];
  const rank = (name: string, address: string): number =>
    (VIRTUAL.test(name) ? 2 : 0) + (address.startsWith('192.168.') ? 0 : 1);
  return Object.entries(interfaces)
    .flatMap(([name, entries = []]) =>
      entries.map((entry) => ({ ...entry, rank: rank(name, entry.address) })),
    )
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ address }) => address);
}

/** What an address counts as under the limits. An IPv6 subscriber holds a whole /64. */
export function household(address: string): string {
  const plain = unmapped(address).replace(/%.*/, '');
  if (!isIPv6(plain)) return plain;
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/** The last entry is the one that our own proxy wrote; a visitor can forge those before it. */
function forwarded(request: IncomingMessage, name: string, trustProxy: boolean): string {
  const header = trustProxy ? request.headers[`x-forwarded-${name}`] : undefined;
  return String(header ?? '')
    .split(',')
    .at(-1)!
    .trim();
}

export function householdOf(request: IncomingMessage, trustProxy: boolean): string {
  const claimed = forwarded(request, 'for', trustProxy);
  return household(isIP(claimed) ? claimed : (request.socket.remoteAddress ?? ''));
}

/** The visitor is at this very machine, rather than behind a proxy or tunnel that runs on it. */
export const isLocalVisit = ({ socket, headers }: IncomingMessage): boolean =>
  isLoopback(socket.remoteAddress ?? '') && !headers['x-forwarded-for'] && !headers.forwarded;

/** The address of the app's front page as the visitor sees it. Safe to write into HTML and headers. */
export function publicBase(request: IncomingMessage, trustProxy: boolean): URL | null {
  const host = forwarded(request, 'host', trustProxy) || (request.headers.host ?? '');
  const scheme = forwarded(request, 'proto', trustProxy) === 'https' ? 'https' : 'http';
  const prefix = forwarded(request, 'prefix', trustProxy);
  const base = `${scheme}://${host}${PREFIX.test(prefix) ? prefix.replace(/\/$/, '') : ''}/`;
  return HOST.test(host) && URL.canParse(base) ? new URL(base) : null;
}
