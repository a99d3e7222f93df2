import * as Y from 'yjs';
import { ROOM } from '../../sim/phone.ts';
import { startedRoom } from '../../sim/room.ts';
import {
  cardsPlayed,
  expect,
  gather,
  matchIsOver,
  playRound,
  playUntil,
  startGame,
  test,
} from '../support/fixtures.ts';
import { gameOf, reloadsToSameGame, toMidTrick } from './moments.ts';
import { inherit } from './storage.ts';

// Without the relay, all that these pages learn comes by WebRTC.
test.use({ serverFlags: ['--no-relay'] });

test('two people and two bots play a match, over plain http on the network', async ({
  newPlayer,
  server,
}) => {
  const inviter = await newPlayer();
  const friend = await newPlayer({ base: server.networkUrl });
  test.slow();
  const room = await gather([inviter, friend]);
  await expect(inviter.page.getByLabel('Invitation link')).toHaveValue(`${server.networkUrl}?room=${room}`);
  expect(await friend.page.evaluate(() => isSecureContext)).toBe(false);
  await friend.button('Start game').click();
  const [ours, theirs] = await playUntil([inviter, friend], matchIsOver);
  expect(theirs).toEqual({ ...ours, seat: '1' });
  await inviter.button('Rematch').click();
  await friend.button('Rematch').click();
  for (const player of [inviter, friend])
    await player.waitFor({ round: '1', tokens: '0-0', phase: /trump|play/ });
});

test('four people finish a round after the server is killed, and a fifth sees no hand', async ({
  newPlayers,
  server,
}) => {
  const [watcher, ...players] = await newPlayers(5);
  const room = await startGame(players);
  await watcher.open({ room });
  await watcher.waitFor({ seat: 'watching', phase: 'trump', people: '4' });
  await server.kill();
  await toMidTrick(players, players[2]);
  expect(await watcher.hand()).toEqual([]);
  expect(cardsPlayed(await playRound([...players, watcher]))).toBe(32);
  await expect(players[0].page.getByText('Deal checked').first()).toBeVisible();
});

test('reloads with others at the trump call, straight after the deal and in mid-trick', async ({
  newPlayers,
}) => {
  const players = await newPlayers(3);
  await startGame(players);
  await reloadsToSameGame(players[0]);
  await reloadsToSameGame(players[1]);
  await players[0].takeTurn();
  await players[2].waitFor({ phase: 'play' });
  await reloadsToSameGame(players[2]);
  await toMidTrick(players, players[1]);
  await reloadsToSameGame(players[1]);
  await playRound(players);
});

test('a reload in the middle of the shuffle stalls nothing', async ({ newPlayers }) => {
  const players = await newPlayers(2);
  await gather(players);
  await players[0].button('Start game').click();
  await Promise.all(players.map(({ page }) => page.reload()));
  await playRound(players);
});

test('four visitors who open one room at one instant get four seats', async ({ newPlayers }) => {
  const players = await newPlayers(4);
  await Promise.all(players.map((player) => player.open({ room: 'avurudu' })));
  for (const player of players) await player.waitFor({ people: '4' });
  const seats = await Promise.all(players.map(async (player) => (await player.state()).seat));
  expect(seats.sort()).toEqual(['0', '1', '2', '3']);
});

test('a typed name, and links that chat apps have changed, reach one table', async ({
  newPlayers,
  server,
}) => {
  const players = await newPlayers(3);
  const queries = [
    'room=family+night',
    'room=Family%20Night%20.&fbclid=x',
    'room=FAMILY-NIGHT?utm_source=chat',
  ];
  for (const [index, query] of queries.entries()) await players[index].page.goto(`${server.url}?${query}`);
  for (const player of players) await player.waitFor({ people: '3' });
});

test('a second tab can play here instead, or join as another player', async ({ player }) => {
  const room = await player.playWithFriends();
  const first = player.page;
  const inNewTab = async (choice) => {
    player.page = await player.context.newPage();
    await player.open({ room });
    await player.button(choice).click();
  };
  await inNewTab('Play here instead');
  await player.waitFor({ seat: '0', people: '1' });
  await expect(first.getByText('Your game has moved to another tab')).toBeVisible();
  await inNewTab('Join as another player');
  await player.waitFor({ seat: '1', people: '2' });
  await player.page.reload();
  await player.waitFor({ seat: '1', people: '2' });
});

test('a solo game is opened to a friend, who has a seat from the next round', async ({ newPlayers }) => {
  const [inviter, friend] = await newPlayers(2);
  await inviter.playWithBots();
  await inviter.button('Players and rules').click();
  await inviter.button('Invite friends').click();
  await expect(inviter.page.getByLabel('Invitation link')).toHaveValue(new RegExp(inviter.room));
  await inviter.page.keyboard.press('Escape');
  await friend.open({ room: inviter.room });
  await friend.waitFor({ seat: 'watching', round: '1', people: '1' });
  await playUntil(
    [inviter, friend],
    ({ round, people, phase }) => round === '2' && people === '2' && phase === 'play',
  );
  expect((await friend.hand()).length).toBeGreaterThanOrEqual(7);
});

test('a visitor to a room of over 1 MB sees the current trick', async ({ newPlayers, server }) => {
  const sim = await startedRoom(1);
  const [phone] = sim.phones;
  // Long chat lines are the quickest way to a megabyte of true records. The rounds come after them.
  for (let line = 0; line < 250; line++) phone.table.writer.note({ kind: 'chat', text: '👨‍👩‍👧‍👦'.repeat(200) });
  await sim.play(() => phone.view.number === 3);
  expect(Y.encodeStateAsUpdate(phone.page.doc).length).toBeGreaterThan(2 ** 20);

  const [player, visitor] = await newPlayers(2);
  await inherit(player.page, server.url, phone, true);
  await player.open({ room: ROOM });
  await toMidTrick([player], player);
  await visitor.open({ room: ROOM });
  const game = await gameOf(player);
  await expect.poll(() => gameOf(visitor)).toEqual({ ...game, seat: 'watching', hand: [] });
});
