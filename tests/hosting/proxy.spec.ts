import { dial } from '../server/pages.ts';
import { cardsPlayed, expect, playRound, reverseProxy, startGame, test } from './fixtures.ts';

test('two people play under a sub-path of a reverse proxy', async ({ serve, listen, newPlayers }) => {
  const server = await serve(['--trust-proxy', '--host', '127.0.0.1']);
  const base = `${await listen(reverseProxy(server.port, '/games/omi'))}/games/omi/`;
  const players = await newPlayers(2, { base });
  const sockets = new Set<string>();
  players[0].page.on('websocket', (socket) => socket.on('framereceived', () => sockets.add(socket.url())));

  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
  expect([...sockets].sort()).toEqual(['relay', 'signal'].map((route) => base.replace('http', 'ws') + route));

  const picture = await players[0].page.locator('meta[property="og:image"]').getAttribute('content');
  expect(picture).toContain(base);
  expect((await fetch(picture!)).headers.get('content-type')).toMatch(/^image\//);
});

test("through a proxy, a visitor can neither choose their address nor learn the server's", async ({
  serve,
  listen,
}) => {
  const server = await serve(['--trust-proxy', '--max-per-address', '1']);
  const base = `${await listen(reverseProxy(server.port, ''))}/`;
  const claiming = (address: string) => dial(base, 'signal', { headers: { 'X-Forwarded-For': address } });
  await claiming('192.0.2.1');
  await expect(claiming('192.0.2.2')).rejects.toThrow('429 Too many connections from one address.');
  expect(await (await fetch(`${base}config.json`)).json()).toMatchObject({ address: null });
});
