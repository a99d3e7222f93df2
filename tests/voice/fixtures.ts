import { expect, test as lined } from '../browser/play/lines.ts';
import { probeScript, TONES, WITH_FAKE_MICROPHONE } from './tones.ts';

export * from '../browser/play/lines.ts';

const PHONE = { viewport: { width: 360, height: 640 } };

export async function withTone(player, index) {
  await player.context.addInitScript(probeScript(TONES[index]));
  return Object.assign(player, { tone: TONES[index] });
}

/** `newTalkers` returns players whose microphones each sound a `tone` of their own. */
export const test = lined.extend({
  launchOptions: [WITH_FAKE_MICROPHONE, { scope: 'worker' }],
  newTalkers: ({ newPlayers }, use) =>
    use(async (count, options) =>
      Promise.all((await newPlayers(count, { ...PHONE, ...options })).map(withTone)),
    ),
});

export const joinVoice = (...players) =>
  Promise.all(players.map((player) => player.button('Join voice').click()));

/** Waits until the listener hears these people's tones, and nobody else's. */
export const expectToHear = (listener, speakers) =>
  expect
    .poll(() => listener.page.evaluate(() => window.voiceProbe.heard()), {
      timeout: 60_000,
      intervals: [100],
    })
    .toEqual(TONES.filter((tone) => speakers.some((speaker) => speaker.tone === tone)));

export const expectAllToHearEachOther = (players) =>
  Promise.all(
    players.map((listener) =>
      expectToHear(
        listener,
        players.filter((other) => other !== listener),
      ),
    ),
  );

/** How often the page has asked for a microphone, how many it holds open, and its connections that carry sound. */
export const holdings = ({ page }) =>
  page.evaluate(() => ({
    asked: window.voiceProbe.requests.length,
    microphones: window.voiceProbe.devices.filter(({ readyState }) => readyState === 'live').length,
    connections: window.voiceProbe.voiceConnections().length,
  }));

export async function inPlayersSheet(player, look) {
  await player.button('Players and rules').click();
  await look(player.page.getByRole('list', { name: 'Voice' }).getByRole('listitem'));
  await player.page.keyboard.press('Escape');
}

export const voiceAlerts = ({ page }) => page.locator('omi-voice-alerts .list');
