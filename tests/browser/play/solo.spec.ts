import { cardsPlayed, expect, matchIsOver, playRound, playUntil, test } from '../support/fixtures.ts';
import { gameOf, reloadsToSameGame, toMidTrick } from './moments.ts';

test('a solo match plays to its end and on to a rematch, with no socket and no network code', async ({
  player,
}) => {
  const network = [];
  player.page.on('websocket', (socket) => network.push(socket.url()));
  player.context.on(
    'request',
    (request) => /network\/|config\.json/.test(request.url()) && network.push(request.url()),
  );
  await player.context.addInitScript(() => {
    window.RTCPeerConnection = function () {
      throw new Error('Solo play has made a connection');
    };
  });
  await player.playWithBots();
  expect([player.room.length, (await player.hand()).length]).toEqual([19, 4]);

  const [{ tokens }] = await playUntil([player], matchIsOver);
  expect(Math.max(...tokens.split('-').map(Number))).toBeGreaterThanOrEqual(10);
  await player.button('Rematch').click();
  await player.waitFor({ round: '1', tokens: '0-0', phase: /trump|play/ });
  expect(network).toEqual([]);
  // Each line of commentary leaves a node behind, which must not pile up from round to round.
  expect(await player.page.getByRole('log').evaluate((log) => log.childNodes.length)).toBeLessThan(100);
});

test('a reload at the trump call, straight after the deal, in mid-trick and at the result loses nothing', async ({
  player,
}) => {
  await player.playWithBots();
  await reloadsToSameGame(player);
  await player.takeTurn();
  await player.waitFor({ phase: 'play' });
  await reloadsToSameGame(player);
  await playRound([player]);
  const result = await player.state();
  await player.page.reload();
  await player.waitFor(result);
  await toMidTrick([player], player);
  await reloadsToSameGame(player);
});

test('a card played in the instant before a reload stays played', async ({ player }) => {
  await player.playWithBots();
  await toMidTrick([player], player);
  const [card] = await player.playable();
  const reloaded = player.page.waitForEvent('load');
  await player.card(card).evaluate((button) => {
    button.click();
    location.reload();
  });
  await reloaded;
  await player.waitFor({ plays: new RegExp(`0:${card}`) });
});

test('Home lists the game after the browser is closed, resumes it, and removes it', async ({
  player,
  newPlayer,
}) => {
  await player.playWithBots();
  await toMidTrick([player], player);
  const before = await gameOf(player);
  await player.open();
  const later = await newPlayer({ storageState: await player.context.storageState({ indexedDB: true }) });
  await later.open();
  // Case matters: the list is loaded on demand, and "Play with bots" is there before it.
  await later.page.getByText(/With bots/).click();
  await expect.poll(() => gameOf(later)).toEqual(before);

  await later.open();
  await later.page.getByRole('button', { name: /^Remove:/ }).click();
  await later.button('Remove').click();
  const stored = () =>
    later.page.evaluate(async () => [
      ...Object.keys(localStorage),
      ...(await indexedDB.databases()).map(({ name }) => name),
    ]);
  await expect.poll(async () => (await stored()).filter((name) => /^omi:\w+:0:/.test(name))).toEqual([]);
});

test.describe('the game goes on, and says that it is not being saved,', () => {
  const warning = (player) => player.page.getByText('not being saved');

  test('with storage blocked', async ({ player }) => {
    await player.context.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
      }
    });
    await player.playWithBots();
    await expect(warning(player)).toBeVisible();
    expect(cardsPlayed(await playRound([player]))).toBe(32);
  });

  test('with storage full', async ({ player }) => {
    await player.playWithBots();
    await player.page.evaluate(() => {
      // A full store takes a write, and then aborts its transaction.
      const { add } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.add = function (...args) {
        const request = add.apply(this, args);
        request.addEventListener('success', () => this.transaction.abort());
        return request;
      };
    });
    await player.takeTurn();
    await expect(warning(player)).toBeVisible();
    expect(cardsPlayed(await playRound([player]))).toBe(32);
  });

  test('with the database closed in mid-round, until it can be opened again', async ({ player }) => {
    await player.context.addInitScript(() => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        if (window.isClosing) this.close();
        return transaction.apply(this, args);
      };
    });
    await player.playWithBots();
    await toMidTrick([player], player);
    await player.page.evaluate(() => (window.isClosing = true));
    await player.takeTurn();
    await expect(warning(player)).toBeVisible();
    const result = await playRound([player]);
    await player.page.evaluate(() => (window.isClosing = false));
    await expect(warning(player)).toBeHidden();
    await player.page.reload();
    await player.waitFor(result);
  });
});
