// The screens of pass and play.
import { expect, test } from '../support/fixtures.ts';
import { status } from './steps.ts';

test('people who share a device choose names and partners, and see only their own cards', async ({
  player,
}) => {
  const { page, table } = player;
  await player.open();
  await player.button('Pass and play').click();
  await player.waitFor({ phase: 'lobby', people: '2' });
  await expect(page.getByLabel('Invitation link')).toHaveCount(0);
  await expect(page.getByRole('button', { name: /^Remove/ })).toHaveCount(0);
  await page.getByRole('button', { name: 'Add a person (East)' }).click();
  for (const [side, name] of [
    ['South', 'Amaya'],
    ['West', 'Bimal'],
    ['East', 'Dilan'],
  ]) {
    await page.getByLabel(`Name (${side})`).fill(name!);
    await page.keyboard.press('Enter');
    await expect(page.locator(`.place.${side!.toLowerCase()}`)).toContainText(name!);
  }
  await page.getByLabel('Partner of Amaya').selectOption('Dilan');
  await expect(page.locator('.place.north')).toContainText('Dilan');
  await player.button('Remove Bimal').click();
  await player.waitFor({ people: '2' });
  await expect(page.getByLabel('Partner of Amaya').locator(':checked')).toHaveText('Dilan');
  await player.button('Start game').click();

  const curtain = table.locator('.curtain');
  await expect(curtain).toContainText('Pass the device to Amaya');
  await player.button('Show my cards').dblclick();
  await expect(status(page)).toHaveText('Your turn: choose trump');
  await player.takeTurn();
  await expect.poll(() => player.playable()).toHaveLength(8);
  const [lead, ...kept] = await table
    .locator('.hand button')
    .evaluateAll((cards) => cards.map((card) => card.ariaLabel!.split(',')[0]!));
  await player.takeTurn();

  await expect(curtain).toContainText('Pass the device to Dilan');
  await player.waitFor({ seat: '2' });
  await expect(table.locator('.centre').getByRole('img', { name: `Amaya: ${lead}` })).toBeVisible();
  await expect(status(page)).toHaveText('Dilan to play');
  await expect(table.getByRole('log')).toContainText(`Amaya plays ${lead}`);
  expect(await player.hand()).toEqual([]);
  const spoken = await table.ariaSnapshot();
  expect(kept.filter((card) => spoken.includes(card))).toEqual([]);
  expect(spoken).not.toMatch(/\bYou\b|direct/);

  await expect(player.button('Show my cards')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect.poll(() => player.hand()).toHaveLength(8);
});
