import { cardsPlayed, expect, playRound, playUntil, startGame, test } from '../support/fixtures.ts';
import { freeze, gameOf, toMidTrick } from './moments.ts';

const playedBy = (seat, { plays }) =>
  plays.split(' ').flatMap((play) => (play[0] === seat ? play.slice(2) : []));

test("the host closes on a bot's turn, and the round goes on with the same cards", async ({ newPlayers }) => {
  const [host, other] = await newPlayers(2);
  await startGame([host, other]);
  await host.takeTurn();
  await host.waitFor({ phase: 'play' });
  const hand = (await host.hand()).sort();
  await host.takeTurn();
  await other.waitFor({ turn: '1' });
  await freeze(host);
  await other.takeTurn();
  await host.page.close();
  await other.waitFor({ turn: '2', host: '1', people: '1' });
  await expect(other.button('Keep waiting')).toBeVisible();
  const result = await playRound([other]);
  expect(playedBy('0', result).sort()).toEqual(hand);
});

test('a frozen host is replaced and covered, and plays on as a guest of the new one on waking', async ({
  newPlayers,
}) => {
  const players = await newPlayers(3);
  const [host, ...others] = players;
  await startGame(players);
  await toMidTrick(players, host);
  const before = await gameOf(host);
  const wake = await freeze(host);
  for (const other of others) await other.waitFor({ host: '1', people: '2' });
  await expect.poll(async () => cardsPlayed(await others[0].state())).toBeGreaterThan(cardsPlayed(before));
  await wake();
  for (const player of players) await player.waitFor({ host: '1', people: '3' });
  const result = await playRound(players);
  expect(playedBy('0', result)).toEqual(expect.arrayContaining(before.hand));
});

test('everyone closes, the server forgets, and all come back to the same game', async ({
  newPlayers,
  server,
}) => {
  const players = await newPlayers(3);
  const room = await startGame(players);
  await toMidTrick(players, players[1]);
  const before = await Promise.all(players.map(gameOf));
  for (const { page } of players) await page.close();
  await server.restart();
  await Promise.all(players.map((player) => player.open({ room })));
  await expect.poll(() => Promise.all(players.map(gameOf))).toEqual(before);
  await playRound(players);
});

test("a seat moves to another browser with the table's approval", async ({ newPlayers }) => {
  const [friend, old, moved] = await newPlayers(3);
  const room = await startGame([friend, old]);
  await toMidTrick([friend, old], friend);
  const before = await gameOf(old);
  await old.page.close();
  await moved.open({ room });
  await moved.button('Players and rules').click();
  await moved.button('Move my seat here').nth(1).click();
  await moved.button('Confirm').click();
  await moved.page.keyboard.press('Escape');
  await friend.button('Approve').click();
  await moved.waitFor({ seat: '1', phase: 'play' });
  expect((await moved.hand()).sort()).toEqual(before.hand);
  await playUntil([friend, moved], ({ round, phase }) => round === '2' && phase === 'play');
});
