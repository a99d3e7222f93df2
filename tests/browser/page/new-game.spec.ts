import { readFileSync } from 'node:fs';
import { expect, matchIsOver, Player, playUntil, test } from '../support/fixtures.ts';
import { closeDialog, dropFile, openSettings, option } from './steps.ts';

const SAVE = readFileSync('tests/fixtures/payas-round6.md', 'utf8');

/** The first player brings in a save that stands at 3–4, and the second joins its lobby. */
async function gatherAtSave([host, friend], target) {
  await host.open();
  await host.button('Join').waitFor();
  await dropFile(host.page, SAVE.replace(/(winScore"?): 15/g, `$1: ${target}`));
  await host.page.locator('omi-import').getByRole('button', { name: 'Play with friends' }).click();
  await host.waitFor({ phase: 'lobby', seat: '0' });
  await friend.open({ room: host.room });
  for (const player of [host, friend]) await player.waitFor({ people: '2' });
}

test('New game warns before leaving friends, and after a match keeps them together', async ({
  newPlayers,
}) => {
  const players = await newPlayers(2);
  const [host, friend] = players;
  await gatherAtSave(players, 5);
  const { room } = host;
  await host.button('Start game').click();
  await host.waitFor({ phase: /trump|play/ });
  await host.button('New game').click();
  await expect(host.page.getByText('The others will not come with you.')).toBeVisible();
  await closeDialog(host);

  await playUntil(players, matchIsOver);
  await host.button('New game').click();
  await host.waitFor({ phase: 'lobby', people: '2' });
  await host.button('Start game').click();
  if ((await friend.state()).phase === 'over') await friend.tryClick(friend.button('Rematch'));
  for (const player of players) {
    await player.waitFor({ phase: /trump|play/, round: '1', tokens: '0-0', people: '2' });
    expect(player.room).toBe(room);
  }
});

test('going on in a new room keeps the rules, and the score of the team that the player was in', async ({
  newPlayers,
}) => {
  const players = await newPlayers(2);
  const [host, friend] = players;
  await gatherAtSave(players, 10);
  if ((await friend.state()).seat === '2')
    await friend.page
      .getByRole('button', { name: /^Sit here/ })
      .first()
      .click();
  await friend.waitFor({ seat: /[13]/ });
  await host.button('Start game').click();
  await friend.waitFor({ phase: /trump|play/, tokens: '3-4' });
  // When the table offers this is tested in tests/browser/play.
  await friend.table.dispatchEvent('go-on-in-new-room');
  await expect.poll(() => friend.room).not.toBe(host.room);
  await friend.button('Start game').click();
  await friend.waitFor({ phase: /trump|play/, seat: '0', people: '1', round: '7', tokens: '4-3' });
  await openSettings(friend);
  await expect(option(friend, 'Tokens to win', '10')).toBeChecked();
});

test('pass and play starts from Home or a save, is resumed by its name, and leaves the usual timer alone', async ({
  player,
}) => {
  const { page } = player;
  await player.open();
  await player.button('Pass and play').click();
  await player.waitFor({ phase: 'lobby', people: '2' });
  const { room } = player;
  await openSettings(player);
  await option(player, 'Tokens to win', '15').check();
  await expect(page.getByRole('radiogroup', { name: 'Turn timer with friends' })).toHaveCount(0);
  await closeDialog(player);
  await player.button('Start game').click();
  await player.waitFor({ phase: 'trump' });

  const second = await Player.create(player.context, player.base);
  await second.open({ room });
  await second.button('Play here instead').waitFor();
  await expect(second.button('Join as another player')).toHaveCount(0);
  await second.page.close();

  await player.button('Home').click();
  await openSettings(player);
  await expect(option(player, 'Turn timer with friends', '30 s')).toBeChecked();
  await closeDialog(player);
  await page.getByRole('button', { name: /^Resume Pass and play.* Round 1/ }).click();
  await player.waitFor({ phase: 'trump', people: '2' });
  expect(player.room).toBe(room);

  await dropFile(page, SAVE);
  await player.button('Pass and play').click();
  await player.waitFor({ phase: 'lobby', people: '2', tokens: '3-4' });
});
