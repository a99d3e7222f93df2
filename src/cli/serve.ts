import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { httpOrigin, isLoopback, networkAddresses } from '../server/addresses.ts';
import { startServer, type RunningServer } from '../server/server.ts';
import { readServeFlags, SERVE_HELP, type ServeFlags } from './serve-flags.ts';

function whyNot(
  { code, syscall, message }: NodeJS.ErrnoException,
  { port, host, options }: ServeFlags,
): string {
  if (code === 'EADDRINUSE') {
    return `port ${port} is in use. Stop what is using it, or pick another: --port ${(port % 65_535) + 1}`;
  }
  if (syscall === 'listen' && code === 'EACCES') {
    return `this user may not listen on port ${port}. Pick one above 1023 with --port`;
  }
  if (syscall === 'listen' || syscall === 'getaddrinfo') {
    return `cannot listen on "${host}", which must be an address of this machine (${code})`;
  }
  if (options.data && (syscall === 'mkdir' || syscall === 'access')) {
    return `cannot keep rooms in ${options.data.directory}, which must be a writable directory (${code})`;
  }
  return message;
}

function banner({ address, port }: AddressInfo): string {
  const network = networkAddresses(address);
  const isEverywhere = address === '::' || address === '0.0.0.0';
  const local = isEverywhere ? ['localhost'] : isLoopback(address) ? [address] : [];
  return [
    'Omi is ready.',
    ...local.map((host) => `  Local:   ${httpOrigin(host, port)}/`),
    ...network.map((host) => `  Network: ${httpOrigin(host, port)}/`),
  ].join('\n');
}

function toldToStop(): Promise<unknown> {
  return new Promise((stop) => {
    // The listeners stay, because Ctrl+C under `npm start` arrives twice: from the terminal and from npm.
    process.on('SIGINT', stop).on('SIGTERM', stop);
    // npm passes a signal only to its shell, and Debian's dies of it, which would leave the port held for good.
    if (!['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) return;
    const shell = process.ppid;
    setInterval(() => process.ppid !== shell && stop(null), 200).unref();
  });
}

/** `omi serve`, with the built app in the directory `app`. Runs until it is told to stop. */
export async function run(args: string[], app: string): Promise<number> {
  const flags = readServeFlags(args, process.env);
  if (!flags) {
    console.log(SERVE_HELP);
    return 0;
  }
  if (!existsSync(join(app, 'index.html'))) {
    console.error('omi serve: the app has not been built. Run: npm run build');
    return 1;
  }
  let server: RunningServer;
  try {
    server = await startServer({ app, port: flags.port, host: flags.host }, flags.options);
  } catch (error) {
    console.error(`omi serve: ${whyNot(error as Error, flags)}`);
    return 1;
  }
  // Tables must not end because whatever was reading the log has gone.
  process.stdout.on('error', () => undefined);
  const stopped = toldToStop();
  console.log(banner(server.address));
  await stopped;
  await server.close();
  console.log('Omi has stopped.');
  return 0;
}
