import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { openSettings } from '../browser/page/steps.ts';
import { ROOT } from '../browser/support/server.ts';
import { expect, playRound, staticHost, test } from '../hosting/fixtures.ts';

const APP = `${ROOT}dist/app`;

test('under 100 KB arrives before the first solo card', async ({ player }) => {
  const { page } = player;
  // Noting the moment inside the page keeps a busy machine from counting what is fetched just afterwards.
  await page.addInitScript(() => {
    const find = (root, test) =>
      [...root.querySelectorAll('*')].some(
        (each) => test(each) || (each.shadowRoot && find(each.shadowRoot, test)),
      );
    const look = () => {
      const isPlayButton = (each) => each.matches('button') && each.textContent.trim() === 'Play with bots';
      window.pressed ||= find(document, (each) => isPlayButton(each) && (each.click(), true));
      if (find(document, (each) => each.matches('button[data-card]'))) window.cardAt = performance.now();
      else setTimeout(look);
    };
    look();
  });
  await player.open();
  await page.waitForFunction(() => window.cardAt);
  const paths = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ responseEnd }) => responseEnd <= window.cardAt)
      .map(({ name }) => new URL(name).pathname),
  );
  const sizes = [...new Set(['/index.html', ...paths])].map(
    (path) => [path, gzipSync(readFileSync(APP + path)).length] as const,
  );
  expect(paths.join()).toMatch(/assets\/index-[^,]*\.js/);
  const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
  console.log(`${total} bytes before the first card`);
  expect(total, sizes.join('\n')).toBeLessThan(100_000);
});

test('the game is asked for without waiting for the small scripts that run before it', async ({ player }) => {
  const { page } = player;
  const asked = page.waitForRequest(/assets\/index-.*\.js$/);
  await page.route('**/theme.js', (route) => asked.then(() => route.continue()));
  await player.open();
  await expect(player.button('Play with bots')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

test('on a host that sends no headers, the page enforces its own policy and sends no referrer', async ({
  listen,
  newPlayer,
}) => {
  const host = staticHost(APP, '/omi');
  const referrers: string[] = [];
  host.prependListener('request', ({ headers }) => referrers.push(headers.referer ?? ''));
  const player = await newPlayer({ base: `${await listen(host)}/omi/` });
  await player.playWithBots();
  await playRound([player]);
  expect(player.errors).toEqual([]);
  expect(referrers.filter((referrer) => referrer.includes('room='))).toEqual([]);

  const ran = await player.page.evaluate(() => {
    document.head.appendChild(document.createElement('script')).textContent = 'window.ran = true';
    return 'ran' in window;
  });
  expect(ran).toBe(false);
  await expect.poll(() => player.errors.splice(0).join()).toContain('script-src');
});

test('the game plays under the headers of _headers', async ({ listen, newPlayer }) => {
  const [everywhere] = readFileSync(`${APP}/_headers`, 'utf8').split('\n\n');
  const headers = [...everywhere.matchAll(/^ {2}([\w-]+): (.*)$/gm)].map(([, name, value]) => [name, value]);
  expect(everywhere).toMatch(/^\/\*\n/);
  expect(Object.fromEntries(headers)).toMatchObject({
    'Referrer-Policy': 'no-referrer',
    'Content-Security-Policy': expect.stringContaining("frame-ancestors 'none'"),
  });
  const files = staticHost(APP, '');
  const host = createServer((request, response) => {
    for (const [name, value] of headers) response.setHeader(name, value);
    files.emit('request', request, response);
  });
  const player = await newPlayer({ base: `${await listen(host)}/` });
  await player.playWithBots();
  await playRound([player]);
});

test('a build that is told its address gives the picture of a link in full', ({ scratch }) => {
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', '--outDir', scratch],
    {
      cwd: ROOT,
      env: { ...process.env, SITE_URL: 'https://example.org/omi' },
    },
  );
  expect(status).toBe(0);
  const page = readFileSync(`${scratch}/index.html`, 'utf8');
  expect(page).toContain('property="og:image" content="https://example.org/omi/unfurl.jpg"');
  expect(existsSync(`${scratch}/unfurl.jpg`)).toBe(true);
});

test('a part that could not be downloaded loads at the next try, with no reload', async ({ newPlayer }) => {
  const player = await newPlayer({ serviceWorkers: 'block' });
  const { page } = player;
  await player.context.route('**/assets/**', (route) =>
    route.request().url().includes('/assets/index-') ? route.continue() : route.abort(),
  );
  await player.open();
  const failed = page.evaluate(
    () => new Promise((done) => addEventListener('vite:preloadError', () => done(true))),
  );
  await player.button('Settings').click();
  await failed;
  await player.context.unrouteAll();
  await page.waitForFunction(() => !history.state?.dialog);
  await openSettings(player);
  await expect(page.getByText('Bot level')).toBeVisible();
});
