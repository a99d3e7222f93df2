import { fileURLToPath } from 'node:url';
import { Player } from '../browser/support/player.ts';
import { median } from './baseline.ts';

const PHONE = { viewport: { width: 360, height: 640 } };

export async function newPlayer({ browser, server }) {
  const context = await browser.newContext(PHONE);
  await context.addInitScript({ path: fileURLToPath(new URL('probe.js', import.meta.url)) });
  const player = await Player.create(context, server.url);
  // Outside a test, Playwright waits only five seconds.
  player.patience = 300_000;
  return player;
}

export const closeAll = (players) => Promise.all(players.map(({ context }) => context.close()));
export const inAll = (players, run, argument) =>
  Promise.all(players.map(({ page }) => page.evaluate(run, argument)));

/** A quarter of the CPU's speed and, with `network`, 1.6 Mbit/s with 150 ms of latency. */
export async function slowDown({ context, page }, { network = false } = {}) {
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  if (network) {
    await session.send('Network.enable');
    const speeds = { downloadThroughput: 200_000, uploadThroughput: 94_000 };
    await session.send('Network.emulateNetworkConditions', { offline: false, latency: 150, ...speeds });
  }
  return () => session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
}

/** Gives a page that is yet to open a line of 200 kbit/s, and `only` 'webrtc', 'relay' or 'both' to use over it. */
export async function onSlowLine({ context }, only) {
  await context.addInitScript({ path: fileURLToPath(new URL('slow-line.js', import.meta.url)) });
  await context.addInitScript((only) => {
    Object.assign(window, { hasNoRelay: only === 'webrtc', hasNoWebrtc: only === 'relay' });
    if (window.probe) window.probe.watchesProgress = true;
  }, only);
}

/** The median, over the pages, of the processor time that each page's main thread uses meanwhile. */
export async function processorMs(players, during) {
  const sessions = await Promise.all(players.map(({ context, page }) => context.newCDPSession(page)));
  for (const session of sessions) await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (session) =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await Promise.all(sessions.map(read));
  await during();
  const after = await Promise.all(sessions.map(read));
  return median(after.map((seconds, index) => 1000 * (seconds - before[index])));
}

/** When the last of the pages had its cards, and for one page, how long after it began to load. */
export async function cardsAt(players) {
  for (const { page } of players)
    await page.waitForFunction(() => window.probe.cardsAt, null, { polling: 500 });
  const times = await inAll(players, () => [window.probe.cardsAt, performance.timeOrigin]);
  return { last: Math.max(...times.map(([at]) => at)), sinceLoad: times[0][0] - times[0][1] };
}

/** The pages play by themselves, and stop on a result. */
export async function autoplay(players, plan) {
  await inAll(
    players,
    (plan) => void Object.assign(window.probe, { clicked: {}, shown: {}, matches: 0, rounds: 0 }, plan),
    plan,
  );
  for (const { page } of players) {
    await page.waitForFunction(() => window.probe.thinkMs === null, null, {
      polling: 1000,
      timeout: 3600_000,
    });
  }
}

/** Leaves the result on every page at once. */
export const goOn = (players) =>
  inAll(players, () => window.probe.press(window.probe.state().phase === 'over' ? 'Rematch' : 'Next round'));

export async function longestTask(player, during) {
  const restore = await slowDown(player);
  await player.page.evaluate(() => (window.probe.longTasks = []));
  await during();
  const tasks = await player.page.evaluate(() => window.probe.longTasks);
  await restore();
  return tasks.length > 0
    ? `${tasks.length} over 50 ms, longest ${Math.round(Math.max(...tasks))} ms`
    : 'none over 50 ms';
}
