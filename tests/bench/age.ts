// What a room costs after many matches, beside what it cost in its first.
import { setTimeout as pause } from 'node:timers/promises';
import { gather } from '../browser/support/play.ts';
import { median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, goOn, inAll, newPlayer, onSlowLine } from './pages.ts';
import { reloadTime } from './shared.ts';

/** Figures are taken in this round of a match that is long enough to have one. */
const [ROUND, TARGET] = [3, 4];

const setTarget = ([{ page }], target) =>
  page.locator('omi-table').evaluate(({ room }, target) => {
    room.intents.configure({ ...room.view.table.nextSettings, target });
  }, target);

/** From opening the link, or from the page's having loaded, until the newcomer's page shows the round in play. */
async function join(setting, [player], only) {
  const newcomer = await newPlayer(setting);
  if (only) await onSlowLine(newcomer, only);
  const { round } = await player.state();
  await newcomer.open({ room: player.room });
  await newcomer.page.waitForFunction((round) => window.probe.roundAt[round], round, {
    polling: 500,
    timeout: 120_000,
  });
  const seen = await newcomer.page.evaluate((round) => {
    const { roundAt, progressShown } = window.probe;
    return { ms: roundAt[round] - performance.timeOrigin, steps: progressShown.size };
  }, round);
  await closeAll([newcomer]);
  await pause(1500);
  return seen;
}

async function heapBytes({ context, page }) {
  const session = await context.newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

const storedBytes = ({ page }) => page.evaluate(() => window.probe.storedBytes());

const joinTime = async (setting, players) =>
  median(await repeat(7, async () => (await join(setting, players)).ms));

/** Plays a match that has just been dealt up to `ROUND`, and measures the room there. */
async function measure(setting, players) {
  await autoplay(players, { thinkMs: 0, rounds: ROUND - 1 });
  await goOn(players);
  await cardsAt(players);
  await pause(4000);
  const [stored, heap] = [await storedBytes(players[0]), await heapBytes(players[0])];
  return { stored, heap, join: await joinTime(setting, players), reload: await reloadTime(players) };
}

/** Finishes the match in play, plays `count` more to one token each, and deals a longer one. */
async function playOn(players, count) {
  for (const [target, matches] of [
    [1, 1],
    [TARGET, count],
  ]) {
    await inAll(players, () => (window.probe.finished = 0));
    await autoplay(players, { thinkMs: 0, matches });
    await setTarget(players, target);
    await pause(500);
    await goOn(players);
  }
  await cardsAt(players);
}

export async function* ageFigures(setting) {
  const players = await repeat(4, () => newPlayer(setting));
  await gather(players);
  // A turn timer would play on while the figures are taken.
  await players[0].table.evaluate(({ room }) =>
    room.intents.configure({ ...room.view.table.nextSettings, timer: 0 }),
  );
  await setTarget(players, TARGET);
  await pause(2000);
  await players[0].page.evaluate(() => window.probe.press('Start game'));
  await cardsAt(players);
  const fresh = await joinTime(setting, players);
  const first = await measure(setting, players);

  await playOn(players, 9);
  const tenth = await measure(setting, players);
  yield [
    'A newcomer sees the game, after ten matches',
    tenth.join,
    [fresh, 'in a new room'],
    '1500 ms, and 1.2x',
  ];

  const matches = setting.isQuick ? 10 : 100;
  if (!setting.isQuick) await playOn(players, 89);
  const late = setting.isQuick ? tenth : await measure(setting, players);
  const beside = (what, name, show = (value) => value) => [
    `${what}, after ${matches} matches`,
    show(late[name]),
    [show(first[name]), 'in the first'],
    `1.2x; it is ${(late[name] / first[name]).toFixed(2)}x`,
  ];
  yield beside('A newcomer sees the game', 'join');
  yield beside('Reload to hand', 'reload');
  yield beside('JS heap', 'heap', (bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
  yield beside('Stored for the room', 'stored', (bytes) => `${(bytes / 1000).toFixed(1)} KB`);
  for (const only of ['webrtc', 'relay', 'both']) {
    const { ms, steps } = await join(setting, players, only);
    yield [
      `Joining it at 200 kbit/s, by ${only}`,
      [ms, `${steps} steps of progress`],
      [late.join, 'at full speed'],
      '15000 ms',
    ];
  }
  await closeAll(players);
}
