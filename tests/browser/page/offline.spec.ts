import { cardsPlayed, expect, playRound, playUntil, test } from '../support/fixtures.ts';
import { closeDialog, openSettings, option, readyForOffline } from './steps.ts';

test('after one visit, a game starts, resumes and is reviewed with no network', async ({
  player,
  server,
}) => {
  const { page } = player;
  await player.open();
  await openSettings(player);
  await option(player, 'Bot level', 'Expert').check();
  await closeDialog(player);
  await readyForOffline(player);
  await server.kill();
  await (await player.context.newCDPSession(page)).send('Network.clearBrowserCache');
  await player.context.setOffline(true);
  const failed: string[] = [];
  player.context.on(
    'requestfailed',
    (request) => request.url().includes('/assets/') && failed.push(request.url()),
  );

  await player.playWithBots();
  await playUntil([player], (state) => cardsPlayed(state) > 4 && state.turn === state.seat);
  const hand = await player.hand();
  await page.close();
  await player.open();
  await player.page.getByRole('button', { name: /^Resume/ }).click();
  await expect.poll(() => player.hand()).toEqual(hand);
  await playRound([player]);
  await player.button('Review').click();
  await expect(player.page.getByText('On what could be known')).toBeVisible();
  await expect(player.page.getByText('could not be')).toHaveCount(0);
  await player.open();
  await player.button('Pass and play').click();
  await player.waitFor({ phase: 'lobby', people: '2' });
  expect(failed).toEqual([]);
});

test('the language of a first visit is there offline, with its font', async ({ newPlayer, server }) => {
  const player = await newPlayer({ locale: 'si-LK' });
  const { page } = player;
  await player.open();
  const kept = () =>
    page.evaluate(async () => {
      const names = await caches.keys();
      const files = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
      return files.flat().flatMap(({ url }) => /assets\/language\/(\w+)/.exec(url)?.[1] ?? []);
    });
  await expect.poll(async () => (await kept()).sort()).toEqual(['noto', 'si']);
  await server.kill();
  await (await player.context.newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'ඕමි' })).toBeVisible();
  const faces = await page.evaluate(() => document.fonts.load('1em "Noto Sans Sinhala Variable"', 'ඕ'));
  expect(faces).toHaveLength(1);
});

test('on plain http, an open page outlives its server', async ({ newPlayer, server }) => {
  const player = await newPlayer({ base: server.networkUrl });
  const files: string[] = await (await fetch(`${server.url}offline.json`)).json();
  const last = player.page.waitForEvent('requestfinished', {
    timeout: 0,
    predicate: (request) => request.resourceType() === 'fetch' && request.url().endsWith(files.at(-1)),
  });
  await player.playWithBots();
  await last;
  await server.kill();
  await playRound([player]);
  await player.button('Replay').click();
  await expect(player.button('Next card')).toBeVisible();
});

test('solo play fetches no network code or other language, and nobody a third party', async ({ player }) => {
  const fetched: string[] = [];
  player.context.on('request', (request) => fetched.push(request.url()));
  await player.playWithBots();
  await readyForOffline(player);
  await playRound([player]);
  expect(fetched.filter((url) => /assets\/(network|language)\/|config\.json/.test(url))).toEqual([]);

  await player.playWithFriends();
  await openSettings(player);
  await option(player, 'Language', 'தமிழ்').check();
  await expect(player.page.locator('html')).toHaveAttribute('lang', 'ta');
  await player.page.evaluate(() => document.fonts.ready);
  expect(fetched.filter((url) => /network\/|woff2/.test(url))).not.toEqual([]);
  expect(fetched.filter((url) => !url.startsWith(player.base))).toEqual([]);
});

test('the page can be installed, and its link has a picture', async ({ player }) => {
  await player.open();
  const session = await player.context.newCDPSession(player.page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, display } = JSON.parse(data);
  expect(display).toBe('standalone');
  const picture = await player.page.locator('[property="og:image"]').getAttribute('content');
  for (const { src, sizes } of [...icons, { src: picture, sizes: '1200x630' }]) {
    const measured = await player.page.evaluate(async (src) => {
      const { width, height } = await createImageBitmap(await (await fetch(src)).blob());
      return `${width}x${height}`;
    }, src);
    expect(measured).toBe(sizes);
  }
});
