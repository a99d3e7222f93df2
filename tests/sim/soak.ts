// The long run of the simulation. It is bundled first, because Vitest's handling of imports would take much of the time.
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'vite';

const MOST_FAILURES = 5;
const firstSeed = Number(process.env.SEED ?? 100);
const wanted = Number(process.env.ROUNDS ?? 5000);
const threads = Math.min(wanted, Number(process.env.THREADS ?? availableParallelism()));

/** Makes the same replacements as cheap-crypto.ts. */
const standIns = {
  name: 'stand-ins',
  enforce: 'pre',
  async resolveId(source, importer) {
    const { id = '' } = (await this.resolve(source, importer)) ?? {};
    const standIn = join(import.meta.dirname, 'stand-ins', basename(id));
    return /src[\\/]deal[\\/]/.test(id) && existsSync(standIn) ? standIn : null;
  },
};

const outDir = mkdtempSync(join(tmpdir(), 'omi-soak-'));
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  plugins: [standIns],
  ssr: { noExternal: true },
  build: {
    ssr: join(import.meta.dirname, 'soak-worker.ts'),
    outDir,
    rolldownOptions: { output: { entryFileNames: 'worker.mjs' } },
  },
});

let nextSeed = firstSeed;
let rounds = 0;
let failures = 0;
async function playSeeds() {
  const worker = new Worker(join(outDir, 'worker.mjs'), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  while (rounds < wanted && failures < Math.min(wanted, MOST_FAILURES)) {
    worker.postMessage(nextSeed++);
    const [result] = await once(worker, 'message');
    rounds += result.rounds;
    if (result.failure) {
      failures++;
      console.log(
        `Seed ${result.seed} failed. Again: SEED=${result.seed} ROUNDS=1 npm run soak\n${result.failure}`,
      );
    } else if (result.seed % 25 === 24) console.log(`${rounds} rounds, up to seed ${result.seed}`);
  }
  await worker.terminate();
}
await Promise.all(Array.from({ length: threads }, playSeeds));
rmSync(outDir, { recursive: true });
console.log(`${rounds} faulty rounds in ${nextSeed - firstSeed} rooms, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
