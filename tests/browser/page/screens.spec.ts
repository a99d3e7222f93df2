import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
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

/** Runs in the page: each word that is cut off, split over two lines, or left in English. */
function badWords(translated: boolean): string[] {
  const NAMES = /^(Home|Screen|Install|Enter|Ctrl|STUN|TURN)$/;
  const parent = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const lineage = (node) => (parent(node) ? [parent(node), ...lineage(parent(node))] : []);
  const within = (node) =>
    [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap((child) => [
      child,
      ...within(child),
    ]);

  return within(document.body).flatMap((node) => {
    if (!(node instanceof Text)) return [];
    const all = lineage(node);
    if (all.some((each) => each.matches('svg, .unseen, [lang=en]:not(html)'))) return [];
    if (all.find((each) => each.matches('omi-table, omi-replay'))?.matches('omi-table')) return [];
    const above = all.slice(0, all.findIndex((each) => each.matches('dialog, body')) + 1);
    const frames = above.filter((each) => each.clientWidth > 0).map((each) => each.getBoundingClientRect());
    return [...node.data.matchAll(/[\p{L}\p{M}\u200d]+/gu)].flatMap(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (boxes.length === 0) return [];
      const { left, right, top } = boxes[0];
      if (boxes.some((box) => box.top > top + 5)) return `${word} is split`;
      if (frames.some((frame) => left < frame.left - 1 || right > frame.right + 1))
        return `${word} sticks out`;
      return translated && /[a-z]{4}/i.test(word) && !NAMES.test(word) ? `${word} is English` : [];
    });
  });
}

test('at 320 px, no screen around the table has clipped or untranslated text', async ({ newPlayer }) => {
  await tour(await newPlayer({ viewport }), async (name, { page }) => {
    for (const language of ['si', 'ta', 'en']) {
      await speak(page, language);
      expect.soft(await page.evaluate(badWords, language !== 'en'), `${name} in ${language}`).toEqual([]);
    }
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
