import { expect, gather, playRound, test } from '../support/fixtures.ts';
import { closeDialog, dialog, openSettings, option } from './steps.ts';

const CHOICES = [
  ['Theme', 'Dark'],
  ['Bot level', 'Hard'],
  ['Turn timer with friends', 'Off'],
  ['Tokens for all eight tricks', '4'],
];
const SWITCHES = [
  'Four-colour pack',
  'Play my last card automatically',
  'Blind trump',
  'Half court',
  'Full court',
  'Redeal without trumps',
  'Allow hints',
];

test('settings are remembered', async ({ player }) => {
  const { page } = player;
  const unfold = async () => {
    await openSettings(player);
    await page.locator('summary').click();
  };
  await player.open();
  await unfold();
  for (const [group, name] of CHOICES) await option(player, group, name).check();
  for (const name of SWITCHES) await page.getByRole('checkbox', { name }).check();
  await page.getByLabel('Sound').uncheck();
  await page.getByLabel('Your name').fill('කුමාරි'.repeat(5));
  await closeDialog(player);

  await page.reload();
  await expect(page.getByText('Your house rules apply')).toBeVisible();
  await unfold();
  await expect(page.getByLabel('Your name')).toHaveValue('කුමාරි'.repeat(4));
  for (const [group, name] of CHOICES) await expect(option(player, group, name)).toBeChecked();
  for (const name of SWITCHES) await expect(page.getByRole('checkbox', { name })).toBeChecked();
  await expect(page.getByLabel('Sound')).not.toBeChecked();
  const colour = (suit) =>
    page.evaluate((name) => getComputedStyle(document.body).getPropertyValue(name), `--suit-${suit}`);
  expect(await colour('D')).not.toBe(await colour('H'));
});

test('the theme follows the system, and a chosen one is set before the game has loaded', async ({
  newPlayer,
}) => {
  const player = await newPlayer({ colorScheme: 'dark', serviceWorkers: 'block' });
  const root = player.page.locator('html');
  await player.open();
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await player.page.emulateMedia({ colorScheme: 'light' });
  await expect(root).toHaveAttribute('data-theme', 'light');
  await player.button('Switch theme').click();
  await player.page.route('**/assets/*.js', (route) => route.abort());
  await player.page.reload();
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await expect(player.page.locator('omi-app')).toHaveCount(0);
});

test('a linked pace holds for its tab alone, until the player picks one', async ({ player }) => {
  const root = player.page.locator('html');
  await player.playWithBots('instant');
  await player.page.goto(player.base);
  await expect(root).toHaveAttribute('data-pace', 'instant');
  const other = await player.context.newPage();
  await other.goto(player.base);
  await expect(other.locator('html')).toHaveAttribute('data-pace', 'normal');

  await player.open({ pace: 'instant' });
  await openSettings(player);
  await option(player, 'Pace', 'Fast').check();
  await closeDialog(player);
  await player.page.reload();
  await expect(root).toHaveAttribute('data-pace', 'fast');
});

test('table settings are shared in the lobby, and wait for the next match in a game', async ({
  newPlayers,
}) => {
  const [host, friend] = await newPlayers(2);
  await gather([host, friend]);
  await openSettings(host);
  await openSettings(friend);
  await option(host, 'Tokens to win', /^5$/).check();
  await expect(option(friend, 'Tokens to win', /^5$/)).toBeChecked();
  await closeDialog(host);
  await host.button('Start game').click();

  await expect(friend.page.getByText('Changes apply from the next match.')).toBeVisible();
  await option(friend, 'Tokens to win', '15').check();
  await openSettings(host);
  await expect(option(host, 'Tokens to win', '15')).toBeChecked();
  await closeDialog(host);
  await host.button('How to play').click();
  await expect(host.page.getByText('The first to 5 wins')).toBeVisible();
});

test('Export writes the match, and Reset everything asks, then leaves nothing behind', async ({ player }) => {
  const { page } = player;
  await player.playWithBots();
  await playRound([player]);
  await openSettings(player);
  await option(player, 'Theme', 'Dark').check();
  const [download] = await Promise.all([page.waitForEvent('download'), player.button('Export').click()]);
  expect(download.suggestedFilename()).toMatch(/^omi-save-round\d\.md$/);
  await player.button('No file? Copy the save as text').click();
  await expect(page.getByLabel('The save as text')).toHaveValue(/playerName/);
  await dialog(player, 'Keep this save').getByRole('button', { name: 'Close' }).click();

  const left = () =>
    page.evaluate(async () => [
      ...Object.keys(localStorage),
      ...Object.keys(sessionStorage),
      ...(await indexedDB.databases()).map(({ name }) => name).filter((name) => name.includes('document')),
    ]);
  expect(await left()).toEqual(expect.arrayContaining(['omi:settings', expect.stringContaining('document')]));
  await player.button('Reset everything').click();
  await player.button('Cancel').click();
  await expect(player.button('Reset everything')).toBeFocused();
  await page.keyboard.press('Enter');
  await player.button('Cancel').waitFor();
  await page.keyboard.press('Escape');
  await expect(player.button('Reset everything')).toBeFocused();
  await expect(option(player, 'Theme', 'Dark')).toBeChecked();
  await player.button('Reset everything').click();
  await Promise.all([page.waitForEvent('load'), player.button('Erase and reset').click()]);
  await expect(page).toHaveURL(player.base);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect.poll(left).toEqual([]);
  await player.button('Your record').click();
  await expect(page.getByText('Play a round, and your results')).toBeVisible();
});

test('with storage blocked, settings hold until the page closes', async ({ player }) => {
  await player.context.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  });
  await player.playWithBots();
  await player.button('Switch theme').click();
  await player.button('Home').click();
  await expect(player.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(player.page.locator('html')).toHaveAttribute('data-pace', 'instant');
});

test('the connection check says what works, and what to try when nothing does', async ({
  player,
  server,
}) => {
  const row = (name) => player.page.getByRole('listitem').filter({ hasText: name });
  await player.open();
  await openSettings(player);
  await player.button('Check connection').click();
  await expect(dialog(player, 'Check connection')).toBeVisible();
  await expect(row('Signalling')).toContainText('Works');
  await expect(row('Relay')).toContainText('Works');
  await expect(row('STUN')).toContainText('Not offered');
  await server.kill();
  await player.button('Check again').click();
  await expect(player.page.locator('omi-connection-check .danger')).toBeVisible();
  await expect(row('Relay')).not.toContainText('Works');
});
