// Half court, full court and the redeal, as four people see them.
import { expect, gather, type Player, playRound, test } from '../support/fixtures.ts';
import { calls, show } from './stage.ts';
import { status } from './steps.ts';
import { changed, VIEWS } from './views.ts';

const log = (player: Player) => player.table.getByRole('log');

test('four people play a half court, a full court, and a round in which nobody wants either', async ({
  newPlayers,
}) => {
  const players = await newPlayers(4);
  await gather(players);
  const { page } = players[0]!;
  await page.getByRole('button', { name: /^Rules:/ }).click();
  await page.getByText('House rules', { exact: true }).click();
  for (const rule of ['Half court', 'Full court', 'Redeal without trumps'])
    await page.getByLabel(rule).check();
  await page.keyboard.press('Escape');
  await players[0]!.button('Start game').click();

  /** Has trump named, and returns everyone in playing order from the caller. */
  async function begin(round: string) {
    for (const player of players) await player.waitFor({ round, phase: 'trump' });
    const states = await Promise.all(players.map((player) => player.state()));
    const seats = [0, 1, 2, 3].map((steps) => `${(+states[0]!.caller + steps) % 4}`);
    const [caller, first, partner, second] = seats.map(
      (seat) => players[states.findIndex((state) => state.seat === seat)]!,
    );
    await caller!.table.locator('[data-call="S"]').click();
    return { caller: caller!, first: first!, partner: partner!, second: second!, seats };
  }

  async function finishCourt(sittingOut: string, kind: string) {
    const { plays } = await playRound(players);
    expect(plays.split(' ').length % 3).toBe(0);
    expect(plays).not.toContain(`${sittingOut}:`);
    await expect(page.locator('omi-result .banner')).toContainText(new RegExp(`${kind} court \\(`, 'i'));
    for (const player of players) await player.button('Next round').click();
  }

  await test.step('the second defender answers first, and playing order settles it', async () => {
    const { caller, first, second, seats } = await begin('1');
    await second.button('Half court').click();
    await expect(second.button('Pass')).toHaveCount(0);
    await expect(caller.button('Half court')).toHaveCount(0);
    await first.button('Half court').click();
    await first.table.locator('[data-call="H"]').click();
    await expect(caller.table).toHaveAttribute('data-court', `${seats[1]}:half`);
    await expect(log(caller)).toContainText('sits out, so each trick has three cards');
    await expect(second.table.locator('.seat.south')).toContainText('Sits out');
    const held = await second.hand();
    expect(held).toHaveLength(4);
    await second.card(held[0]!).click({ force: true });
    await expect(status(second.page)).toHaveText('You sit out this round.');
    await finishCourt(seats[3]!, 'half');
  });

  await test.step('two cards are given and two put away, through a reload', async () => {
    const { caller, first, second, seats } = await begin('2');
    for (const defender of [first, second]) await defender.button('Pass').click();
    await second.button('Full court').click();
    await expect(first.button('Full court')).toBeVisible();
    await first.button('Pass').click();
    await expect(status(first.page)).toHaveText('Choose two cards for your partner');
    const [dropped, ...given] = (await first.hand()).slice(0, 3);
    for (const card of [dropped, ...given]) await first.card(card!).click();
    await expect(first.card(dropped!)).toHaveAttribute('aria-pressed', 'false');
    await first.button('Give these two').click();
    await expect(status(caller.page)).toContainText('is putting two cards away');

    await second.page.reload();
    await expect(second.page.getByText('Your partner gave you the')).toBeVisible();
    const ten = await second.hand();
    expect(ten).toHaveLength(10);
    expect(ten).toEqual(expect.arrayContaining(given));
    for (const key of ['9', '0']) await second.page.keyboard.press(key);
    await second.button('Put these two away').click();
    await second.table.locator('[data-call="D"]').click();
    await expect(caller.table).toHaveAttribute('data-court', `${seats[3]}:full`);
    expect((await second.hand()).sort()).toEqual(ten.slice(0, 8).sort());
    await finishCourt(seats[1]!, 'full');
  });

  await test.step('one Pass answers both the full court and the redeal', async () => {
    const { caller, first, second } = await begin('3');
    for (const defender of [second, first]) await defender.button('Pass').click();
    for (const defender of [second, first]) {
      await expect(defender.button('Full court')).toBeVisible();
      const hasTrump = (await defender.hand()).some((card) => card.endsWith('S'));
      await expect(defender.button('Ask for a redeal')).toHaveCount(hasTrump ? 0 : 1);
      await defender.button('Pass').click();
    }
    await expect(status(caller.page)).toHaveText('Your turn: lead any card');
    await expect(caller.table).not.toHaveAttribute('data-court');
  });
});

test('a request for a redeal is kept until the full court has been passed up', async ({ player }) => {
  const { page } = player;
  await player.playWithBots();
  const view = VIEWS.everyOffer();
  await show(page, view);
  await player.button('Ask for a redeal').click();
  expect(await calls(page)).toEqual([['act', { type: 'pass', seat: 0, kind: 'full' }]]);
  const legal = [
    { type: 'redeal', seat: 0 },
    { type: 'pass', seat: 0, kind: 'redeal' },
  ] as const;
  const round = { ...view.table.round, offer: { kind: 'redeal', waiting: [0, 2] } } as const;
  await show(page, changed(view, { round, legal }));
  expect(await calls(page)).toEqual([['act', legal[0]]]);

  // A defender with trumps must pass by hand too, or the pause would tell who holds none.
  await show(page, VIEWS.redealOffer());
  await expect(player.table.locator('.choices button')).toHaveText(['Pass']);
  expect(await calls(page)).toEqual([]);

  await show(page, VIEWS.redealAsked());
  await expect(log(player)).toContainText('Wickramasena has no trump and asked for a redeal.');
});

test('the trick that breaks a court stays to be read, and says that the round is over', async ({
  player,
}) => {
  const { page } = player;
  await page.clock.install();
  await player.playWithBots('normal');
  await show(page, VIEWS.sittingOut());
  await page.clock.pauseAt(Date.now() + 600_000);
  await show(page, VIEWS.courtResult());
  await expect(player.table.locator('.centre').getByRole('img')).toHaveCount(3);
  await expect(status(page)).toContainText('breaks the court. The round is over.');
  await expect(log(player)).toContainText('breaks the court');
  await page.clock.runFor(1500);
  await expect(page.locator('omi-result .banner')).toContainText('Failed half court');
});
