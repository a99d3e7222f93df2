import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../browser/support/daemon.ts';
import { ROOT } from '../browser/support/server.ts';
import { cardsPlayed, expect, playRound, startGame, staticHost, test as hosting } from './fixtures.ts';

/** `site` copies the built app to a static host, under a sub-path, and returns its address. */
const test = hosting.extend<{ site: (config?: string) => Promise<string> }>({
  site: ({ scratch, listen }, use) =>
    use(async (config) => {
      cpSync(`${ROOT}dist/app`, scratch, { recursive: true });
      if (config) writeFileSync(join(scratch, 'config.json'), config);
      return `${await listen(staticHost(scratch, '/games/omi'))}/games/omi/`;
    }),
});

test('a solo game needs no server and no config.json, and resumes after a reload', async ({
  site,
  newPlayer,
}) => {
  const player = await newPlayer({ base: await site() });
  const trouble: string[] = [];
  player.page.on('websocket', (socket) => trouble.push(socket.url()));
  player.context.on('response', (response) => response.status() >= 400 && trouble.push(response.url()));
  await player.playWithBots();
  const result = await playRound([player]);
  expect(cardsPlayed(result)).toBe(32);
  await player.page.reload();
  await player.waitFor({ tokens: result.tokens, plays: result.plays });
  expect(trouble).toEqual([]);
});

test("two people play through y-webrtc's own signalling server", async ({ site, run, newPlayers }) => {
  const port = String(await freePort());
  const command = [process.execPath, `${ROOT}node_modules/y-webrtc/bin/server.js`];
  await run(command, /Signaling server running/, { env: { PORT: port } });
  const base = await site(JSON.stringify({ signalling: [`ws://127.0.0.1:${port}`] }));
  const players = await newPlayers(2, { base });
  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
});

test('two people play through the relay of an omi serve elsewhere', async ({ site, server, newPlayers }) => {
  const players = await newPlayers(2, { base: await site(JSON.stringify({ relay: `${server.url}relay` })) });
  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
});

test('a lobby says so when config.json is not valid JSON', async ({ site, newPlayer }) => {
  const player = await newPlayer({ base: await site('{"signalling": ["wss://a.test",]}') });
  await player.playWithFriends();
  await expect(player.page.getByText('config.json is not valid JSON').first()).toBeVisible();
});
