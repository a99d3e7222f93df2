// Pages of the first release, which know only format 1, in one room with today's.
import { expectNoUpset, gameOf, preferShortMatch, toMidTrick } from '../browser/play/moments.ts';
import { recordsStoredBy, roundsStoredBy } from '../browser/play/storage.ts';
import { cardsPlayed, expect, matchIsOver, playRound, playUntil, startGame, test } from './fixtures.ts';

const updateNotice = ({ page }) => page.getByText('newer version of Omi').first();

/** The formats of the cards that this player's page has stored. */
async function cardFormats(player) {
  const cards = (await recordsStoredBy(player)).filter(([key]) => key.includes('/card/'));
  return [...new Set(cards.map(([, text]) => JSON.parse(text.slice(text.indexOf('{'))).v))].sort();
}

async function reloadAsTold(player) {
  await expect(updateNotice(player)).toBeVisible();
  await expectNoUpset([player]);
  player.updateSite();
  const loaded = player.page.waitForEvent('load');
  await player.button('Reload').click();
  await loaded;
}

test('one of two updates in mid-round, and they go on playing the same game', async ({ newOldPlayer }) => {
  const players = [await newOldPlayer(), await newOldPlayer()];
  const [host, old] = players;
  await startGame(players);
  await toMidTrick(players, host);
  const before = await gameOf(host);
  host.updateSite();
  await host.page.reload();
  await expect.poll(() => gameOf(host)).toEqual(before);

  await playRound(players);
  await toMidTrick(players, old);
  expect(await playRound(players)).toMatchObject({ round: '2', people: '2' });
  await expect(updateNotice(old)).toHaveCount(0);
  await expectNoUpset(players);
});

test('a match that old pages left in mid-round is finished by new ones, and its rematch is in format 2', async ({
  newOldPlayer,
  server,
}) => {
  const players = [await newOldPlayer(), await newOldPlayer()];
  await preferShortMatch(players[0]);
  const room = await startGame(players);
  await playRound(players);
  await toMidTrick(players, players[1]);
  const before = await Promise.all(players.map(gameOf));
  for (const player of players) {
    await player.page.close();
    player.updateSite();
  }
  await server.restart();

  await Promise.all(players.map((player) => player.open({ room })));
  await expect.poll(() => Promise.all(players.map(gameOf))).toEqual(before);
  const [ours, theirs] = await playUntil(players, matchIsOver);
  expect(theirs).toEqual({ ...ours, seat: '1' });
  expect(await cardFormats(players[0])).toEqual([1]);
  for (const player of players) await player.button('Rematch').click();
  await playUntil(
    players,
    (state) => state.phase === 'play' && state.round === '1' && cardsPlayed(state) > 0,
  );
  await expect.poll(() => cardFormats(players[0])).toEqual([1, 2]);
  await expectNoUpset(players);
});

test("an old page in a new page's match is told to update, and after a reload has its seat and hand", async ({
  newPlayer,
  newOldPlayer,
}) => {
  const [inviter, old] = [await newPlayer(), await newOldPlayer()];
  await old.open({ room: await inviter.playWithFriends() });
  await expect(updateNotice(old)).toBeVisible();
  await expect(inviter.page.getByText('has an older version of Omi').first()).toBeVisible();
  await inviter.button('Start game').click();
  await inviter.waitFor({ phase: 'trump' });

  await reloadAsTold(old);
  await old.waitFor({ seat: '1', phase: 'trump', people: '2' });
  await expect.poll(() => old.hand()).toHaveLength(4);
  const hand = await old.hand();
  const { plays } = await playRound([inviter, old]);
  for (const card of hand) expect(plays).toContain(`1:${card}`);
  await expectNoUpset([inviter, old]);
});

test("a new page in an old page's lobby ends up in the match that the old page starts", async ({
  newPlayer,
  newOldPlayer,
}) => {
  const [old, friend] = [await newOldPlayer(), await newPlayer()];
  await friend.open({ room: await old.playWithFriends() });
  await friend.waitFor({ phase: 'lobby', seat: '1' });
  await expect(updateNotice(old)).toBeVisible();
  await old.button('Start game').click();
  await old.waitFor({ phase: 'trump' });
  const hand = await old.hand();

  await reloadAsTold(old);
  await old.waitFor({ seat: '0', phase: 'trump' });
  expect(await old.hand()).toEqual(hand);
  const players = [old, friend];
  await playUntil(players, ({ round, people, phase }) => round === '2' && people === '2' && phase === 'play');
  await playRound(players);
  await expectNoUpset(players);
});

test('an old page that comes back to a trimmed room is told to update, and does not fill it again', async ({
  newOldPlayer,
}) => {
  const [player, watcher] = [await newOldPlayer(), await newOldPlayer()];
  const friend = await newOldPlayer();
  const players = [player, friend];
  const room = await startGame(players);
  await watcher.open({ room });
  await toMidTrick(players, player);
  await expect.poll(() => roundsStoredBy(watcher)).toContain(1);
  await watcher.page.close();
  // Until they are known to be away, the next deal would give them a bot's seat.
  await player.page.waitForTimeout(5000);
  await playRound(players);
  for (const each of players) each.updateSite();
  await Promise.all(players.map(({ page }) => page.reload()));
  const [{ plays }] = await playUntil(players, ({ round, phase }) => round === '2' && phase === 'result');
  await expect.poll(() => roundsStoredBy(player)).toEqual([2]);

  await watcher.open({ room });
  await expect(updateNotice(watcher)).toBeVisible();
  // Long enough for the old page to have asked twice for what it lacks.
  await watcher.page.waitForTimeout(7000);
  expect([await roundsStoredBy(player), (await roundsStoredBy(watcher))[0]]).toEqual([[2], 1]);
  await reloadAsTold(watcher);
  await watcher.waitFor({ plays });
  await expect.poll(() => roundsStoredBy(watcher)).toEqual([2]);
});
