// Prints each figure beside its baseline. `npm run bench -- solo start` runs only those parts, and `--quick`
// plays ten matches for a hundred, and gathers each table once.
import { cpus, loadavg } from 'node:os';
import { chromium } from '@playwright/test';
import { solverRows } from '../bots/solver-bench.ts';
import { CHROMIUM_FLAGS, findChromium } from '../browser/support/programs.ts';
import { startOmi } from '../browser/support/server.ts';
import { ageFigures } from './age.ts';
import { serveBarePage } from './baseline.ts';
import { joinFigures } from './join.ts';
import { reloadFigures, startFigures, tableFigures } from './shared.ts';
import { soloFigures } from './solo.ts';
import { trafficFigures } from './traffic.ts';

function* solverFigures() {
  for (const { what, value, baseline, baselineIs, target } of solverRows()) {
    yield [what, `${value.toFixed(2)} ms`, [baseline, baselineIs], `${target} ms`];
  }
}

const PARTS = {
  solver: solverFigures,
  solo: soloFigures,
  join: joinFigures,
  start: startFigures,
  reload: reloadFigures,
  table: tableFigures,
  traffic: trafficFigures,
  age: ageFigures,
};
const asked = process.argv.slice(2).filter((word) => word in PARTS);

function cell(value) {
  if (Array.isArray(value)) return `${cell(value[0])}, ${value[1]}`;
  return typeof value === 'number' ? `${value.toFixed(value < 100 ? 1 : 0)} ms` : (value ?? 'not run');
}

const browser = await chromium.launch({ executablePath: findChromium() ?? undefined, args: CHROMIUM_FLAGS });
const [server, bare] = [await startOmi(), await serveBarePage()];
const setting = { browser, server, bare, isQuick: process.argv.includes('--quick') };
try {
  const machine = `${cpus().length} cores of ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`${machine}; Chromium ${browser.version()}; Node ${process.version}\n`);
  console.log('| What | Measured | Baseline | Target |\n| --- | --- | --- | --- |');
  for (const [name, figures] of Object.entries(PARTS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    for await (const row of figures(setting)) console.log(`| ${row.map(cell).join(' | ')} |`);
  }
} finally {
  await browser.close();
  await server.kill();
  bare.close();
}
