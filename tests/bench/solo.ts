import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../browser/support/server.ts';
import { bareReload, median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, longestTask, newPlayer, slowDown } from './pages.ts';

const kb = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

export async function* soloFigures(setting) {
  const { bare } = setting;
  const visits = await repeat(5, async () => {
    const player = await newPlayer(setting);
    const requests = [];
    player.context.on('request', (request) => requests.push({ url: new URL(request.url()), at: Date.now() }));
    await player.context.addInitScript(() => (window.probe.wantsBots = true));
    await slowDown(player, { network: true });
    await player.open({ pace: 'normal' });
    const { last, sinceLoad } = await cardsAt([player]);
    await closeAll([player]);
    const paths = new Set(
      requests.filter(({ at }) => at <= last).map(({ url }) => url.pathname.replace(/\/$/, '/index.html')),
    );
    return {
      ms: sinceLoad,
      bytes: [...paths].reduce(
        (sum, path) => sum + gzipSync(readFileSync(`${ROOT}dist/app${path}`)).length,
        0,
      ),
    };
  });
  yield [
    'Fetched before the first card, gzipped',
    kb(Math.max(...visits.map(({ bytes }) => bytes))),
    `${kb(bare.bytes)}, bare libraries`,
    '100 KB',
  ];

  const bareVisits = await repeat(5, async () => {
    const player = await newPlayer(setting);
    await slowDown(player, { network: true });
    await player.page.goto(bare.url);
    const ms = await (await player.page.waitForFunction(() => window.readyAt)).jsonValue();
    await closeAll([player]);
    return ms;
  });
  yield [
    'First visit to first card, slow phone',
    median(visits.map(({ ms }) => ms)),
    [median(bareVisits), 'bare libraries'],
    '2500 ms',
  ];

  const player = await newPlayer(setting);
  await player.open();
  await player.page.evaluate(
    () => (localStorage['omi:settings'] = JSON.stringify({ version: 1, level: 'expert' })),
  );
  await player.playWithBots('normal');
  const reloads = await repeat(7, async () => {
    await player.page.waitForTimeout(1000);
    await player.page.reload();
    return (await cardsAt([player])).sinceLoad;
  });
  const bareMs = await bareReload(setting, player.context);
  yield ['Reload to hand, solo', median(reloads), [bareMs, 'bare libraries'], '500 ms'];

  const idle = await longestTask(player, () => player.page.waitForTimeout(10_000));
  const playing = await longestTask(player, () => autoplay([player], { thinkMs: 500, rounds: 2 }));
  yield ['Tasks in two solo rounds with Expert, 4x slowdown', playing, `${idle}, idle`, 'none over 50 ms'];
  await closeAll([player]);
}
