import puppeteer from 'puppeteer-core';
import { misfits } from '../browser/table/misfits.ts';
import {
  cardsPlayed,
  expect,
  expectAllToHearEachOther,
  expectToHear,
  gather,
  holdings,
  inPlayersSheet,
  joinVoice,
  needProgram,
  playUntil,
  test,
  voiceAlerts,
} from './fixtures.ts';
import { probeScript, TONES } from './tones.ts';

test('four people talk, mute, leave and reload, and the game goes on', async ({ newTalkers }) => {
  const players = await newTalkers(4);
  const [peacock, leopard, elephant, turtle] = players;
  await gather(players);

  await test.step('nobody sends or receives until they join', async () => {
    await joinVoice(peacock, leopard, elephant);
    await expectAllToHearEachOther([peacock, leopard, elephant]);
    await inPlayersSheet(turtle, (rows) => expect(rows).toHaveText([/Peacock/, /Leopard/, /Elephant/]));
    expect(await holdings(turtle)).toEqual({ asked: 0, microphones: 0, connections: 0 });
    await joinVoice(turtle);
    await expectAllToHearEachOther(players);
  });

  await test.step('the sound is Opus, with silence, echo and noise suppressed', async () => {
    const [{ codec }] = await peacock.page.evaluate(() => window.voiceProbe.sent());
    expect(codec).toMatchObject({ mimeType: 'audio/opus', sdpFmtpLine: expect.stringContaining('usedtx=1') });
    expect(await peacock.page.evaluate(() => window.voiceProbe.settings)).toMatchObject({
      echoCancellation: true,
      noiseSuppression: true,
    });
  });

  await test.step('muting oneself reaches everyone, and muting another reaches only oneself', async () => {
    await leopard.button('Mute microphone').click();
    await inPlayersSheet(peacock, async (rows) => {
      await peacock.button('Mute Turtle').click();
      await expect(rows).toHaveText([
        /Peacock\s+speaking/,
        /Leopard\s+muted/,
        /Elephant\s+speaking/,
        /muted by you/,
      ]);
    });
    await Promise.all([expectToHear(peacock, [elephant]), expectToHear(elephant, [peacock, turtle])]);
    await elephant.page.evaluate(() => window.voiceProbe.setTalking(false));
    await expect(turtle.page.locator('omi-voice-mark .speaking')).toHaveCount(2);
    await elephant.page.evaluate(() => window.voiceProbe.setTalking(true));
    await leopard.button('Unmute microphone').click();
  });

  await test.step('a trick is played, and leaving releases the microphone', async () => {
    await peacock.button('Start game').click();
    await playUntil(players, (state) => cardsPlayed(state) >= 4);
    expect(await peacock.table.evaluate(misfits)).toEqual([]);
    await elephant.button('Leave voice').click();
    expect(await holdings(elephant)).toEqual({ asked: 1, microphones: 0, connections: 0 });
    await expectToHear(leopard, [peacock, turtle]);
    await expect.poll(() => holdings(leopard)).toMatchObject({ connections: 2 });
  });

  await test.step('after a reload one press brings voice back, with the same person muted', async () => {
    await peacock.page.reload();
    await peacock.waitFor({ people: '4' });
    expect(await holdings(peacock)).toEqual({ asked: 0, microphones: 0, connections: 0 });
    await joinVoice(peacock);
    await expectToHear(turtle, [peacock, leopard]);
    await expectToHear(peacock, [leopard]);
  });
});

test('a watcher is heard only while let in, and someone removed is out', async ({ newTalkers }) => {
  const [host, friend, watcher] = await newTalkers(3);
  const room = await gather([host, friend]);
  await host.button('Start game').click();
  await friend.waitFor({ phase: /trump|play/ });
  await watcher.open({ room });
  await watcher.waitFor({ seat: 'watching', people: '2' });
  await joinVoice(host, friend, watcher);
  await expect(voiceAlerts(watcher)).toContainText('Waiting for a player to let you into voice.');
  await expect(voiceAlerts(friend)).toContainText('Guest is watching and asks to join voice.');
  await expectAllToHearEachOther([host, friend]);
  expect(await holdings(watcher)).toMatchObject({ connections: 0 });

  await friend.button('Let in').click();
  await expectAllToHearEachOther([host, friend, watcher]);
  await inPlayersSheet(host, () => host.button('Keep out').click());
  await expect(voiceAlerts(watcher)).toContainText('A player has kept you out of voice.');
  expect(await holdings(watcher)).toMatchObject({ microphones: 0, connections: 0 });

  await host.button('Players and rules').click();
  await host.button('Give seat to a bot').click();
  await host.page.locator('omi-dialog > button.danger').click();
  await expect(voiceAlerts(friend)).toContainText('You no longer have a seat');
  expect(await holdings(friend)).toMatchObject({ microphones: 0, connections: 0 });
  await expect.poll(() => holdings(host)).toMatchObject({ connections: 0 });
});

test('with --turn-only the sound goes through coturn, and returns after coturn has been down', async ({
  coturn,
  serve,
  newTalkers,
}) => {
  const turn = ['--turn', `turn:${coturn.address}`, '--turn-secret', coturn.secret, '--turn-only'];
  const players = await newTalkers(2, { base: (await serve(turn)).url });
  await gather(players);
  await joinVoice(...players);
  await expectAllToHearEachOther(players);
  for (const { page } of players) {
    expect(await page.evaluate(() => window.voiceProbe.sent())).toMatchObject([{ route: 'relay' }]);
  }

  // As after a change of network, the old addresses are dead and nobody has been told.
  await coturn.process.restart();
  await expectToHear(players[0], []);
  await expectAllToHearEachOther(players);
  expect(await holdings(players[0])).toEqual({ asked: 1, microphones: 1, connections: 1 });
});

test('a Firefox player and a Chromium player hear each other', async ({ newTalkers, server }) => {
  const executablePath = needProgram('firefox-esr', 'firefox');
  const [host] = await newTalkers(1);
  const room = await host.playWithFriends();
  const extraPrefsFirefox = {
    'media.navigator.streams.fake': true,
    'media.navigator.audio.fake_frequency': TONES[1],
    'media.navigator.permission.disabled': true,
    'media.autoplay.default': 0,
  };
  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
  try {
    const guest = { page: await firefox.newPage(), tone: TONES[1] };
    await guest.page.goto(`${server.url}?room=${room}&pace=instant`);
    await guest.page.evaluate(probeScript(null));
    await host.waitFor({ people: '2' }, 90_000);
    await joinVoice(host);
    // Puppeteer's own way into shadow roots is barred by the page's content security policy.
    const count = (selector) => guest.page.evaluate((each) => window.voiceProbe.find(each).length, selector);
    await expect.poll(() => count('[aria-label="Join voice"]')).toBe(1);
    await guest.page.evaluate(() => window.voiceProbe.find('[aria-label="Join voice"]')[0].click());
    await expectToHear(host, [guest]);
    await expect.poll(() => guest.page.evaluate(() => window.voiceProbe.recorded())).toEqual([host.tone]);
    await expect.poll(() => count('.speaking.connected')).toBe(1);
  } finally {
    await firefox.close();
  }
});
