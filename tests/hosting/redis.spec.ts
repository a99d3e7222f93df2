import type { Player } from '../../src/bots/arena/duplicate.ts';
import type { OmiServer } from '../browser/support/server.ts';
import { dial, relayed } from '../server/pages.ts';
import { cardsPlayed, expect, playRound, playUntil, startGame, test } from './fixtures.ts';

async function redisIs(state: 'up' | 'down', servers: OmiServer[]) {
  for (const { url } of servers) {
    await expect.poll(async () => (await (await fetch(`${url}healthz`)).json()).redis).toBe(state);
  }
}

test('two servers share signals, records and heartbeats, and catch up after a gap', async ({
  redis,
  serve,
}) => {
  await redis.process.kill();
  const servers = [await serve(['--redis', redis.url]), await serve(['--redis', redis.url])];
  const [a, b] = servers.map(({ url }) => relayed(url, 'room'));
  const [caller, listener] = await Promise.all(servers.map(({ url }) => dial(url, 'signal')));
  listener.say({ type: 'subscribe', topics: ['t'] });

  for (const gap of ['before Redis started', 'while Redis restarted']) {
    await redisIs('down', servers);
    a.map.set(`a ${gap}`, 'x'.repeat(2_000_000));
    b.map.set(`b ${gap}`, 1);
    await expect.poll(() => a.isSynced() && b.isSynced()).toBe(true);
    expect(b.map.has(`a ${gap}`)).toBe(false);

    await redis.process.start();
    await expect.poll(() => a.map.has(`b ${gap}`) && b.map.has(`a ${gap}`)).toBe(true);
    a.provider.sendStateless(gap);
    caller.say({ type: 'publish', topic: 't', data: gap });
    await expect.poll(() => [b.notes.at(-1), listener.json().at(-1)?.data]).toEqual([gap, gap]);
    await redis.process.kill();
  }
  expect([a.notes.length, b.notes.length, listener.heard.length]).toEqual([0, 2, 2]);
  for (const page of [a, b]) page.close();
  for (const server of servers) {
    expect(server.output).toContain('Redis is out of reach (ECONNREFUSED)');
    expect(await server.kill('SIGTERM')).toBe(0);
  }
});

test('a server that joins late gets a room that nobody is in', async ({ redis, serve }) => {
  const inviter = relayed((await serve(['--redis', redis.url])).url, 'room');
  inviter.map.set('seat', 0);
  await expect.poll(inviter.isSynced).toBe(true);
  inviter.close();
  const friend = relayed((await serve(['--redis', redis.url])).url, 'room');
  await expect.poll(() => friend.map.toJSON()).toEqual({ seat: 0 });
  friend.close();
});

test('players on two servers find each other by signalling alone', async ({ redis, serve, newPlayer }) => {
  const flags = ['--redis', redis.url, '--no-relay'];
  const servers = [await serve(flags), await serve(flags)];
  await redisIs('up', servers);
  const players = await Promise.all(servers.map(({ url }) => newPlayer({ base: url })));
  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
});

const withoutWebrtc = ({ context }: Player) =>
  context.addInitScript(() =>
    Object.assign(window, { RTCPeerConnection: undefined, webkitRTCPeerConnection: undefined }),
  );

test('a round on two relays goes on when a server restarts, and when Redis does', async ({
  redis,
  serve,
  newPlayer,
}) => {
  const servers = [await serve(['--redis', redis.url]), await serve(['--redis', redis.url])];
  const players = await Promise.all([...servers, ...servers].map(({ url }) => newPlayer({ base: url })));
  // With WebRTC the round would go on whatever the servers did.
  await Promise.all(players.map(withoutWebrtc));
  await startGame(players);

  await playUntil(players, (state) => cardsPlayed(state) >= 6);
  await servers[1].restart();
  await playUntil(players, (state) => cardsPlayed(state) >= 14);
  await redis.process.kill();
  await Promise.all(players.map((player) => player.takeTurn()));
  await redis.process.start();
  expect(cardsPlayed(await playRound(players))).toBe(32);
  for (const player of players) await player.waitFor({ people: '4' });
});
