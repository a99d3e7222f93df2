import puppeteer from 'puppeteer-core';
import { cardsPlayed, expect, gather, needProgram, playRound, startGame, test } from '../support/fixtures.ts';
import { freeze, toMidTrick } from './moments.ts';

/** Lets signalling through, but leaves the page no way to make a connection, as a strict firewall does. */
function firewall() {
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct: (Real, [config]) => new Real({ ...config, iceTransportPolicy: 'relay' }),
  });
}

async function linksSeenBy(player) {
  await player.button('Players and rules').click();
  return () =>
    player.page
      .getByRole('listitem')
      .filter({ hasText: /direct|relayed|away/ })
      .allInnerTexts();
}

for (const [how, block] of [
  ['blocked', firewall],
  ['missing', () => delete window.RTCPeerConnection],
]) {
  test(`a player whose WebRTC is ${how} plays through the relay`, async ({ newPlayers }) => {
    const players = await newPlayers(3);
    await players[2].context.addInitScript(block);
    await startGame(players);
    await expect
      .poll(await linksSeenBy(players[0]))
      .toEqual([expect.stringContaining('direct'), expect.stringContaining('relayed')]);
    await players[0].page.keyboard.press('Escape');
    await playRound(players);
  });
}

test("a friend sees the lobby while the inviter's page is frozen", async ({ newPlayers }) => {
  const [inviter, first, friend] = await newPlayers(3);
  const room = await gather([inviter, first]);
  await first.page.close();
  const wake = await freeze(inviter);
  await friend.open({ room });
  await friend.waitFor({ phase: 'lobby', seat: '2' });
  await wake();
  await inviter.waitFor({ people: '2' });
});

test('a relayed player is told when they are cut off, and is back unaided after the server restarts', async ({
  newPlayers,
  server,
}) => {
  const players = await newPlayers(2);
  const [, relayed] = players;
  await relayed.context.addInitScript(firewall);
  await startGame(players);
  await toMidTrick(players, relayed);
  await server.kill();
  await expect(relayed.page.getByText('You are cut off')).toBeVisible();
  await relayed.takeTurn();
  await server.start();
  await expect(relayed.page.getByText('You are cut off')).toBeHidden();
  await playRound(players);
});

test.describe('with no relay', () => {
  test.use({ serverFlags: ['--no-relay'] });

  test('a lost offer is made again', async ({ newPlayers }) => {
    const players = await newPlayers(2);
    let lost = 0;
    for (const { context } of players) {
      await context.routeWebSocket(/signal/, (page) => {
        const server = page.connectToServer();
        page.onMessage((message) => (message.includes('"offer"') && lost++ === 0) || server.send(message));
      });
    }
    await gather(players);
    expect(lost).toBeGreaterThan(1);
  });

  test('two pairs who have sat down apart make one table when they meet', async ({ newPlayers }) => {
    const players = await newPlayers(4);
    const pairOf = new Map();
    let areApart = true;
    const senderOf = (message) => JSON.parse(message).data?.from;
    for (const [index, { context }] of players.entries()) {
      await context.routeWebSocket(/signal/, (page) => {
        const server = page.connectToServer();
        page.onMessage((message) => {
          if (senderOf(message)) pairOf.set(senderOf(message), index % 2);
          server.send(message);
        });
        server.onMessage((message) => {
          if (!areApart || pairOf.get(senderOf(message)) !== 1 - (index % 2)) page.send(message);
        });
      });
    }
    for (const player of players) await player.open({ room: 'avurudu' });
    for (const player of players) await player.waitFor({ people: '2' });
    areApart = false;
    for (const player of players) await player.waitFor({ people: '4' });
    await players[0].button('Start game').click();
    await playRound(players);
  });

  test('channels that die without a word, as on a change of network, are made again', async ({
    newPlayers,
  }) => {
    const players = await newPlayers(2);
    await players[1].context.addInitScript(() => {
      const { send } = RTCDataChannel.prototype;
      const used = new Set();
      let dead = new Set();
      window.changeNetwork = () => (dead = new Set(used));
      RTCDataChannel.prototype.send = function (data) {
        used.add(this);
        if (!dead.has(this)) send.call(this, data);
      };
    });
    await startGame(players);
    await players[1].page.evaluate(() => window.changeNetwork());
    await players[0].waitFor({ people: '1' });
    await players[0].waitFor({ people: '2' });
    await playRound(players);
  });

  test('a peer that floods the room is dropped, and the others play on', async ({ newPlayers }) => {
    const [flooder, ...players] = await newPlayers(3);
    await flooder.context.addInitScript(() => {
      const { send } = RTCDataChannel.prototype;
      window.channels = new Set();
      RTCDataChannel.prototype.send = function (data) {
        window.channels.add(this);
        send.call(this, data);
      };
    });
    for (const { context } of players) {
      await context.addInitScript(() => {
        window.callsMade = 0;
        window.RTCPeerConnection = class extends RTCPeerConnection {
          number = window.callsMade++;
        };
      });
    }
    await flooder.open({ room: await startGame(players) });
    await flooder.waitFor({ people: '2' });
    const stillOpen = () =>
      flooder.page.evaluate(() => {
        const open = [...window.channels].filter(({ readyState }) => readyState === 'open');
        for (const channel of open)
          for (let count = 0; count < 2000; count++) channel.send(Uint8Array.of(1, 9, count));
        return open.length;
      });
    await expect.poll(stillOpen).toBe(0);
    await playRound(players);
    for (const { page } of players) expect(await page.evaluate(() => window.callsMade)).toBeLessThan(30);
  });

  test('a Firefox player plays among Chromium players', async ({ newPlayers, server }) => {
    const executablePath = needProgram('firefox-esr', 'firefox');
    const players = await newPlayers(2);
    const room = await gather(players);
    const firefox = await puppeteer.launch({ browser: 'firefox', executablePath });
    try {
      const page = await firefox.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(`${server.url}?room=${room}&pace=instant`);
      await players[0].waitFor({ people: '3' }, 90_000);
      await players[0].button('Start game').click();
      await page.evaluate(() => {
        const all = (root) =>
          [...root.querySelectorAll('*')].flatMap((node) => [
            node,
            ...(node.shadowRoot ? all(node.shadowRoot) : []),
          ]);
        window.find = (selector) => all(document).find((node) => node.matches(selector));
        setInterval(
          () => window.find('[data-zone="hand"] [data-card]:not([aria-disabled="true"])')?.click(),
          100,
        );
      });
      const result = await playRound(players);
      const shown = () => page.evaluate(() => ({ ...window.find('omi-table').dataset }));
      await expect.poll(shown).toMatchObject({ seat: '2', phase: 'result', plays: result.plays });
      expect([cardsPlayed(result), errors]).toEqual([32, []]);
    } finally {
      await firefox.close();
    }
  });
});
