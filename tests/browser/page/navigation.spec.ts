import { expect, test } from '../support/fixtures.ts';
import { closeDialog, dialog, openSettings } from './steps.ts';

test('Back leaves a table for Home, and Forward returns to the same hand', async ({ player }) => {
  await player.playWithBots();
  const hand = await player.hand();
  await player.page.goBack();
  await expect(player.button('Play with bots')).toBeVisible();
  expect(player.room).toBe('');
  await player.page.goForward();
  await expect.poll(() => player.hand()).toEqual(hand);
});

test('Back closes one dialog at a time, whoever opened it, before it leaves', async ({ player }) => {
  const dialogs = player.page.getByRole('dialog');
  const back = () => player.page.evaluate(() => history.back());
  await player.playWithBots();
  const { room } = player;
  await openSettings(player);
  await player.button('Reset everything').click();
  for (const open of [2, 1]) {
    await expect(dialogs).toHaveCount(open);
    await back();
  }
  await expect(dialogs).toHaveCount(0);
  await player.button('Players and rules').click();
  await expect(dialogs).toHaveCount(1);
  await back();
  await expect(dialogs).toHaveCount(0);
  await expect.poll(() => player.room).toBe(room);
  await back();
  await expect(player.button('Play with bots')).toBeVisible();
});

test('for a guest who came by link, Back closes the chat, then goes Home, and only then leaves', async ({
  player,
}) => {
  const { page } = player;
  await page.goto(`${player.base}healthz`);
  await player.open({ room: 'family-night' });
  await page.reload();
  for (let times = 0; times < 2; times++) {
    await player.button('Chat').click();
    await dialog(player, 'Chat').waitFor();
    await page.goBack();
    await expect(dialog(player, 'Chat')).toHaveCount(0);
    expect(player.room).toBe('family-night');
  }
  await page.goBack();
  await page.getByRole('button', { name: /^Remove: / }).click();
  await dialog(player, 'Remove this game?').waitFor();
  await page.goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(player.button('Play with bots')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(/healthz$/);
});

test('Back goes Home in one press after a second game, and after a reload with a dialog open', async ({
  player,
}) => {
  await player.playWithBots();
  const { room } = player;
  await player.button('New game').click();
  await player.button('Play with bots').click();
  await expect.poll(() => player.room).not.toBe(room);
  await player.waitFor({ phase: 'trump' });
  await openSettings(player);
  await player.page.reload();
  await player.waitFor({ phase: 'trump' });
  await player.page.goBack();
  await expect(player.page.getByText('Games to resume')).toBeVisible();
});

test('dialogs that were closed leave nothing in the history, and give the focus back', async ({
  newPlayer,
}) => {
  const player = await newPlayer({ viewport: { width: 360, height: 640 } });
  await player.playWithBots();
  await player.button('Menu').click();
  await openSettings(player);
  await player.button('About').click();
  await dialog(player, 'About').waitFor();
  await closeDialog(player);
  await expect(player.button('Menu')).toBeFocused();
  await player.page.goBack();
  await expect(player.button('Play with bots')).toBeVisible();
});

test('N deals at once from Home, and asks first at a table', async ({ player }) => {
  const { keyboard } = player.page;
  await player.open();
  await player.button('Play with bots').waitFor();
  await keyboard.press('n');
  await player.waitFor({ phase: 'trump' });
  const { room } = player;
  await keyboard.press('Control+n');
  await player.button('Cancel').click();
  await expect(dialog(player, 'Start a new game?')).toBeHidden();
  expect(player.room).toBe(room);
  await keyboard.press('N');
  await player.button('Play with bots').click();
  await expect.poll(() => player.room).not.toBe(room);
  await player.waitFor({ phase: 'trump' });
});

test('T, F and ? work, on a Sinhala keyboard too, and never while typing', async ({ player }) => {
  const { page } = player;
  const root = page.locator('html');
  await player.open();
  const field = page.getByRole('textbox');
  await field.pressSequentially('tnf?');
  await expect(field).toHaveValue('tnf?');
  await expect(root).toHaveAttribute('data-theme', 'light');
  await field.blur();

  await page.keyboard.press('t');
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await page.locator('body').dispatchEvent('keydown', { key: 'එ', code: 'KeyT' });
  await expect(root).toHaveAttribute('data-theme', 'light');
  await page.keyboard.press('f');
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press('F11');
  await page.waitForFunction(() => !document.fullscreenElement);
  await page.keyboard.press('?');
  await expect(dialog(player, 'Keyboard shortcuts')).toBeVisible();
  await expect(page.getByText('1–8')).toBeVisible();
});
