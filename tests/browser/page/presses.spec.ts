import { setTimeout as pause } from 'node:timers/promises';
import { expect, playUntil, test } from '../support/fixtures.ts';
import { dialog } from './steps.ts';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

/**
 * Returns a function that taps at a stated time. The page goes by the times on its events, so a busy machine
 * cannot turn a double tap into two slow ones.
 */
async function finger({ context, page }) {
  const session = await context.newCDPSession(page);
  return async ({ x, y }, at = Date.now()) => {
    const timestamp = at / 1000;
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x, y }],
      timestamp,
    });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp });
  };
}

/** A point near the middle of something. People do not hit the very middle. */
async function nearMiddle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2 + 4, y: y + height / 2 + 4 };
}

/** Counts the clicks that reach the window, whether or not the page then swallows them. */
const countClicks = ({ context }) =>
  context.addInitScript(() => {
    window.clicks = 0;
    addEventListener('click', () => window.clicks++, true);
  });

/** Moves an element, without replacing it, until it lies under a point. */
async function slideUnder(locator, { x, y }) {
  const from = await nearMiddle(locator);
  await locator.evaluate(
    (it, shift) => (it.style.transform = shift),
    `translate(${x - from.x}px, ${y - from.y}px)`,
  );
}

for (const [pace, gap] of [
  ['normal', 150],
  ['normal', 500],
  ['instant', 300],
] as const) {
  test(`at ${pace} pace, two taps ${gap} ms apart on Play with bots name no trump`, async ({ newPlayer }) => {
    const player = await newPlayer(PHONE);
    await countClicks(player);
    await player.open({ pace });
    const tap = await finger(player);
    const spot = await nearMiddle(player.button('Play with bots'));
    const start = Date.now();
    await tap(spot, start);
    const spades = player.table.locator('[data-call="S"]');
    await spades.tap({ trial: true });
    await slideUnder(spades, spot);
    await tap(spot, start + gap);
    await player.page.waitForFunction(() => window.clicks >= 2);

    // Had the second tap counted, spades would be trump and this button gone.
    await spades.evaluate((it) => (it.style.transform = ''));
    await pause(700);
    await tap(await nearMiddle(player.table.locator('[data-call="H"]')));
    await player.waitFor({ trump: 'H' });
  });
}

test('at instant pace a double click plays one card, and a program can click one place again', async ({
  player,
}) => {
  const { mouse } = player.page;
  const myTurn = (state) => state.phase === 'play' && state.turn === state.seat;
  await player.playWithBots();
  await playUntil([player], myTurn);
  const spot = { x: 640, y: 300 };
  const clickNextCard = async (clickCount) => {
    await player.waitFor({ turn: '0' });
    const [card] = await player.playable();
    await player.card(card).evaluate((it, { x, y }) => {
      it.style.cssText += `;position:fixed;z-index:9;transform:none;left:${x - 5}px;top:${y - 20}px`;
    }, spot);
    await mouse.move(spot.x, spot.y);
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
    return card;
  };
  const first = await clickNextCard(1);
  await expect(player.card(first)).toHaveCount(0);
  const second = await clickNextCard(2);
  await pause(300);
  expect(await player.hand()).toContain(second);
  for (const left of [6, 5]) {
    await clickNextCard(1);
    await expect.poll(async () => (await player.hand()).length).toBe(left);
  }
});

test('a tap cannot fall on a dialog as it opens, and quick taps on what stays put all count', async ({
  newPlayer,
}) => {
  const player = await newPlayer(PHONE);
  await countClicks(player);
  await player.open({ pace: 'normal' });
  const tap = await finger(player);
  const theme = await nearMiddle(player.button('Switch theme'));
  await pause(400);
  for (const expected of ['dark', 'light', 'dark']) {
    await tap(theme);
    await expect(player.page.locator('html')).toHaveAttribute('data-theme', expected);
  }

  // The dialog is opened by a key, so the finger has pressed nothing near it before.
  await pause(700);
  const beforeItOpened = Date.now();
  await player.page.keyboard.press('?');
  const close = await nearMiddle(player.button('Close'));
  await tap(close, beforeItOpened + 100);
  await player.page.waitForFunction(() => window.clicks === 4);
  await pause(400);
  await expect(dialog(player, 'Keyboard shortcuts')).toBeVisible();
  await tap(close);
  await expect(player.page.getByRole('dialog')).toHaveCount(0);
});
