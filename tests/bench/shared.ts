import { setTimeout as pause } from 'node:timers/promises';
import { gather } from '../browser/support/play.ts';
import { bareDeal, bareReload, bareWrite, median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, goOn, inAll, longestTask, newPlayer, processorMs } from './pages.ts';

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

/** Once the table has settled, reloads one of its pages. The time is until that page shows its hand. */
export async function reloadTime([, player]) {
  await pause(3000);
  await player.page.reload();
  return (await cardsAt([player])).sinceLoad;
}

export async function* startFigures(setting) {
  const arithmetic = [bareDeal(), 'its arithmetic alone'];
  const near = await startTime(setting);
  yield ['Start game to first cards, four people', near, arithmetic, '1000 ms'];
  yield [
    'The same at a 200 ms round trip',
    await startTime(setting, farAway),
    [near, 'on loopback'],
    '1000 ms',
  ];
}

export async function* tableFigures(setting) {
  const { players, ms: start } = await startOfFour(setting);
  await autoplay(players, { thinkMs: 0, rounds: 1 });
  await goOn(players);
  let firstMove;
  const processor = await processorMs(players, async () => (firstMove = await moveTime(players)));
  const bare = await bareWrite(setting);
  yield [
    'Click to card in three other pages',
    firstMove,
    [bare, 'a bare Y.Map write'],
    `${(3 * bare).toFixed(1)} ms`,
  ];
  yield ['Main-thread time of each page for a card, deals and results included', processor / 64, '', ''];

  const nextRounds = await repeat(7, async () => {
    await pause(3000);
    const pressedAt = Math.min(...(await goOn(players)));
    const { last } = await cardsAt(players);
    await autoplay(players, { thinkMs: 0, rounds: 1 });
    return last - pressedAt;
  });
  yield ['Next round to first cards', median(nextRounds), [start, 'from Start game'], '300 ms'];
  await closeAll(players);
}

export async function* reloadFigures(setting) {
  const { players } = await startOfFour(setting);
  const reload = median(await repeat(5, () => reloadTime(players)));
  await pause(4000);
  const bare = await bareReload(setting, players[0].context);
  yield ['Reload to hand, four people', reload, [bare, 'bare libraries'], '500 ms'];

  const [player] = players;
  await player.open({ room: player.room, pace: 'normal' });
  await pause(4000);
  const idle = await longestTask(player, () => pause(10_000));
  const playing = await longestTask(player, () => autoplay(players, { thinkMs: 700, rounds: 2 }));
  yield ['Tasks in two rounds of four people, 4x slowdown', playing, `${idle}, idle`, 'none over 100 ms'];
  await closeAll(players);
}
