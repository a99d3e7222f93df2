// What a room costs after many matches, beside a room that is in its first.
import { setTimeout as pause } from 'node:timers/promises';
import { gather } from '../browser/support/play.ts';
import { median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, goOn, inAll, newPlayer, onSlowLine, processorMs } from './pages.ts';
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

/**
 * The median of `measure` in each room. The rooms take turns, because a machine's speed can drift by more than
 * the difference that is looked for.
 */
async function inTurns(rooms, measure) {
  const times = rooms.map(() => []);
  await repeat(9, async () => {
    for (const [index, players] of rooms.entries()) times[index].push(await measure(players));
  });
  return times.map(median);
}

/** Four people whose first cards have just been dealt. */
async function newRoom(setting) {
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
  return players;
}

/** Plays a match that has just been dealt up to `ROUND`, and lets its trim finish. */
async function playToRound(players) {
  await autoplay(players, { thinkMs: 0, rounds: ROUND - 1 });
  await goOn(players);
  await cardsAt(players);
  await pause(4000);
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
  const old = await newRoom(setting);
  await playOn(old, 9);
  await playToRound(old);
  const young = await newRoom(setting);
  const rooms = [old, young];
  const joinTimes = () => inTurns(rooms, async (players) => (await join(setting, players)).ms);
  const [tenth, unplayed] = await joinTimes();
  yield [
    'A newcomer sees the game, after ten matches',
    tenth,
    [unplayed, 'in a room with no round played'],
    `1500 ms, and 1.2x; it is ${(tenth / unplayed).toFixed(2)}x`,
  ];

  if (!setting.isQuick) {
    await playOn(old, 89);
    await playToRound(old);
  }
  await playToRound(young);
  const beside = (what, [late, first], show = (value) => value) => [
    `${what}, after ${setting.isQuick ? 10 : 100} matches`,
    show(late),
    [show(first), 'in a first match'],
    `1.2x; it is ${(late / first).toFixed(2)}x`,
  ];
  const inBoth = (measure) => Promise.all(rooms.map(measure));
  const idle = await inBoth((players) => processorMs(players, () => pause(20_000)));
  yield beside('Main-thread time of a waiting page, each second', idle, (ms) => ms / 20);
  const heaps = await inBoth(([player]) => heapBytes(player));
  yield beside('JS heap', heaps, (bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
  const stored = await inBoth(([player]) => storedBytes(player));
  yield beside('Stored for the room', stored, (bytes) => `${(bytes / 1000).toFixed(1)} KB`);
  const joins = await joinTimes();
  yield beside('A newcomer sees the game', joins);
  yield beside('Reload to hand', await inTurns(rooms, reloadTime));
  await closeAll(young);

  for (const only of ['webrtc', 'relay', 'both']) {
    const { ms, steps } = await join(setting, old, only);
    yield [
      `Joining it at 200 kbit/s, by ${only}`,
      [ms, `${steps} steps of progress`],
      [joins[0], 'at full speed'],
      '15000 ms',
    ];
  }
  await closeAll(old);
}
