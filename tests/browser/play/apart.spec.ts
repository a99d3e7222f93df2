// People who are late, cut off or first back cannot change the others' match.
import { cardsPlayed, expect, gather, playRound, playUntil, startGame, test } from './lines.ts';
import { expectNoUpset, gameOf, publicGameOf, toMidTrick } from './moments.ts';

test.describe('with no relay,', () => {
  test.use({ serverFlags: ['--no-relay'] });

  test('a visitor who has reached nobody is told so, cannot start, and finds the real game once connected', async ({
    newPlayers,
    newLinedPlayer,
  }) => {
    const players = await newPlayers(2);
    const visitor = await newLinedPlayer();
    const room = await startGame(players);
    await visitor.line.cut();
    await visitor.open({ room });
    await expect(visitor.page.getByText('You have not reached anyone yet')).toBeVisible();
    await expect(visitor.button('Start game')).toHaveCount(0);
    await expect(visitor.page.getByText('Sit here')).toHaveCount(0);

    visitor.line.mend();
    await visitor.waitFor({ ...(await publicGameOf(players[0])), seat: 'watching', people: '2' });
  });

  test('a visitor who began a match of their own holds nobody up, and can join the others', async ({
    newPlayer,
    newLinedPlayer,
  }) => {
    const players = [await newLinedPlayer(), await newLinedPlayer()];
    const visitor = await newPlayer();
    const room = await startGame(players);
    await toMidTrick(players, players[0]);
    // The two play on directly, while the server knows of nobody in the room.
    for (const { line } of players) line.cutFromServer();
    await visitor.open({ room });
    await visitor.button('Start game').click();
    await visitor.waitFor({ phase: 'trump' });
    await visitor.takeTurn();
    for (const { line } of players) line.mend();
    await expect(visitor.button('Join their game')).toBeVisible();

    await playUntil(players, ({ round, phase }) => round === '2' && phase === 'play');
    for (const player of players) await expect(player.button('Join their game')).toHaveCount(0);
    await visitor.button('Join their game').click();
    await visitor.waitFor({ round: '2', tokens: (await players[0].state()).tokens });
    const all = [...players, visitor];
    await playUntil(all, ({ round, people, phase }) => round === '3' && people === '3' && phase === 'play');
    expect((await visitor.hand()).length).toBeGreaterThanOrEqual(7);
    await expectNoUpset(players);
  });
});

test('one of three who is cut off gets no Redeal, and goes on in a new room without the others noticing', async ({
  newPlayers,
  newLinedPlayer,
}) => {
  const others = await newPlayers(2);
  const alone = await newLinedPlayer();
  const players = [...others, alone];
  const room = await startGame(players);
  const { tokens } = await playRound(players);
  await toMidTrick(players, others[0]);
  const before = await gameOf(alone);
  await alone.line.cut();
  await expect(alone.button('Go on in a new room')).toBeVisible();
  for (const name of ['Redeal', 'Carry on']) await expect(alone.button(name)).toHaveCount(0);
  expect(await gameOf(alone)).toEqual(before);

  await alone.button('Go on in a new room').click();
  await expect.poll(() => alone.room).not.toBe(room);
  // Seat 2 becomes seat 0, which is in the same team.
  await alone.waitFor({ round: '2', tokens, seat: '0' });
  alone.line.mend();
  await alone.open({ room });
  for (const player of players) await player.waitFor({ people: '3' });
  const result = await playRound(players);
  expect([result.round, result.plays.slice(0, before.plays.length)]).toEqual(['2', before.plays]);
  await expectNoUpset(players);
});

test("the first one back is asked before a bot plays their friend's cards", async ({ newPlayers }) => {
  const players = await newPlayers(2);
  const [first, friend] = players;
  const room = await startGame(players);
  await toMidTrick(players, friend);
  const before = await Promise.all(players.map(gameOf));
  for (const { page } of players) await page.close();

  await first.open({ room });
  await expect(first.button('Carry on')).toBeVisible();
  // Longer than the countdown after which a bot covers for someone who has dropped out.
  await first.page.waitForTimeout(12_000);
  expect(await gameOf(first)).toEqual(before[0]);
  await friend.open({ room });
  await expect.poll(() => Promise.all(players.map(gameOf))).toEqual(before);
  await expect(first.button('Carry on')).toHaveCount(0);

  await friend.page.close();
  await first.page.reload();
  await first.button('Carry on').click();
  expect(cardsPlayed(await playRound([first]))).toBe(32);
});

test('someone who is cut off in a lobby cannot free the seats of those who seem away', async ({
  newPlayers,
  newLinedPlayer,
}) => {
  const alone = await newLinedPlayer();
  const players = [alone, ...(await newPlayers(2))];
  await gather(players);
  await alone.line.cut();
  await alone.waitFor({ people: '1' });
  await expect(alone.page.getByRole('button', { name: /Free the seat|Start game/ })).toHaveCount(0);
  alone.line.mend();
  for (const [seat, player] of players.entries()) await player.waitFor({ seat: `${seat}`, people: '3' });
});

/** Runs in the page. Both kinds of storage refuse writes, as on a full disk, until it is reloaded. */
function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
  const { add } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.add = function (...args) {
    const request = add.apply(this, args);
    request.addEventListener('success', () => this.transaction.abort());
    return request;
  };
}

test('after storage has stopped taking writes, a reloaded page signs nothing until it has heard the others', async ({
  newPlayer,
  newLinedPlayer,
}) => {
  const [friend, player] = [await newPlayer(), await newLinedPlayer()];
  const players = [friend, player];
  await startGame(players);
  await toMidTrick(players, player);
  const stored = await player.state();
  await player.page.evaluate(fillStorage);
  await playUntil(players, (state) => cardsPlayed(state) > cardsPlayed(stored) + 8 && state.turn === '1');
  await expect(player.page.getByText('not being saved')).toBeVisible();
  const before = await gameOf(player);

  await player.line.cut();
  await player.page.reload();
  const catchingUp = player.page.getByText('may have lost its last moves');
  await expect(catchingUp).toBeVisible();
  // The page is back at a turn for which the player has already signed a card.
  await player.waitFor({ plays: stored.plays });
  await expect.poll(() => player.hand()).not.toEqual([]);
  expect(await player.playable()).toEqual([]);

  player.line.mend();
  await player.waitFor({ plays: new RegExp(`^${before.plays}`) });
  await expect(catchingUp).toBeHidden();
  expect(cardsPlayed(await playRound(players))).toBe(32);
  await expectNoUpset(players);

  // With storage working again, a reload leaves the page in no doubt.
  await toMidTrick(players, player);
  await player.line.cut();
  await player.page.reload();
  await expect.poll(() => player.playable()).not.toEqual([]);
});
