import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { staticHost, test as hosting } from '../../hosting/fixtures.ts';
import { cardsPlayed, expect, playRound, playUntil } from '../support/fixtures.ts';
import { ROOT } from '../support/server.ts';
import { readyForOffline } from './steps.ts';

const test = hosting.extend<{ base: string }>({
  base: async ({ scratch, listen }, use) => {
    cpSync(`${ROOT}dist/app`, scratch, { recursive: true });
    await use(`${await listen(staticHost(scratch, '/omi'))}/omi/`);
  },
});

/** Replaces the site with a "second version": every script has a new name, and the old ones are gone. */
function release(site: string) {
  const rename = (text: string) =>
    text.replace(/-[\w-]([\w-]{7}\.js)\b/g, (all, rest) => `-${all[1] === '0' ? 1 : 0}${rest}`);
  for (const file of readdirSync(site, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|html|json)$/.test(file)) continue;
    const text = rename(readFileSync(join(site, file), 'utf8'))
      .replace('<head>', '<head><meta name="second">')
      .replace(/(revision"?:["`'])/g, '$1second');
    rmSync(join(site, file));
    writeFileSync(join(site, rename(file)), text);
  }
}

const update = ({ page }) =>
  page.evaluate(async () => {
    const replaced = new Promise((done) =>
      navigator.serviceWorker.addEventListener('controllerchange', done),
    );
    await (await navigator.serviceWorker.ready).update();
    await replaced;
  });

test('an update neither interrupts a round nor strands its page, and a reload brings it', async ({
  base,
  scratch,
  newPlayer,
}) => {
  const player = await newPlayer({ base });
  const second = () => player.page.locator('meta[name=second]');
  await player.playWithBots();
  await readyForOffline(player);
  await playUntil([player], (state) => cardsPlayed(state) > 4);
  release(scratch);
  await update(player);

  // Another tab's visit must not clear the files that this one has yet to ask for.
  const other = await player.context.newPage();
  await other.goto(base);
  await other.close();
  await (await player.context.newCDPSession(player.page)).send('Network.clearBrowserCache');
  const { tokens } = await playRound([player]);
  await player.button('Replay').click();
  await expect(player.button('Next card')).toBeVisible();
  await expect(second()).toHaveCount(0);

  await player.page.reload();
  await player.waitFor({ tokens });
  await expect(second()).toHaveCount(1);
  await player.page.close();
  await player.open();
  await expect
    .poll(() => player.page.evaluate(() => caches.keys()))
    .toEqual([expect.stringContaining('second')]);
});

test('on a link too slow for a plain reload to update, the Reload button does', async ({
  scratch,
  listen,
  newPlayer,
}) => {
  cpSync(`${ROOT}dist/app`, scratch, { recursive: true });
  const host = staticHost(scratch, '/omi');
  let isSlow = false;
  const slowHost = createServer((request, response) => {
    // Longer than the service worker waits for the page before it shows the stored one.
    const delay = isSlow && request.url === '/omi/' ? 2000 : 0;
    setTimeout(() => host.emit('request', request, response), delay);
  });
  const player = await newPlayer({ base: `${await listen(slowHost)}/omi/` });
  await player.page.goto(`${player.base}#replay=999.x`);
  await readyForOffline(player);
  release(scratch);
  isSlow = true;
  await Promise.all([player.page.waitForEvent('load'), player.button('Reload').click()]);
  await expect(player.page.locator('meta[name=second]')).toHaveCount(1);
});

test("an update keeps the player's language for offline use", async ({ base, scratch, newPlayer }) => {
  const player = await newPlayer({ base, locale: 'ta' });
  await player.open();
  await readyForOffline(player);
  await player.page.reload();
  await player.page.getByRole('heading', { name: 'ஓமி' }).waitFor();
  release(scratch);
  await update(player);
  for (const file of readdirSync(scratch)) rmSync(join(scratch, file), { recursive: true });
  await player.page.reload();
  await expect(player.page.locator('meta[name=second]')).toHaveCount(1);
  await expect(player.page.getByRole('heading', { name: 'ஓமி' })).toBeVisible();
});

test('config.json is never served stale', async ({ base, scratch, newPlayer }) => {
  const player = await newPlayer({ base });
  await player.playWithBots();
  await readyForOffline(player);
  for (const text of ['{}', '{"signalling":[]}']) {
    writeFileSync(join(scratch, 'config.json'), text);
    const read = () => fetch('config.json', { cache: 'no-store' }).then((response) => response.text());
    expect(await player.page.evaluate(read)).toBe(text);
  }
});
