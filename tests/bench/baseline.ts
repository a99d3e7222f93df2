import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { open, share, shuffle } from '../../src/deal/deck.ts';
import { makeKey } from '../../src/deal/escrow.ts';
import { seedFor } from '../../src/deal/seed.ts';
import { signerFor } from '../../src/deal/signature.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function repeat(times, measure) {
  const values = [];
  for (let count = 0; count < times; count++) values.push(await measure(count));
  return values;
}

/** Builds and serves the bare page. */
export async function serveBarePage() {
  const input = new URL('bare-page.ts', import.meta.url).pathname;
  const options = {
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input } },
  };
  const script = gzipSync((await build(options)).output[0].code);
  const server = createServer(({ url }, response) => {
    if (url === '/bare.js')
      response.writeHead(200, { 'content-type': 'text/javascript', 'content-encoding': 'gzip' }).end(script);
    else
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<script type="module" src="/bare.js"></script>');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://localhost:${server.address().port}/`,
    bytes: script.length,
    close: () => server.close(),
  };
}

/** The median time for the bare page to reload and open its database. */
export async function bareReload({ bare }, context) {
  const times = await repeat(7, async () => {
    const page = await context.newPage();
    await page.goto(bare.url);
    await page.reload();
    const ms = await (await page.waitForFunction(() => window.readyAt)).jsonValue();
    await page.close();
    return ms;
  });
  return median(times);
}

/** The median time for one Y.Map write to be in all three other pages. */
export async function bareWrite({ browser, bare, server }) {
  const contexts = await repeat(4, () => browser.newContext());
  const pages = await Promise.all(contexts.map((context) => context.newPage()));
  for (const [index, page] of pages.entries()) {
    await page.goto(`${bare.url}?signal=${server.url.replace('http', 'ws')}signal`);
    await page.waitForFunction((peers) => window.bare?.peers() === peers, index);
  }
  const sent = await repeat(64, async (count) => {
    await pause(250);
    return pages[count % 4].evaluate((key) => window.bare.write(key), `${count}`);
  });
  await pause(250);
  const arrivals = await Promise.all(pages.map((page) => page.evaluate(() => window.bare.arrivals)));
  await Promise.all(contexts.map((context) => context.close()));
  return median(sent.map((at, count) => Math.max(...arrivals.map((each) => each[count])) - at));
}

/** The arithmetic of a deal among four, up to the first cards, done in a row on one thread. */
export function bareDeal() {
  const secrets = [1, 2, 3, 4].map((fill) => new Uint8Array(32).fill(fill));
  const dealers = secrets.map((secret) => signerFor(secret).key);
  const times = [0, 1, 2].map((id) => {
    const dealing = { id: `${id}`, dealers, holders: [0, 1, 2, 3], guests: [null, null, null, null] };
    const start = performance.now();
    const seeds = secrets.map((secret) => seedFor(secret, dealing.id));
    const keys = seeds.map((seed, dealer) => makeKey(dealing, dealer, seed));
    const deck = seeds.reduce((before, seed) => shuffle(keys, before, seed), null);
    const shares = seeds.map((seed, dealer) => share(dealing, deck, 0, dealer, seed));
    seeds.forEach((seed, seat) => open(dealing, deck, 0, seat, shares, { seed }));
    return performance.now() - start;
  });
  return median(times);
}
