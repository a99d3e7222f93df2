import { readFileSync } from 'node:fs';
import { ROOT } from '../browser/support/server.ts';
import {
  cardsPlayed,
  expect,
  expectAllToHearEachOther,
  expectToHear,
  gather,
  holdings,
  joinVoice,
  playUntil,
  test,
  voiceAlerts,
  withTone,
} from './fixtures.ts';

/** Refuses to play, as a browser does that wants a press first, until `mayPlay` is set. */
function blockAutoplay() {
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    return window.mayPlay ? play.call(this) : Promise.reject(new DOMException('', 'NotAllowedError'));
  };
}

/** Leaves the page no address that WebRTC could use, as behind a strict firewall. */
function blockWebrtc() {
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct: (Real) => new Real({ iceTransportPolicy: 'relay' }),
  });
}

test('each reason for having no microphone is named, and listening still works', async ({
  newTalkers,
  newPlayer,
  server,
}) => {
  const [host, friend] = await newTalkers(2);
  const onHttp = await withTone(await newPlayer({ base: server.networkUrl }), 2);
  await onHttp.context.addInitScript(blockAutoplay);
  await gather([host, friend, onHttp]);
  const refuse = (name) => friend.page.evaluate((name) => (window.voiceProbe.refusal = name), name);

  await refuse('NotAllowedError');
  await joinVoice(host, friend, onHttp);
  await expect(voiceAlerts(friend)).toContainText('The microphone is blocked');
  await expectToHear(friend, [host]);
  for (const [error, words] of [
    ['NotFoundError', 'No microphone was found'],
    ['NotReadableError', 'Another app may be using it'],
  ]) {
    await refuse(error);
    await friend.button('Try the microphone again').click();
    await expect(voiceAlerts(friend)).toContainText(words);
  }
  await refuse(null);
  await friend.button('Try the microphone again').click();
  await expectAllToHearEachOther([host, friend]);

  await expect(voiceAlerts(onHttp)).toContainText('This page is on plain http');
  await expect(voiceAlerts(onHttp)).toContainText('The browser has blocked the voices');
  await expectToHear(onHttp, []);
  await onHttp.page.evaluate(() => (window.mayPlay = true));
  await onHttp.button('Play voices').click();
  await expectToHear(onHttp, [host, friend]);
});

test('a player whom only the relay reaches is told so, and plays on', async ({ newTalkers }) => {
  const players = await newTalkers(2);
  await players[1].context.addInitScript(blockWebrtc);
  await gather(players);
  await joinVoice(...players);
  await players[0].button('Start game').click();
  await playUntil(players, (state) => cardsPlayed(state) >= 4);
  await expect(voiceAlerts(players[0])).toContainText('No voice with Leopard: only the relay connects you');
  await expect(voiceAlerts(players[1])).toContainText('No voice with Peacock: only the relay connects you');

  await players[1].button('Leave voice').click();
  await players[1].page.evaluate(() => delete window.RTCPeerConnection);
  await joinVoice(players[1]);
  await expect(voiceAlerts(players[1])).toContainText('WebRTC is off in this browser');
  expect(await holdings(players[1])).toMatchObject({ asked: 1, microphones: 0 });
});

test('voice is set up with the server gone, and leaving the table releases the microphone', async ({
  newTalkers,
  serve,
}) => {
  const server = await serve(['--no-relay']);
  const players = await newTalkers(2, { base: server.url });
  await gather(players);
  await joinVoice(...players);
  await expectAllToHearEachOther(players);
  await server.kill();
  await players[0].button('Leave voice').click();
  await expectToHear(players[1], []);
  await joinVoice(players[0]);
  await expectAllToHearEachOther(players);

  await players[0].page.goBack();
  await expect.poll(() => holdings(players[0])).toMatchObject({ microphones: 0, connections: 0 });
  await expect.poll(() => holdings(players[1])).toMatchObject({ connections: 0 });
});

test('the server and the static build allow the microphone for their own page alone', async ({ server }) => {
  const policy = 'camera=(), microphone=(self), geolocation=()';
  expect((await fetch(server.url)).headers.get('Permissions-Policy')).toBe(policy);
  expect(readFileSync(`${ROOT}dist/app/_headers`, 'utf8')).toContain(`Permissions-Policy: ${policy}\n`);
});
