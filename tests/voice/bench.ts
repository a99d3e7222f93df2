// Prints the figures in docs/voice.md: the data that voice uses, and a move's delay with it on and off.
import { cpus, loadavg } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { median } from '../bench/baseline.ts';
import { autoplay, goOn, inAll, newPlayer } from '../bench/pages.ts';
import { gather } from '../browser/support/play.ts';
import { startOmi } from '../browser/support/server.ts';
import { probeScript, TONES, WITH_FAKE_MICROPHONE } from './tones.ts';

const IPV4_AND_UDP_HEADER_BYTES = 28;

const pressInAll = (players, name) => Promise.all(players.map((player) => player.button(name).click()));
const setTalking = (players, isTalking) =>
  inAll(players, (is) => window.voiceProbe.setTalking(is), isTalking);

async function joinVoice(players) {
  await pressInAll(players, 'Join voice');
  for (const { page } of players) {
    while ((await page.evaluate(() => window.voiceProbe.heard())).length < players.length - 1)
      await pause(200);
  }
}

/** Over ten seconds, the median of what each of the twelve links sends. */
async function dataUsed(players) {
  const read = async () => (await inAll(players, () => window.voiceProbe.sent())).flat();
  await pause(2000);
  const before = await read();
  await pause(10_000);
  const after = await read();
  const rate = (bytesOf) =>
    median(after.map((link, at) => (8 * (bytesOf(link) - bytesOf(before[at]))) / (link.at - before[at].at)));
  const opus = rate(({ soundBytes }) => soundBytes);
  const all = rate(({ bytes, packets }) => bytes + packets * IPV4_AND_UDP_HEADER_BYTES);
  return `${opus.toFixed(1)} kbit/s of Opus, ${all.toFixed(1)} kbit/s with headers`;
}

/** For each card of one round, the time from the click until all three other pages show it. */
async function moveTimes(players) {
  await autoplay(players, { thinkMs: 150, rounds: 1 });
  const probes = await inAll(players, () => ({ clicked: window.probe.clicked, shown: window.probe.shown }));
  await goOn(players);
  for (const player of players) await player.waitFor({ phase: /trump|play/ });
  return probes.flatMap((own) => {
    const others = probes.filter((other) => other !== own);
    return Object.entries(own.clicked).map(
      ([plays, at]) => Math.max(...others.map(({ shown }) => shown[plays] ?? Infinity)) - at,
    );
  });
}

const load = loadavg()[0].toFixed(1);
const browser = await chromium.launch(WITH_FAKE_MICROPHONE);
const server = await startOmi();
try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, load ${load}; Chromium ${browser.version()}\n`);
  const players = await Promise.all(TONES.slice(0, 4).map(() => newPlayer({ browser, server })));
  for (const [index, { context }] of players.entries())
    await context.addInitScript(probeScript(TONES[index]));
  await gather(players);
  await players[0].button('Start game').click();

  // Voice is off before and after, so that a change in the machine's load falls on both sides.
  const off = await moveTimes(players);
  await joinVoice(players);
  console.log(`To each listener, in talk: ${await dataUsed(players)}`);
  await setTalking(players, false);
  console.log(`To each listener, in silence: ${await dataUsed(players)}`);
  await setTalking(players.slice(0, 1), true);
  const on = [...(await moveTimes(players)), ...(await moveTimes(players))];
  await pressInAll(players, 'Leave voice');
  off.push(...(await moveTimes(players)));
  console.log(
    `A move's delay: ${median(on).toFixed(1)} ms with voice on, ${median(off).toFixed(1)} ms with it off`,
  );
} finally {
  await browser.close();
  await server.kill();
}
