/** Runs a command once there is a browser for it, and where it can, in a network namespace of its own. */
import { spawn, spawnSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { findChromium, findProgram } from './programs.ts';

const isLinuxRoot = process.platform === 'linux' && process.getuid?.() === 0;
const shell = process.platform === 'win32';
process.env.PATH = [resolve('node_modules/.bin'), process.env.PATH].join(delimiter);

const succeeds = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: 'inherit', shell, timeout: 15 * 60_000 }).status === 0;

function installPackage(name: string): boolean {
  if (!findProgram('apt-get')) return false;
  const apt = [...(isLinuxRoot ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const run = (...args: string[]): boolean => succeeds(apt[0]!, ...apt.slice(1), ...args);
  return run('update', '-qq') && run('install', '-y', '-qq', '--no-install-recommends', name);
}

function getBrowser(): void {
  console.log('No Chrome or Chromium was found. Getting one.');
  const downloaded = succeeds('playwright', 'install', '--no-shell', 'chromium');
  // The download comes without the system libraries that it needs.
  if (downloaded && process.platform === 'linux') succeeds('playwright', 'install-deps', 'chromium');
  if (!downloaded && !installPackage('chromium-headless-shell')) installPackage('chromium');
  if (findChromium()) return;
  console.error('Could not get a browser. Install Chrome or Chromium, or set CHROME_PATH to one.');
  process.exit(1);
}

/**
 * Chromium offers WebRTC no address unless it finds an interface besides loopback with a default route. Both
 * ends of this cable stay inside the namespace, so no packet can leave the machine.
 */
function isolation(): string[] | null {
  if (!isLinuxRoot || spawnSync('unshare', ['--net', 'true']).status !== 0) return null;
  if (!findProgram('ip')) installPackage('iproute2');
  const steps = [
    'link set dev lo up',
    'link add name omi0 type veth peer name omi1',
    'address add 10.77.0.1/24 dev omi0',
    'link set dev omi1 up',
    'link set dev omi0 up',
    'route add default dev omi0',
  ];
  const script = [...steps.map((step) => `${findProgram('ip')} ${step}`), 'exec "$@"'].join(' && ');
  const wrapper = ['--net', 'sh', '-c', script, 'sh'];
  return spawnSync('unshare', [...wrapper, 'true']).status === 0 ? ['unshare', ...wrapper] : null;
}

if (!findChromium()) getBrowser();
const wrapper = isolation();
if (!wrapper)
  console.log("Using this machine's own network. WebRTC needs it to have an address besides loopback.");

const [command, ...args] = [...(wrapper ?? []), ...process.argv.slice(2)];
const child = spawn(command!, args, { stdio: 'inherit', shell });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
child.on('exit', (status) => process.exit(status ?? 1));
