/** `npm run load -- [--tables 100,3000] [--seconds 60]`: many tables on one server, beside a bare baseline. */
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { parseFlags, wholeNumber } from '../../src/cli/usage.ts';
import { Daemon, freePort } from '../browser/support/daemon.ts';
import { ROOT, startOmi } from '../browser/support/server.ts';
import { writeScript } from './script.ts';
import { Ledger, Table } from './table.ts';

const WARM_UP_MS = 5000;
const DRAIN_MS = 60_000;
/** How many sockets one process may have, less some files for its own use. Node takes all that the system allows. */
const MOST_SOCKETS =
  (Number(execFileSync('sh', ['-c', 'ulimit -Hn'], { encoding: 'utf8' })) || Infinity) - 200;

const SERVERS = {
  async 'bare ws'() {
    const port = await freePort();
    const daemon = await new Daemon(
      [process.execPath, `${ROOT}tests/load/bare.js`, String(port)],
      /ready/,
    ).start();
    return { daemon, port, keepsRooms: false };
  },
  async 'omi serve'() {
    const daemon = await startOmi(['--host', '127.0.0.1', '--trust-proxy']);
    return { daemon, port: daemon.port, keepsRooms: true };
  },
};

function usageOf({ pid }: Daemon) {
  const [kilobytes, time] = execFileSync('ps', ['-o', 'rss=,time=', '-p', String(pid)], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return { megabytes: Math.round(Number(kilobytes) / 1024), seconds };
}

async function measure(server: keyof typeof SERVERS, count: number, seconds: number) {
  const { daemon, port, keepsRooms } = await SERVERS[server]();
  const base = `http://127.0.0.1:${port}/`;
  const ledger = new Ledger();
  const { steps, startOf } = writeScript(WARM_UP_MS + seconds * 1000 + DRAIN_MS);
  const tables = Array.from({ length: count }, (_, index) => new Table(index, ledger, steps, startOf(index)));
  // Where the system allows too few sockets, some tables do without those for signalling, which are nearly idle.
  const withSignalling = Math.max(0, Math.min(count, Math.floor(MOST_SOCKETS / 4) - count));
  for (const [index, table] of tables.entries()) await table.connect(base, index < withSignalling);

  for (const table of tables) table.play();
  await pause(WARM_UP_MS);
  ledger.latencies.length = ledger.deliveries = 0;
  const [before, startedAt] = [usageOf(daemon), performance.now()];
  await pause(seconds * 1000);
  for (const table of tables) table.stop();
  const [after, took, deliveries] = [
    usageOf(daemon),
    (performance.now() - startedAt) / 1000,
    ledger.deliveries,
  ];

  for (let waited = 0; ledger.owed > 0 && waited < DRAIN_MS; waited += 100) await pause(100);
  let lost = Math.abs(ledger.owed) + ledger.hangUps;
  if (keepsRooms) for (const table of tables) lost += Number(!(await table.isWhole(base)));
  await daemon.kill();

  const sorted = Float64Array.from(ledger.latencies).sort();
  const at = (share: number) => Number(sorted[Math.floor(sorted.length * share)].toFixed(1));
  return {
    server,
    tables: count,
    sockets: 4 * (count + withSignalling),
    'deliveries/s': Math.round(deliveries / took),
    lost,
    'p50 ms': at(0.5),
    'p95 ms': at(0.95),
    'p99 ms': at(0.99),
    'RSS MB': after.megabytes,
    'CPU %': Math.round((100 * (after.seconds - before.seconds)) / took),
    'machine load': Number(loadavg()[0].toFixed(1)),
  };
}

const { values } = parseFlags(process.argv.slice(2), {
  tables: { type: 'string' },
  seconds: { type: 'string' },
});
const seconds = wholeNumber('--seconds', values.seconds ?? '60', 5, 600);
const counts = (values.tables ?? '100,3000').split(',').map((text) => wholeNumber('--tables', text, 1, 5000));
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`,
);
const rows = [];
for (const count of counts) {
  for (const server of ['bare ws', 'omi serve'] as const) {
    console.log(`${count} tables on ${server} for ${seconds} s`);
    rows.push(await measure(server, count, seconds));
  }
}
console.table(rows);
process.exitCode = rows.some(({ lost }) => lost > 0) ? 1 : 0;
