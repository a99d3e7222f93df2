import AxeBuilder from '@axe-core/playwright';
import { SEATS } from '../../../src/rules/seats.ts';
import { expect, test } from '../support/fixtures.ts';
import { misfits } from './misfits.ts';
import { show } from './stage.ts';
import { eachScreen } from './tour.ts';
import { changed, person, shared, VIEWS } from './views.ts';

/** Width, height, the size of text, and the page's zoom. A zoom shrinks the viewport by as much. */
const SCREENS = [
  [320, 568, 1, 1],
  [360, 640, 1, 1],
  [640, 360, 1, 1],
  [1280, 800, 1, 1],
  [360, 640, 1.5, 1],
  [360, 640, 2, 1],
  [640, 360, 2, 1],
  [360, 640, 1, 1.5],
  [360, 640, 1, 2],
] as const;

const MORE_IN_ENGLISH = [
  [740, 340, 1, 1],
  [568, 320, 1, 1],
  [768, 1024, 1, 1],
  [1280, 800, 2, 1],
] as const;

for (const locale of ['en', 'si', 'ta']) {
  test(`every screen of the table fits in ${locale}, also with large text or zoomed`, async ({
    newPlayer,
  }) => {
    const player = await newPlayer({ locale });
    const { page } = player;
    await player.open({ room: 'fit' });
    await expect(page.locator('html')).toHaveAttribute('lang', locale);
    for (const [width, height, text, zoom] of [...SCREENS, ...(locale === 'en' ? MORE_IN_ENGLISH : [])]) {
      await page.setViewportSize({ width: Math.round(width / zoom), height: Math.round(height / zoom) });
      await page.evaluate((text) => (document.documentElement.style.fontSize = `${text * 100}%`), text);
      await eachScreen(page, async (name) => {
        await page.evaluate(() => document.fonts.ready);
        const found = await player.table.evaluate(misfits, text * zoom > 1);
        expect.soft(found, `${name} at ${width}x${height}, text ${text}, zoom ${zoom}`).toEqual([]);
      });
    }
  });
}

test('chat bubbles lie by their speakers, and hide no card, suit button, score or status line', async ({
  player,
}) => {
  const { page } = player;
  await page.clock.install();
  await player.playWithBots();
  await show(page, VIEWS.friends());
  await page.clock.pauseAt(Date.now() + 600_000);
  const text = 'Why did you not cut that one? You had the ace all along!';
  const chat = SEATS.map((seat) => ({ id: `${seat}`, seat, from: person(`Friend ${seat}`, 'direct'), text }));
  const boxes = (selector: string) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  for (const [width, height] of SCREENS.slice(0, 4)) {
    await page.setViewportSize({ width, height });
    for (const name of ['taken', 'trump'] as const) {
      await show(page, changed(shared(VIEWS[name]()), { chat }));
      await expect(page.locator('.bubble')).toHaveCount(4);
      const parts = await boxes('.trick omi-card, .hand omi-card, [data-call], #status, .bar');
      const hiding = (await boxes('.bubble')).filter((a) =>
        parts.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      );
      expect.soft(hiding, `${name} at ${width}x${height}`).toEqual([]);
      for (const side of ['north', 'east', 'south', 'west']) {
        const [[a], [b]] = [await boxes(`.bubble.${side}`), await boxes(`.seat.${side}`)];
        const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
        expect.soft(gap, `${side} in ${name} at ${width}x${height}`).toBeLessThan(height / 10);
      }
    }
  }
});

for (const [width, height, insets] of [
  [390, 844, { top: 47, right: 0, bottom: 34, left: 0 }],
  [844, 390, { top: 0, right: 47, bottom: 21, left: 47 }],
] as const) {
  test(`no button of the table is under a notch at ${width}x${height}`, async ({ newPlayer }) => {
    const player = await newPlayer({ viewport: { width, height } });
    const { page, context } = player;
    await player.playWithBots();
    await (await context.newCDPSession(page)).send('Emulation.setSafeAreaInsetsOverride', { insets });
    for (const [name, makeView] of Object.entries(VIEWS)) {
      await show(page, makeView());
      const hidden = await player.table.getByRole('button').evaluateAll(
        (buttons, { top, right, bottom, left }) =>
          buttons.flatMap((button) => {
            const box = button.getBoundingClientRect();
            const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
            const isClear = x >= left && x <= innerWidth - right && y >= top && y <= innerHeight - bottom;
            return isClear ? [] : [button.ariaLabel ?? button.textContent.trim()];
          }),
        insets,
      );
      expect.soft(hidden, name).toEqual([]);
    }
  });
}

for (const [colorScheme, width, height] of [
  ['light', 320, 568],
  ['dark', 1280, 800],
] as const) {
  test(`axe finds nothing on any screen of the table in the ${colorScheme} theme`, async ({ newPlayer }) => {
    const player = await newPlayer({ colorScheme, viewport: { width, height } });
    await player.playWithBots();
    await eachScreen(player.page, async (name) => {
      const { violations } = await new AxeBuilder({ page: player.page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
        .setLegacyMode()
        .analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
      expect.soft(found, name).toEqual([]);
    });
  });
}
