// A short account of what this page did and refused, for bug reports. Whoever adds a line must keep room names,
// people's names, chat, keys, addresses and unplayed cards out of it: the player sends it to strangers.

const LINES_KEPT = 200;

const startedAt = Date.now();
const lines: { readonly at: number; readonly event: string; times: number }[] = [];

/** An event that is the same as the last one only adds to its count, so that a flood cannot push out the rest. */
export function logEvent(event: string): void {
  const last = lines.at(-1);
  if (last?.event === event) last.times++;
  else if (lines.push({ at: Date.now() - startedAt, event, times: 1 }) > LINES_KEPT) lines.shift();
}

/** One line an event, each after its seconds since the page was loaded. */
export const eventLogText = (): string =>
  lines
    .map(({ at, event, times }) => `${(at / 1000).toFixed(1)} ${event}${times > 1 ? ` (x${times})` : ''}`)
    .join('\n');
