import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/fixtures.ts';
import { button, fixture, pick } from './steps.ts';

for (const [colorScheme, width, height] of [
  ['light', 320, 568],
  ['dark', 740, 340],
] as const) {
  test(`saves, replay and record pass axe and fit ${width}x${height} in the ${colorScheme} theme`, async ({
    newPlayer,
  }) => {
    const player = await newPlayer({ colorScheme, viewport: { width, height }, reducedMotion: 'reduce' });
    const { page } = player;
    const check = async (screen, shown) => {
      await shown.waitFor();
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
        .analyze();
      expect
        .soft(
          violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
          screen,
        )
        .toEqual([]);
      const tooWide = await page
        .locator('dialog[open], dialog[open] :is(.body, .sheet)')
        .evaluateAll((boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
        );
      expect.soft(tooWide, screen).toEqual([]);
    };

    await player.open();
    await player.button('Your record').click();
    await check('an empty record', page.getByText('Play a round, and'));
    await page.evaluate((text) => localStorage.setItem('omi:record', text), fixture('record-v1.json'));
    await player.open();
    await player.button('Your record').click();
    await page.locator('omi-record li > button').first().click();
    await check('the record', player.button('Replay round 1'));

    await player.open();
    await player.button('Import a save').click();
    await check('import', player.button('Choose a file'));
    await check('a refusal', (await pick(player, 'list.txt', 'Rice')).getByRole('alert'));
    await check(
      'a Payas Omi save',
      (await pick(player, 'old.md', fixture('payas-round6.md').replace(/^\| 1.*/m, ''))).getByText(
        'does not list',
      ),
    );
    await check('our save', button(await pick(player, 'save.md', fixture('save-v1.md')), 'Replay round 2'));

    await page.goto(player.base + JSON.parse(fixture('links-v1.json')).plain.link);
    await player.button('Next card').click();
    await check('the replay', page.locator('.winning'));
    await player.button('Review').click();
    await page.locator('.lesson').first().click();
    await check('the review', page.locator('.better'));
    await player.button('Share this round').click();
    await check('sharing', player.button('Copy link'));
    await page.goto(`${player.base}#replay=1.x`);
    await check('a damaged link', page.getByRole('alert'));
  });
}
