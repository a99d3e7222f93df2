import { readSave } from '../../../src/saves/read-save.ts';
import { download } from '../saves/steps.ts';
import { cardsPlayed, expect, roundIsOver, test } from '../support/fixtures.ts';
import { gameOf } from './moments.ts';

/** Every card that the page draws or names, seen or not, in any shadow root. */
const cardsInPage = ({ page }) =>
  page.evaluate(() => {
    const RANKS = { Ace: 'A', King: 'K', Queen: 'Q', Jack: 'J', 10: 'T' };
    const markup = (root) =>
      root.innerHTML +
      [...root.querySelectorAll('*')].map((node) => node.shadowRoot && markup(node.shadowRoot));
    const text = markup(document.body);
    const named = [...text.matchAll(/(Ace|King|Queen|Jack|10|[789]) of ([SHDC])(?:pade|eart|iamond|lub)s/g)];
    const drawn = [...text.matchAll(/card="(\w\w)"/g)];
    return [...named.map(([, rank, suit]) => (RANKS[rank] ?? rank) + suit), ...drawn.map(([, card]) => card)];
  });

async function expectCurtain(player) {
  await expect(player.button('Show my cards')).toBeEnabled();
  const { plays } = await player.state();
  expect((await cardsInPage(player)).filter((card) => !plays.includes(card))).toEqual([]);
}

/** Lifts the curtain if it is down. Resolves to false once the round is over. */
async function toOwnTurn(player) {
  const canAct = async () => (await player.playable()).length > 0;
  const isDown = () => player.button('Show my cards').isVisible();
  const isOver = async () => roundIsOver(await player.state());
  await expect
    .poll(async () => (await isDown()) || (await canAct()) || isOver(), { intervals: [50] })
    .toBe(true);
  if (await isOver()) return false;
  if (await isDown()) {
    await expectCurtain(player);
    await player.button('Show my cards').click();
    await expect.poll(canAct).toBe(true);
  }
  return true;
}

test('two people pass one phone through a round and a reload, offline, and no hand shows out of turn', async ({
  player,
  server,
}) => {
  const sockets = [];
  player.page.on('websocket', (socket) => sockets.push(socket.url()));
  // Solo play stores the game for offline use.
  await player.playWithBots();
  await player.page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.kill();
  await player.open();
  await player.button('Pass and play').click();
  await player.waitFor({ phase: 'lobby', people: '2' });
  await player.button('Start game').click();

  await expectCurtain(player);
  await player.button('Show my cards').click();
  await player.waitFor({ phase: 'trump', seat: '0', turn: '0' });
  await expect.poll(() => player.hand()).toHaveLength(4);
  expect(await cardsInPage(player)).toEqual(expect.arrayContaining(await player.hand()));
  await player.takeTurn();
  await toOwnTurn(player);

  // The second tap of a double tap may land where the curtain's button has just appeared.
  const [card] = await player.playable();
  await player.card(card).evaluate(async (button) => {
    const all = (root) =>
      [...root.querySelectorAll('*')].flatMap((node) => [
        node,
        ...(node.shadowRoot ? all(node.shadowRoot) : []),
      ]);
    const lifter = () =>
      all(document).find((node) => node.matches('button') && /Show my cards/.test(node.textContent));
    button.click();
    const tappedAt = performance.now();
    while (performance.now() - tappedAt < 300) {
      lifter()?.click();
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  });
  await expectCurtain(player);
  await player.waitFor({ seat: '1', turn: '1', plays: `0:${card}` });

  await toOwnTurn(player);
  const before = await gameOf(player);
  const comeBackToTab = () =>
    player.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  for (const leave of [() => player.page.reload(), comeBackToTab]) {
    await leave();
    await expectCurtain(player);
    await toOwnTurn(player);
    expect(await gameOf(player)).toEqual(before);
  }

  while (await toOwnTurn(player)) expect(await player.takeTurn()).toBe(true);
  expect(cardsPlayed(await player.state())).toBe(32);
  const { text } = await download(player, player.button('Save'));
  expect(readSave(Buffer.from(text)).save.score.tokens.join('-')).toBe((await player.state()).tokens);
  await player.button('Replay').click();
  await expect(player.page.getByRole('dialog', { name: 'Replay' })).toBeVisible();
  await player.page.keyboard.press('Escape');
  await player.button('Next round').click();
  await expectCurtain(player);
  await player.waitFor({ round: '2', seat: '1', turn: '1' });
  expect(sockets).toEqual([]);
});
