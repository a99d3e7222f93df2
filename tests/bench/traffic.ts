// What one of four pages sends, with the relay on, beside a page of the first release.
import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import sirv from 'sirv';
import { gather } from '../browser/support/play.ts';
import { NOT_IN_CLONE, releasedSite } from '../versions/release.ts';
import { median, repeat } from './baseline.ts';
import { autoplay, cardsAt, closeAll, inAll, newPlayer } from './pages.ts';

const WAIT_S = 60;

/** The first release's pages, using today's server for signalling and the relay. */
async function serveRelease({ url }) {
  const site = releasedSite();
  if (!site) throw new Error(NOT_IN_CLONE);
  const sockets = url.replace('http', 'ws');
  const config = JSON.stringify({ version: 1, signalling: [`${sockets}signal`], relay: `${sockets}relay` });
  const files = sirv(site);
  const server = createServer((request, response) =>
    request.url.startsWith('/config.json') ? response.end(config) : files(request, response),
  );
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { url: `http://localhost:${server.address().port}/`, close: () => server.close() };
}

/** The median over the four pages. */
async function sentDuring(players, during) {
  await inAll(players, () => void (window.probe.sent = { bytes: 0, messages: 0 }));
  await during();
  const sent = await inAll(players, () => window.probe.sent);
  return {
    bytes: median(sent.map(({ bytes }) => bytes)),
    messages: median(sent.map(({ messages }) => messages)),
  };
}

async function traffic(setting) {
  const players = await repeat(4, () => newPlayer(setting));
  await gather(players);
  await pause(5000);
  const waiting = await sentDuring(players, () => pause(WAIT_S * 1000));
  const match = await sentDuring(players, async () => {
    await players[0].page.evaluate(() => window.probe.press('Start game'));
    await cardsAt(players);
    await autoplay(players, setting.isQuick ? { thinkMs: 250, rounds: 1 } : { thinkMs: 250, matches: 1 });
  });
  const { round } = await players[0].state();
  await closeAll(players);
  return [
    `${Math.round(waiting.bytes / WAIT_S)} bytes in ${(waiting.messages / WAIT_S).toFixed(1)} messages a second`,
    `${Math.round(match.bytes / 1000)} KB in ${round} rounds, ${Math.round(match.bytes / 1000 / round)} KB each`,
  ];
}

export async function* trafficFigures(setting) {
  const release = await serveRelease(setting.server);
  const [now, before] = [await traffic(setting), await traffic({ ...setting, server: release })];
  release.close();
  yield ['Sent by a waiting page', now[0], [before[0], 'first release'], '300 bytes'];
  yield ['Sent by a page in a match', now[1], [before[1], 'first release'], ''];
}
