import { setTimeout as pause } from 'node:timers/promises';
import { gather } from '../browser/support/play.ts';
import { bareDeal, bareReload, bareWrite, median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, goOn, inAll, longestTask, newPlayer } from './pages.ts';

/** Holds everything that a page sends for half of a 200 ms round trip. */
function farAway() {
  for (const { prototype } of [RTCDataChannel, WebSocket]) {
    const { send } = prototype;
    prototype.send = function (data) {
      setTimeout(() => ['open', 1].includes(this.readyState) && send.call(this, data), 100);
    };
  }
}

async function startOfFour(setting, script) {
  const players = await repeat(4, () => newPlayer(setting));
  if (script) for (const { context } of players) await context.addInitScript(script);
  await gather(players);
  await pause(4000);
  const pressedAt = await players[0].page.evaluate(() => window.probe.press('Start game'));
  return { players, ms: (await cardsAt(players)).last - pressedAt };
}

async function startTime(setting, script) {
  const times = await repeat(5, async () => {
    const { players, ms } = await startOfFour(setting, script);
    await closeAll(players);
    return ms;
  });
  return median(times);
}

/** Over two rounds, the median time from a click until all three other pages show the card. */
async function moveTime(players) {
  await autoplay(players, { thinkMs: 250, rounds: 2 });
  const probes = await inAll(players, () => ({ clicked: window.probe.clicked, shown: window.probe.shown }));
  const times = probes.flatMap((own) =>
    Object.entries(own.clicked).map(
      ([plays, at]) =>
        Math.max(...probes.filter((other) => other !== own).map(({ shown }) => shown[plays] ?? Infinity)) -
        at,
    ),
  );
  return median(times);
}

async function heap({ context, page }) {
  const session = await context.newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return `${((await session.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1)} MB`;
}

async function reloadTime(players) {
  const [, player] = players;
  const times = await repeat(5, async () => {
    await pause(3000);
    await player.page.reload();
    return (await cardsAt([player])).sinceLoad;
  });
  await pause(4000);
  return median(times);
}

async function joinTime(setting, [player]) {
  const newcomer = await newPlayer(setting);
  const { round, tokens } = await player.state();
  const start = Date.now();
  await newcomer.open({ room: player.room });
  await newcomer.waitFor({ round, tokens });
  const ms = Date.now() - start;
  await closeAll([newcomer]);
  return ms;
}

export async function* startFigures(setting) {
  const arithmetic = [bareDeal(), 'its arithmetic alone'];
  const near = await startTime(setting);
  yield ['Start game to first cards, four people', near, arithmetic, '1000 ms'];
  yield ['The same at a 200 ms round trip', await startTime(setting, farAway), [near, 'on loopback'], ''];
}

export async function* tableFigures(setting) {
  const { players, ms: start } = await startOfFour(setting);
  await autoplay(players, { thinkMs: 0, rounds: 1 });
  await goOn(players);
  const firstMove = await moveTime(players);
  const bare = await bareWrite(setting);
  yield [
    'Click to card in three other pages',
    firstMove,
    [bare, 'a bare Y.Map write'],
    `${(3 * bare).toFixed(1)} ms`,
  ];
  const firstHeap = await heap(players[0]);

  const nextRounds = await repeat(7, async () => {
    await pause(3000);
    const pressedAt = Math.min(...(await goOn(players)));
    const { last } = await cardsAt(players);
    await autoplay(players, { thinkMs: 0, rounds: 1 });
    return last - pressedAt;
  });
  yield ['Next round to first cards', median(nextRounds), [start, 'a deal not prepared'], '300 ms'];
  if (setting.isQuick) return closeAll(players);
  const firstJoin = await joinTime(setting, players);

  await goOn(players);
  await autoplay(players, { thinkMs: 0, matches: 9 });
  await goOn(players);
  yield [
    'Click to card in the tenth match',
    await moveTime(players),
    [firstMove, 'in the first'],
    'no slower',
  ];
  yield ['JS heap in the tenth match', await heap(players[0]), `${firstHeap}, in the first`, '60 MB'];
  await goOn(players);
  await autoplay(players, { thinkMs: 0, matches: 10 });
  await goOn(players);
  await cardsAt(players);
  const late = await reloadTime(players);
  yield [
    'Reload to hand in a room of ten matches',
    late,
    [setting.firstReload, 'in the first round'],
    '1.5x',
  ];
  yield [
    'A newcomer to that room sees the game',
    await joinTime(setting, players),
    [firstJoin, 'in the first match'],
    '',
  ];
  await closeAll(players);
}

export async function* reloadFigures(setting) {
  const { players } = await startOfFour(setting);
  setting.firstReload = await reloadTime(players);
  const bare = await bareReload(setting, players[0].context);
  yield ['Reload to hand, four people', setting.firstReload, [bare, 'bare libraries'], '500 ms'];

  const [player] = players;
  await player.open({ room: player.room, pace: 'normal' });
  await pause(4000);
  const idle = await longestTask(player, () => pause(10_000));
  const playing = await longestTask(player, () => autoplay(players, { thinkMs: 700, rounds: 2 }));
  yield ['Tasks in two rounds of four people, 4x slowdown', playing, `${idle}, idle`, 'none over 50 ms'];
  await closeAll(players);
}
