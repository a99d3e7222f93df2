// What a player can tell at a glance: who is who, what can be played, and what has been won and played.
import type { Locator } from '@playwright/test';
import { bySeat } from '../../../src/rules/seats.ts';
import { expect, test } from '../support/fixtures.ts';
import { show } from './stage.ts';
import { status } from './steps.ts';
import { changed, following, person, place, shared, solo, VIEWS } from './views.ts';

test.beforeEach(({ player }) => player.playWithBots());

test('bots have their own names and faces, and winnings lie in piles', async ({ player }) => {
  const view = VIEWS.taken();
  await show(player.page, changed(solo(14), { match: { ...view.table.match, tokens: [2, 5] } }));
  await expect(player.table.locator('.seat:not(.south) b')).toHaveText(['Dodol', 'Vadai', 'Laddu']);
  await expect(player.table.locator('.seat', { hasText: 'Partner' })).toHaveClass(/north/);
  const faces = await player.table
    .locator('omi-bot-face svg')
    .evaluateAll((all) => all.map((svg) => svg.innerHTML));
  expect(new Set(faces).size).toBe(3);
  const tricks = await player.table.locator('.facts dd span').allTextContents();
  expect(+tricks[0]! + +tricks[1]!).toBe(3);
  const cardsInPiles = await player.table
    .locator('omi-piles svg')
    .evaluateAll((piles) => piles.map((pile) => pile.querySelectorAll(':scope > g').length));
  expect(cardsInPiles).toEqual([+tricks[0]!, 2, +tricks[1]!, 5]);
});

test('playable cards stand out of the hand, and no card is dimmed', async ({ player }) => {
  await show(player.page, following());
  const looks = await player.table.locator('.hand button').evaluateAll((buttons) =>
    buttons.map((button) => {
      const styles = [button, button.firstElementChild!].map((element) => getComputedStyle(element));
      return {
        card: button.dataset.card,
        isRaised: new DOMMatrix(styles[1]!.transform).f < 0,
        isDimmed: styles.some(({ filter, opacity }) => filter !== 'none' || opacity !== '1'),
      };
    }),
  );
  expect(looks.filter(({ isRaised }) => isRaised).map(({ card }) => card)).toEqual(['AH', 'KH', 'TH']);
  expect(looks.filter(({ isDimmed }) => isDimmed)).toEqual([]);
});

test('Hint and Cards played are there exactly where the view allows hints', async ({ player }) => {
  const { page } = player;
  const aids = page.getByRole('button', { name: /^(Hint|Cards played)$/ });
  await show(page, changed(VIEWS.cutOff(), { hintsAllowed: false }));
  await expect(aids).toHaveCount(0);
  await show(page, shared(solo(6)));
  await expect(aids).toHaveCount(2);

  await page.keyboard.press('p');
  const sheet = page.locator('omi-played-cards');
  for (const [whereabouts, count] of [
    ['Already played', 5],
    ['Your hand', 6],
    ['Still out', 21],
  ] as const) {
    await expect(sheet.getByRole('img', { name: `: ${whereabouts}` })).toHaveCount(count);
  }
  await expect(sheet.getByRole('img', { name: 'King of Hearts: Already played' })).toBeVisible();
  await expect(sheet.getByRole('listitem')).toHaveText([/You take the trick/]);
  await show(page, shared(solo(6), { hintsAllowed: false }));
  await expect(sheet).toHaveCount(0);
});

test('people who share a name are told apart at the table, in chat and in notices', async ({ player }) => {
  const { page } = player;
  const people = [
    { id: 'c', name: 'Amaya', link: 'self' },
    { id: 'b', name: 'nimal', link: 'direct' },
    { id: 'a', name: 'Nimal', link: 'away' },
  ] as const;
  const visitor = { id: '0', name: 'Nimal (1)', link: 'direct' } as const;
  const view = shared(solo(2), {
    places: bySeat((seat) => place({ person: people[seat as 0] ?? null })),
    watchers: [visitor, person('Laddu', 'direct')],
    chat: [
      { id: '1', from: people[1], seat: 1, text: 'one' },
      { id: '2', from: people[2], seat: 2, text: 'two' },
      { id: '3', from: visitor, seat: null, text: 'three' },
    ],
    wait: { seat: 2, stage: 'waiting', countdown: null },
    notices: [{ id: 'n', kind: 'two-moves', name: 'nimal', seat: 1 }],
  });
  await show(page, view);
  await expect(player.table.locator('.seat b')).toHaveText(['nimal (2)', 'Nimal (1)', 'Laddu (1)', 'Amaya']);
  await expect(status(page)).toHaveText('nimal (2) to play');
  await expect(page.locator('.alert p')).toHaveText([/^Nimal \(1\) is away/, /^nimal \(2\) signed/]);
  await page.getByRole('button', { name: /^Chat/ }).click();
  await expect(page.locator('.line')).toHaveText(['nimal (2) one', 'Nimal (1) two', 'Nimal (3) three']);
});

test('the table’s words keep up with the game under a page translator', async ({ player }) => {
  const { page } = player;
  await show(page, VIEWS.waiting());
  await expect(page.locator('.alert p')).toContainText('Nuwan');
  // This is what Chrome's translator does: it puts `<font>` elements in the place of each text node.
  await player.table.evaluate((table) => {
    const translate = (node: Node) => {
      if (node instanceof Text && node.data.trim()) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).append(`«${node.data}»`);
        node.replaceWith(font);
      } else if (node instanceof HTMLElement && node.translate) {
        [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].forEach(translate);
      }
    };
    translate(table);
  });
  await expect(status(page)).toHaveText('«Nuwan to play»');
  await expect(player.table.locator('.west b')).toHaveText('Nuwan');

  const { match, places } = VIEWS.friends().table;
  await show(
    page,
    changed(VIEWS.waiting(), { ...following().table, match, places, wait: VIEWS.waiting().table.wait }),
  );
  await expect(status(page)).toHaveText('Your turn: follow Hearts');
  await expect(player.table.locator('.turn dd')).toHaveText('You');
  await expect(player.table.locator('.tokens .them dd')).toContainText('9');
  await expect(page.locator('.alert p')).toHaveText(/^Wickramasena is away/);
});

test('cards stay white in a browser that darkens pages whatever they ask', async ({ player }) => {
  const { page, context } = player;
  await show(page, following());
  // Forced dark mode with a light preference is what some Android apps ask of their browser. No page can opt out.
  await (await context.newCDPSession(page)).send('Emulation.setAutoDarkModeOverride', { enabled: true });
  await page.emulateMedia({ colorScheme: 'light' });
  const shareOfPixels = async (target: Locator, from: number, to: number) =>
    page.evaluate(
      async ([bytes, from, to]) => {
        const canvas = new OffscreenCanvas(64, 64).getContext('2d')!;
        canvas.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0, 64, 64);
        const reds = canvas.getImageData(0, 0, 64, 64).data.filter((_, at) => at % 4 === 0);
        return reds.filter((red) => red >= from && red <= to).length / reds.length;
      },
      [[...(await target.screenshot())], from, to] as const,
    );
  expect(await shareOfPixels(player.table.locator('.bar'), 0, 80), 'the mode is on').toBeGreaterThan(0.8);
  const card = player.card('9S').locator('omi-card');
  expect(await shareOfPixels(card, 220, 255), 'paper').toBeGreaterThan(0.5);
  expect(await shareOfPixels(card, 0, 80), 'ink').toBeGreaterThan(0.1);
});
