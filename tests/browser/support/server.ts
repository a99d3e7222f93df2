import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Daemon, freePort } from './daemon.ts';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const OMI = [process.execPath, `${ROOT}dist/cli/omi.js`];

/** The environment without any twin of a flag, so that a developer's own settings cannot reach a test. */
export const plainEnvironment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(OMI_|(PORT|HOST|FORCE_COLOR)$)/.test(name)),
  );

/** This machine's address on its network, where a page is not a secure context. */
export function networkAddress(): string {
  const entries = Object.values(networkInterfaces()).flat();
  const entry = entries.find((each) => each?.family === 'IPv4' && !each.internal);
  if (!entry) throw new Error('This machine has no address besides loopback.');
  return entry.address;
}

/** The built `omi serve`. It comes back on the same port after `kill` and `start`, or `restart`. */
export class OmiServer extends Daemon {
  /** With a trailing slash, as has `networkUrl`. */
  readonly url: string;

  constructor(
    readonly port: number,
    flags: readonly string[],
    omi: readonly string[],
  ) {
    const stun = flags.includes('--stun') ? [] : ['--stun', 'none'];
    super([...omi, 'serve', '--port', String(port), ...stun, ...flags], /Omi is ready/, {
      env: plainEnvironment(),
    });
    this.url = `http://localhost:${port}/`;
  }

  get networkUrl(): string {
    return `http://${networkAddress()}:${this.port}/`;
  }
}

/** Starts a server that names no STUN server, unless the flags do. */
export async function startOmi(flags: readonly string[] = [], omi = OMI): Promise<OmiServer> {
  return new OmiServer(await freePort(), flags, omi).start();
}
