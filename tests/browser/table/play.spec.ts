import { expect, test } from '../support/fixtures.ts';
import { myTurn, PHONE, playRoundBy, status } from './steps.ts';

const CARD_NAME = /(7|8|9|10|Jack|Queen|King|Ace) of (Spades|Hearts|Diamonds|Clubs)/;

test('a round is played by keyboard alone, and a screen reader hears all of it', async ({ player }) => {
  const { page } = player;
  await player.playWithBots();
  const heard = await player.table.getByRole('log').evaluateHandle((log) => {
    const lines: string[] = [];
    new MutationObserver((changes) => {
      const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
      lines.push(...added.filter((node) => node instanceof Element).map((line) => line.textContent));
    }).observe(log, { childList: true });
    return lines;
  });

  await playRoundBy(player, async (phase, count) => {
    if (phase === 'trump') {
      await page.keyboard.press('2');
      return player.waitFor({ trump: 'H' });
    }
    const [hand, playable] = [await player.hand(), await player.playable()];
    await expect(player.card(playable[0]!)).toBeFocused();
    const card = playable.at(-1)!;
    if (count % 2) await page.keyboard.press(`${hand.indexOf(card) + 1}`);
    else {
      await page.keyboard.press('ArrowLeft');
      await expect(player.card(card)).toBeFocused();
      await page.keyboard.press('Enter');
    }
    await player.waitFor({ plays: new RegExp(`0:${card}`) });
  });

  expect((await player.state()).plays.split(' ')).toHaveLength(32);
  const lines = await heard.jsonValue();
  const cards = lines.flatMap((line) => line.match(CARD_NAME)?.[0] ?? []);
  expect([cards.length, new Set(cards).size]).toEqual([32, 32]);
  expect(lines.filter((line) => /takes? the trick/.test(line))).toHaveLength(8);
  expect(lines.filter((line) => line.startsWith('Your turn')).length).toBeGreaterThanOrEqual(7);
  expect(lines).toContain('Trump is Hearts');

  await expect(player.button('Next round')).toBeFocused();
  await page.keyboard.press('Enter');
  await player.waitFor({ round: '2' });
});

test('a round is played by touch, and a slip of the thumb plays nothing', async ({ newPlayer }) => {
  const player = await newPlayer(PHONE);
  await player.playWithBots();
  const screen = await player.context.newCDPSession(player.page);
  const slideFrom = async (card: string) => {
    const { x, y, width, height } = (await player.card(card).boundingBox())!;
    const at = (shift: number) => [{ x: x + width / 2 + shift, y: y + height / 2 }];
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(40) });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };

  await playRoundBy(player, async (phase, count) => {
    if (phase === 'trump') return player.table.locator('[data-call="D"]').tap();
    const { plays } = await player.state();
    // A card of the first lead is brushed first: raising another must not play either.
    const [card, other] = await player.playable();
    if (count === 1) await player.card(other!).tap();
    await player.card(card!).tap();
    await expect(status(player.page)).toHaveText('Tap the card again to play it.');
    if (count === 1) await slideFrom(card!);
    await expect(player.card(card!)).toHaveAttribute('data-raised');
    expect((await player.state()).plays).toBe(plays);
    await player.card(card!).tap();
    await player.waitFor({ plays: new RegExp(`0:${card}`) });
  });
  await player.button('Next round').tap();
  await player.waitFor({ round: '2' });
});

test('a hint points to a legal move and gives a reason', async ({ player }) => {
  await player.playWithBots();
  await player.button('Hint').click();
  await expect(status(player.page)).toHaveText(/^\s*(Spades|Hearts|Diamonds|Clubs): .+\.\s*$/);
  await player.table.locator('[data-call][data-raised]').click();
  await player.waitFor({ phase: 'play', turn: '0' });

  await player.page.keyboard.press('h');
  const advised = player.table.locator('[data-card][data-raised]');
  await expect(advised).toHaveAttribute('aria-disabled', 'false');
  const name = (await advised.getAttribute('aria-label'))!.match(CARD_NAME)![0];
  await expect(status(player.page)).toContainText(`${name}: `);
  await expect(advised).toBeFocused();
  await player.page.keyboard.press('Enter');
  await expect(advised).toHaveCount(0);
});

test('a round with a blind trump, chosen in the lobby, leads to a result that can be studied and saved', async ({
  player,
}) => {
  const { page } = player;
  await player.playWithFriends();
  await page.getByRole('button', { name: /^Rules:/ }).click();
  await page.getByText('House rules', { exact: true }).click();
  await page.getByLabel('Blind trump').check();
  await expect(page.getByRole('listitem').filter({ hasText: 'unseen card' }).first()).toBeVisible();
  await page.keyboard.press('Escape');
  await player.button('Start game').click();

  await player.button('Face-down card 3').click();
  await myTurn(player);
  await player.waitFor({ phase: 'play' });
  const shown = await player.table.locator('.extras').getByRole('img').getAttribute('aria-label');
  await expect(player.button(`${shown}, trump`)).toBeVisible();
  await playRoundBy(player, async () => void (await player.takeTurn()));

  for (const name of ['Replay', 'Review', 'Replay round 1', 'Deal checked']) {
    await player.button(name).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(player.button(name)).toBeFocused();
  }
  const [file] = await Promise.all([page.waitForEvent('download'), player.button('Save').click()]);
  expect(file.suggestedFilename()).toBe('omi-save-round1.md');
});

test('the tab tells of the turn, and the phone buzzes, sounds and stays awake', async ({ player }) => {
  const { page } = player;
  await page.addInitScript(() => {
    const note = (what: string) => document.documentElement.toggleAttribute(`data-${what}`, true);
    navigator.vibrate = () => note('buzzed');
    navigator.wakeLock.request = async () => (note('awake'), { release: () => note('asleep') }) as never;
    AudioScheduledSourceNode.prototype.stop = () => note('sounded');
  });
  const root = page.locator('html');
  await player.playWithBots();
  await expect(page).toHaveTitle(/Your turn/);
  await expect(root).toHaveAttribute('data-awake');

  await player.button('Mute sound').click();
  await player.takeTurn();
  await myTurn(player);
  await player.takeTurn();
  await expect(root).toHaveAttribute('data-buzzed');
  await expect(root).not.toHaveAttribute('data-sounded');
  await player.button('Turn sound on').click();
  await playRoundBy(player, async () => void (await player.takeTurn()));
  await expect(root).toHaveAttribute('data-sounded');
  await expect(page).not.toHaveTitle(/Your turn/);

  await page.goBack();
  await expect(root).toHaveAttribute('data-asleep');
});

test('a wake lock that is refused or withdrawn is asked for again at the next tap', async ({ player }) => {
  const { page } = player;
  await page.addInitScript(() => {
    Object.assign(window, { refused: 0, locks: [] });
    // Like WebKit, this grants a lock only in answer to a tap.
    navigator.wakeLock.request = async () => {
      if (window.event?.type !== 'click') throw (window.refused++, new DOMException('', 'NotAllowedError'));
      window.locks.push({ release() {} });
      return window.locks.at(-1);
    };
  });
  const granted = () => page.evaluate(() => window.locks.length);
  await player.playWithBots();
  await page.waitForFunction(() => window.refused > 0);
  await status(page).click();
  await status(page).click();
  expect(await granted()).toBe(1);
  await page.evaluate(() => window.locks[0].onrelease());
  await status(page).click();
  expect(await granted()).toBe(2);
});
