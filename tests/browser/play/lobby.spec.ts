// A lobby works for whoever is in it, before a match and between matches.
import { roomId } from '../../../src/room/room-name.ts';
import { keyOf } from '../../../src/storage/slots.ts';
import { expect, gather, matchIsOver, playRound, playUntil, startGame, test } from '../support/fixtures.ts';
import { expectNoUpset, preferShortMatch } from './moments.ts';
import { storedBy } from './storage.ts';

test('two friends start without the inviter, who has closed the page for good', async ({ newPlayers }) => {
  const [inviter, ...friends] = await newPlayers(3);
  await gather([inviter, ...friends]);
  await inviter.page.close();
  // Pressed before either page can know that the inviter has gone.
  await friends[1].button('Start game').click();
  expect(await playRound(friends)).toMatchObject({ phase: 'result', seat: '1', people: '2' });
  await expectNoUpset(friends);
});

test('one of four reopens the link in another browser, and has their seat back with one approval', async ({
  newPlayers,
}) => {
  const [otherBrowser, ...players] = await newPlayers(5);
  const [inviter, second, leaver, fourth] = players;
  const room = await gather(players);
  await leaver.page.close();
  await otherBrowser.open({ room });
  await otherBrowser.waitFor({ seat: 'watching', people: '3' });
  await expect(otherBrowser.page.getByRole('button', { name: /Free the seat|Start game/ })).toHaveCount(0);

  await otherBrowser.button('Move my seat here').nth(2).click();
  await otherBrowser.button('Confirm').click();
  await second.button('Approve').click();
  await otherBrowser.waitFor({ seat: '2', people: '4' });
  await expect(inviter.button('Approve')).toHaveCount(0);
  await otherBrowser.button('Start game').click();
  for (const [seat, player] of [inviter, second, otherBrowser, fourth].entries())
    await player.waitFor({ seat: `${seat}`, phase: 'trump', people: '4' });
  await expect.poll(() => otherBrowser.hand()).toHaveLength(4);
});

test('friends whose room has been cleared come back as themselves, and to a new deal', async ({
  newPlayers,
  server,
}) => {
  const players = await newPlayers(2);
  const room = await startGame(players);
  const handsAndKeys = async () => {
    for (const player of players) await expect.poll(() => player.hand()).toHaveLength(4);
    const keys = players.map(async ({ page }) => (await storedBy(page, room)).secret);
    return [await Promise.all(players.map((player) => player.hand())), await Promise.all(keys)];
  };
  const [hands, keys] = await handsAndKeys();
  for (const player of players) await player.open();
  await server.restart();
  for (const player of players) {
    // The first round of a solo game clears the rooms that have been idle for 30 days.
    await player.page.evaluate(
      (key) => {
        localStorage[key] = JSON.stringify({ ...JSON.parse(localStorage[key]), stage: 'over', playedAt: 0 });
      },
      keyOf('summary', { room: roomId(room), player: 0 }),
    );
  }
  await Promise.all(
    players.map(async (player) => {
      await player.playWithBots();
      await playRound([player]);
      await expect.poll(() => player.page.evaluate(() => indexedDB.databases())).toHaveLength(1);
    }),
  );

  for (const [seat, player] of players.entries()) {
    await player.open({ room });
    await player.waitFor({ phase: 'lobby', seat: `${seat}`, people: `${seat + 1}` });
  }
  await players[0].button('Start game').click();
  const [newHands, newKeys] = await handsAndKeys();
  expect(newKeys).toEqual(keys);
  expect(newHands).not.toEqual(hands);
});

test('after a match, friends change partners in the same room', async ({ newPlayers }) => {
  const players = await newPlayers(2);
  const [inviter, friend] = players;
  await preferShortMatch(inviter);
  const room = await gather(players);
  await inviter.button('Start game').click();
  await playUntil(players, matchIsOver);

  await inviter.button('Change partners').click();
  await inviter.waitFor({ phase: 'lobby' });
  await friend.button('Change partners').click();
  // Each player sees the table from their own seat.
  await friend.page.getByRole('button', { name: /^Sit here.*West/ }).click();
  await friend.waitFor({ phase: 'lobby', seat: '2', tokens: '0-0' });
  await friend.button('Start game').click();
  await inviter.waitFor({ seat: '0', round: '1', tokens: '0-0', phase: /trump|play/, people: '2' });
  await friend.waitFor({ seat: '2', round: '1', tokens: '0-0', phase: /trump|play/, people: '2' });
  expect([inviter.room, friend.room]).toEqual([room, room]);
  await expectNoUpset(players);
});
