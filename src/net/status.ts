/** `off` when the host of the page offers no such service. */
export type Service = 'off' | 'connecting' | 'up' | 'down';

export interface NetworkStatus {
  /** What the browser says of its own network. */
  readonly online: boolean;
  readonly signalling: Service;
  /** `up` while at least one Nostr relay both delivers and accepts this page's events. */
  readonly nostr: Service;
  readonly relay: Service;
  /** Whether this page is, right now, in a position to hear whoever is in the room. */
  readonly reached: boolean;
  /** Another page has been found, and the first connection is being made. */
  readonly calling: boolean;
  /** The browser does not let this page use WebRTC or WebSockets. */
  readonly forbidden: boolean;
  /** Open WebRTC channels. */
  readonly peers: number;
  /** The browser has no WebRTC, or another page answered and no channel to it would open. */
  readonly blocked: boolean;
  /** How much of the room's records has come, from 0 to 1, while a first download is long enough to be seen. */
  readonly progress: number | null;
  /** Why the page's `config.json` could not be used, if it could not. */
  readonly configError: string | null;
}

const LOGGED = ['online', 'signalling', 'nostr', 'relay', 'reached', 'forbidden', 'blocked'] as const;

/** Lines for the log. A config's error is not quoted, since it may hold a private address. */
export function changesBetween(before: NetworkStatus | null, after: NetworkStatus): string[] {
  const changed = LOGGED.filter((name) => before?.[name] !== after[name]);
  const lines = changed.length > 0 ? [changed.map((name) => `${name} ${after[name]}`).join(', ')] : [];
  if (after.configError && !before?.configError) lines.push('config.json unusable');
  return lines.map((line) => `network: ${line}`);
}
