import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { layoutFaults } from './layout-faults.ts';
import { tour } from './tour.ts';

const viewport = { width: 320, height: 568 };

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing on any screen around the table in the ${colorScheme} theme`, async ({
    newPlayer,
  }) => {
    await tour(
      await newPlayer({ colorScheme, viewport, reducedMotion: 'reduce' }),
      async (name, { page }) => {
        const { violations } = await new AxeBuilder({ page })
          .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
          .setLegacyMode()
          .analyze();
        const found = violations.flatMap(({ nodes }) =>
          nodes.map((node) => `${node.html} ${node.failureSummary}`),
        );
        expect.soft(found, name).toEqual([]);
      },
    );
  });
}

/** Changes the language as another tab would, which leaves whatever is open as it is. */
async function speak(page: Page, language: string) {
  await page.evaluate((language) => {
    localStorage.setItem('omi:settings', JSON.stringify({ version: 1, language }));
    dispatchEvent(new StorageEvent('storage', { key: 'omi:settings' }));
  }, language);
  await expect(page.locator('html')).toHaveAttribute('lang', language);
  await page.evaluate(() => new Promise(requestAnimationFrame).then(() => document.fonts.ready));
}

const SIZES = [
  [320, 568, 100],
  [360, 640, 100],
  [640, 360, 100],
  [1280, 800, 100],
  [360, 640, 150],
  [320, 568, 200],
  [640, 360, 200],
];

test('every screen around the table fits each size, text size and language', async ({ newPlayer }) => {
  await tour(await newPlayer({ viewport, reducedMotion: 'reduce' }), async (name, { page }) => {
    const resize = async ([width, height, percent]) => {
      await page.setViewportSize({ width, height });
      await page.evaluate((size) => {
        document.documentElement.style.fontSize = size;
        return new Promise(requestAnimationFrame);
      }, `${percent}%`);
    };
    for (const language of ['si', 'ta', 'en']) {
      await speak(page, language);
      for (const size of SIZES) {
        await resize(size);
        const faults = await page.evaluate(layoutFaults, {
          translated: language !== 'en',
          largeText: size[2] > 100,
        });
        expect.soft(faults, `${name} in ${language} at ${size.join(', ')}%`).toEqual([]);
      }
    }
    await resize(SIZES[0]);
  });
});

test('text that was drawn before its font came is drawn again in it', async ({ newPlayer }) => {
  const player = await newPlayer({ locale: 'si', serviceWorkers: 'block' });
  const label = player.page.locator('omi-home .primary');
  await player.page.route('**/*.woff2', (route) => label.waitFor().then(() => route.continue()));
  await player.open();
  await label.waitFor();
  const misfit = await label.evaluate(async (button) => {
    await document.fonts.ready;
    const text = [...button.childNodes].findLast((node) => node instanceof Text && node.data.trim());
    const range = new Range();
    range.selectNode(text);
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    canvas.font = getComputedStyle(button).font;
    return Math.abs(range.getBoundingClientRect().width - canvas.measureText(text.textContent).width);
  });
  expect(misfit).toBeLessThan(1);
});
