import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { VIEWS } from './views.ts';
import { show } from './stage.ts';

/** Each sheet: the view that it opens from, and the selectors to press. These hold in every language. */
const SHEETS: [keyof typeof VIEWS, ...string[]][] = [
  ['lobby', '.setup button'],
  ['lobby', 'omi-invitation .actions button:last-child'],
  ['friends', 'omi-chat button'],
  ['taken', '[aria-keyshortcuts="L"]'],
  ['taken', '.buttons > button', 'omi-table-sheet [aria-expanded]'],
  ['watching', '.watching'],
  ['friends', '.buttons > button', '.roster button'],
  ['result', '.checked'],
];

async function eachScreen(page: Page, look: (name: string) => Promise<void>) {
  for (const [name, makeView] of Object.entries(VIEWS)) {
    await show(page, makeView());
    await look(name);
  }
  const dialogs = page.getByRole('dialog');
  for (const [name, ...presses] of SHEETS) {
    await show(page, VIEWS[name]());
    for (const selector of presses) await page.locator(selector).first().click();
    await dialogs.last().waitFor();
    await look(`${name}, ${presses.join(', ')}`);
    for (let open = await dialogs.count(); open > 0; open--) {
      await page.keyboard.press('Escape');
      await expect(dialogs).toHaveCount(open - 1);
    }
  }
}

/** Runs in the page: whatever scrolls the page, sticks out of it, is cut short, or hides a button's middle. */
function misfits(table: Element): string[] {
  const within = (root: Element): Element[] =>
    [...root.children, ...(root.shadowRoot?.children ?? [])].flatMap((child) => [child, ...within(child)]);
  const parent = (element: Element) =>
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const lineage = (element: Element | undefined): Element[] =>
    element ? [element, ...lineage(parent(element))] : [];
  const scrolls = (element: Element) =>
    getComputedStyle(element).overflowY === 'auto' && element.scrollHeight > element.clientHeight + 1;
  const topAt = (x: number, y: number, root: DocumentOrShadowRoot = document): Element | undefined => {
    const top = root.elementFromPoint(x, y) ?? undefined;
    return top?.shadowRoot && top.shadowRoot !== root ? topAt(x, y, top.shadowRoot) : top;
  };

  const found: string[] = [];
  const page = document.documentElement;
  if (page.scrollWidth > innerWidth || page.scrollHeight > innerHeight) found.push('the page scrolls');
  const dialog = within(table).findLast((element) => element.matches('dialog[open]'));
  for (const element of within(dialog ? parent(dialog) : table)) {
    const above = lineage(element);
    const { left, right, top, bottom, width } = element.getBoundingClientRect();
    if (
      width === 0 ||
      above.some((each) => each.matches('svg, .unseen, .gathered, .fan, details:not([open]) > :not(summary)'))
    )
      continue;
    const name = `${element.localName}.${element.className} “${element.textContent.trim().slice(0, 30)}”`;
    // The rules, the history and long sheets may scroll within their own box. The way on never does.
    const mayScroll = above.slice(1).some(scrolls) && !element.matches('.start button, .actions > .primary');
    if (left < -1 || right > innerWidth + 1 || (!mayScroll && (top < -1 || bottom > innerHeight + 1)))
      found.push(`${name} is off the screen`);
    const holdsText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    const ownName = element.textContent.includes('Wickramasena') && element.matches('dt, dd');
    if (
      (holdsText || getComputedStyle(element).overflowX === 'auto') &&
      element.clientWidth > 0 &&
      element.scrollWidth > element.clientWidth + 1 &&
      !ownName
    ) {
      found.push(`${name} is cut short`);
    }
    if (
      element.matches('button') &&
      !mayScroll &&
      !lineage(topAt((left + right) / 2, (top + bottom) / 2)).includes(element)
    ) {
      found.push(`${name} is covered`);
    }
  }
  return found;
}

const SCREENS = [
  [320, 568, 'en'],
  [360, 640, 'en'],
  [740, 340, 'en'],
  [568, 320, 'en'],
  [768, 1024, 'en'],
  [1280, 800, 'en'],
  [320, 568, 'si'],
  [320, 568, 'ta'],
  [740, 340, 'ta'],
] as const;

for (const [width, height, locale] of SCREENS) {
  test(`every screen of the table fits ${width}x${height} in ${locale}`, async ({ newPlayer }) => {
    const player = await newPlayer({ viewport: { width, height }, locale });
    const { page } = player;
    await player.open({ room: 'fit' });
    await expect(page.locator('html')).toHaveAttribute('lang', locale);
    await eachScreen(page, async (name) => {
      await page.evaluate(() => document.fonts.ready);
      expect.soft(await player.table.evaluate(misfits), name).toEqual([]);
    });
  });
}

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
