import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { solo } from './views.ts';
import { show, type Table } from './stage.ts';
import { status } from './steps.ts';

const onTable = (page: Page) => page.locator('.centre').getByRole('img');

test('a finished trick stays to be read, though the next is led or the round is over', async ({ player }) => {
  const { page } = player;
  await page.clock.install();
  await player.playWithBots('normal');
  await show(page, solo(8));
  await page.clock.pauseAt(Date.now() + 600_000);

  await show(page, solo(9));
  await show(page, solo(10));
  await page.clock.runFor(1000);
  await expect(onTable(page)).toHaveCount(4);
  await expect(status(page)).toHaveText('Dodol takes the trick');
  await page.clock.runFor(500);
  await expect(onTable(page)).toHaveCount(1);

  await player.button('Last trick').click();
  await expect(page.locator('omi-last-trick').getByRole('img')).toHaveCount(4);
  await page.keyboard.press('Escape');

  await show(page, solo(32));
  await show(page, solo(33));
  await page.clock.runFor(1000);
  await expect(onTable(page)).toHaveCount(4);
  await expect(player.button('Next round')).toHaveCount(0);
  await page.clock.runFor(500);
  await expect(player.button('Next round')).toBeVisible();
});

for (const [pace, reducedMotion, moves] of [
  ['normal', 'no-preference', true],
  ['normal', 'reduce', false],
  ['instant', 'no-preference', false],
] as const) {
  test(`cards ${moves ? 'move' : 'keep still'} at ${pace} pace with motion set to ${reducedMotion}`, async ({
    newPlayer,
  }) => {
    const player = await newPlayer({ reducedMotion });
    await player.playWithBots(pace);
    await show(player.page, solo(1));
    const animations = await player.table.evaluate((table: Table, view) => {
      table.room.view = view;
      table.room.listener?.();
      return table.updateComplete.then(() => table.shadowRoot!.getAnimations().length);
    }, solo(2));
    expect(animations > 0).toBe(moves);
  });
}
