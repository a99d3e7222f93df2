// Friends on a static host with no server of their own. How long things take is for the benchmarks, and what a
// page sends over many minutes is for tests/net/introducer.test.ts, which runs on a simulated clock.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PUBLIC_NOSTR_RELAYS, PUBLIC_STUN_SERVERS } from '../../src/net/public-services.ts';
import { freeze, toMidTrick } from '../browser/play/moments.ts';
import { networkAddress, ROOT } from '../browser/support/server.ts';
import { cardsPlayed, expect, gather, playRound, startGame, test } from './fixtures.ts';
import { answerLocally } from './local-services.ts';
import { changeableNetwork, firewall, reachOnlyOne, shiftDate } from './page-faults.ts';
import { eventsByPage } from './relay.ts';

test('four people meet in a few events, one reloads in mid-round, and the round outlasts the relay', async ({
  newRelay,
  visitors,
}) => {
  const relay = await newRelay();
  const players = await visitors(4, [relay]);
  const room = await gather(players);
  expect(eventsByPage(relay)).toHaveLength(4);
  expect(Math.max(...eventsByPage(relay))).toBeLessThanOrEqual(6);
  expect(await players[0].page.evaluate(() => window.asked)).toEqual({
    relays: PUBLIC_NOSTR_RELAYS,
    stun: PUBLIC_STUN_SERVERS,
  });
  await players[0].page.getByLabel('Your name').fill('Nimali');
  await players[0].button('Start game').click();

  const [, , reloader] = players;
  await toMidTrick(players, reloader);
  const [hand, { seat, plays }] = [await reloader.hand(), await reloader.state()];
  await reloader.page.reload();
  await reloader.waitFor({ seat, plays, people: '4' });
  expect(await reloader.hand()).toEqual(hand);

  const seen = [...relay.heard, ...relay.events.map(({ content }) => atob(content))].join('\n');
  for (const secret of [room, room.replaceAll('-', ''), 'Nimali', networkAddress(), 'candidate', 'v=0']) {
    expect(seen).not.toContain(secret);
  }
  await relay.stop();
  expect(cardsPlayed(await playRound(players))).toBe(32);
});

test('one slow relay that replays old events is enough, among others that fail in every way', async ({
  newRelay,
  visitors,
  newPlayer,
  site,
}) => {
  const slow = await newRelay({ delayMs: 700, replaysLate: true });
  const dead = await newRelay();
  await dead.stop();
  const refusals = ['rate-limited: slow down', 'restricted: pay first', 'pow: 28 bits needed'];
  const refusing = await Promise.all(refusals.map((refusal) => newRelay({ refusal })));
  const [silent, closed] = [
    await newRelay({ silent: true }),
    await newRelay({ closure: 'auth-required: who?' }),
  ];
  const json = { nostr: [dead, silent, closed, ...refusing, slow].map(({ url }) => url), iceServers: [] };
  const players = [...(await visitors(1, [slow]))];
  for (const minutesOut of [-4, 20]) {
    const player = await newPlayer({ base: site, serviceWorkers: 'block' });
    // With no Date header to go by, the page has to find a time that the relay accepts.
    await player.context.route('**/config.json', (route) => route.fulfill({ json }));
    await player.context.addInitScript(shiftDate, minutesOut);
    players.push(player);
  }
  await gather(players);
  for (const relay of refusing) expect(eventsByPage(relay)).toEqual([1, 1]);
  expect(closed.connections).toBe(2);

  const { page } = players[1];
  await players[1].open();
  await players[1].button('Settings').click();
  await page.getByText('Check connection').click();
  await expect(page.locator('omi-connection-check').getByRole('listitem').first()).toHaveText(
    /Nostr relays[^]*Working: 1 of 7\s*Works/,
  );
});

test('a friend who comes while the inviter is in a chat app is told so, and they meet unaided', async ({
  newRelay,
  visitors,
}) => {
  const relay = await newRelay();
  const [inviter, friend] = await visitors(2, [relay]);
  // An hour slow, which only the Date header of the page's host can make up for.
  await friend.context.addInitScript(shiftDate, -60);
  const room = await inviter.playWithFriends();
  await expect(inviter.page.getByText('Waiting for friends.')).toBeVisible();
  const wake = await freeze(inviter);
  // A phone drops the sockets of a page that is out of sight.
  await relay.stop();
  await friend.open({ room });
  await expect(friend.page.getByText('The relays that introduce players are out of reach')).toBeVisible();
  await relay.start();
  await expect(friend.page.getByText('Waiting for whoever invited you')).toBeVisible();
  // Nobody answers, but a made-up name comes from an invitation, so the room is not taken for an empty one.
  await friend.page.waitForTimeout(4000);
  await expect(friend.button('Start game')).toHaveCount(0);
  await wake();
  await inviter.waitFor({ people: '2', seat: '0' });
  await friend.waitFor({ people: '2', seat: '1' });
});

test('a change of network is noticed and mended, and someone who reaches one player plays through them', async ({
  newRelay,
  visitors,
}) => {
  const players = await visitors(3, [await newRelay()]);
  const [, mover, walled] = players;
  await mover.context.addInitScript(changeableNetwork);
  await walled.context.addInitScript(reachOnlyOne);
  const room = await gather(players.slice(0, 2));
  await mover.page.evaluate(() => window.changeNetwork());
  await mover.page.waitForFunction(() => window.channelsUsed() > 1);
  await mover.waitFor({ people: '2' });

  await walled.open({ room });
  for (const player of players) await player.waitFor({ people: '3' });
  await players[0].button('Start game').click();
  await walled.waitFor({ phase: /trump|play/ });
  await walled.button('Players and rules').click();
  await expect(walled.page.getByRole('listitem').filter({ hasText: 'relayed' })).toHaveCount(1);
  await walled.page.keyboard.press('Escape');
  expect(cardsPlayed(await playRound(players))).toBe(32);
});

test('where WebRTC finds no path, both are told what to try, and can copy a report with no secret in it', async ({
  newRelay,
  visitors,
}) => {
  const [inviter, friend] = await visitors(2, [await newRelay()]);
  await friend.context.addInitScript(firewall);
  const room = await inviter.playWithFriends();
  await friend.open({ room });
  for (const { page } of [inviter, friend]) {
    await expect(page.getByText('Try another Wi-Fi or mobile data').first()).toBeVisible();
  }
  await inviter.button('Check connection').click();
  await inviter.button('Copy a bug report').click();
  await expect(inviter.page.getByLabel('Report')).toHaveValue(/webrtc: no path found/);
});

test('Nostr beside signalling makes one table, and its bug report holds no room name, chat, key or card', async ({
  newRelay,
  serve,
  newPlayers,
}) => {
  const relay = await newRelay();
  const server = await serve(['--no-relay', '--nostr', relay.url]);
  const players = await newPlayers(2, {
    base: server.url,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const room = await startGame(players);
  await expect.poll(() => eventsByPage(relay)).toHaveLength(2);
  const [player, other] = players;
  await other.button('Chat').click();
  await other.page.getByRole('textbox').fill('kohomada machan');
  await other.page.keyboard.press('Enter');
  await other.page.keyboard.press('Escape');
  await toMidTrick(players, player);

  await player.button('Settings').click();
  await player.page.getByText('Check connection').click();
  await player.button('Copy a bug report').click();
  await expect(player.page.getByText('It holds no room name')).toBeVisible();
  const report = await player.page.evaluate(() => navigator.clipboard.readText());
  expect(report).toMatch(/nostr 127\.0\.0\.1:\d+: subscribed/);
  expect(report).toContain('webrtc: channel opened');
  for (const secret of [room, room.replaceAll('-', ''), 'machan', networkAddress()]) {
    expect(report).not.toContain(secret);
  }
  expect(report, 'a card').not.toMatch(/\b[789TJQKA][SHDC]\b/);
  expect(report, 'a key or a hash').not.toMatch(/[\w+=-]{24}/);
});

test('a solo game contacts no relay, and a browser with no WebRTC says that it cannot meet friends', async ({
  newRelay,
  newPlayer,
  site,
}) => {
  const relay = await newRelay();
  const player = await newPlayer({ base: site });
  await answerLocally(player.context, [relay]);
  await player.playWithBots();
  await toMidTrick([player], player);
  expect(await player.page.evaluate(() => window.asked)).toEqual({ relays: [], stun: [] });

  await player.context.addInitScript(() => delete window.RTCPeerConnection);
  await player.playWithFriends();
  await expect(player.page.getByText('This browser does not let the game connect').first()).toBeVisible();
  expect(relay.connections).toBe(0);
});

test('two copies of the one file meet by a typed room name, though one clock is slow', async ({
  newRelay,
  newPlayer,
  scratch,
}) => {
  const relay = await newRelay();
  const players = [];
  for (const [file, typed, minutesOut] of [
    ['omi (1).html', 'Avurudu Night', 0],
    ['DOC-0002.html', 'avurudu night', -3],
  ]) {
    copyFileSync(`${ROOT}dist/omi.html`, join(scratch, file));
    const player = await newPlayer({ base: pathToFileURL(join(scratch, file)).href });
    await answerLocally(player.context, [relay]);
    await player.context.addInitScript(shiftDate, minutesOut);
    await player.open();
    await player.page.getByLabel('Have a room name or a link?').fill(typed);
    await player.page.keyboard.press('Enter');
    await player.waitFor({ seat: String(players.length), people: String(players.length + 1) });
    players.push(player);
  }
  await players[1].button('Start game').click();
  expect(cardsPlayed(await playRound(players))).toBe(32);
});
