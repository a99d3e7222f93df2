import { OLDEST_BROWSERS } from '../../src/build/browsers.ts';
import { cardsPlayed, expect, playRound, roundIsOver } from '../browser/support/fixtures.ts';
import { ONE_FILE, test } from './fixtures.ts';
import { EnginePlayer } from './player.ts';
import { startChromium102 } from './qt.ts';
import { startOldFirefox, startWebKit } from './webdriver.ts';

const ENGINES = [
  { name: 'WebKit', start: startWebKit, agent: /AppleWebKit\/605/, hasWebrtc: false },
  { name: 'Chromium 102', start: startChromium102, agent: /Chrome\/102\./ },
  {
    name: 'the oldest Firefox',
    start: startOldFirefox,
    agent: RegExp(`Firefox/${OLDEST_BROWSERS.firefox}\\.`),
  },
];

const expectDrawn = (player: EnginePlayer, zone, count: number) =>
  expect
    .poll(() => player.drawnCards(zone), {
      message: `the cards drawn in the ${zone}`,
    })
    .toHaveLength(count);

/** Whether this player is to play to a trick that has begun. One who leads every trick never is. */
const isFollowingOrDone = (state) =>
  roundIsOver(state) ||
  (state.phase === 'play' && state.turn === state.seat && cardsPlayed({ plays: '', ...state }) % 4 > 0);

for (const { name, start, agent, hasWebrtc = true } of ENGINES) {
  test(`${name} draws a solo round, resumes it and reviews it`, async ({ launch, server }) => {
    const player = new EnginePlayer(await launch(start));
    await player.open(`${server.url}?pace=instant`);
    expect(await player.engine.evaluate('navigator.userAgent')).toMatch(agent);
    await player.press('Play with bots');
    await player.playUntil(({ phase, turn, seat }) => phase === 'play' && turn === seat);
    await expectDrawn(player, 'hand', 8);

    const { plays } = await player.playUntil(isFollowingOrDone);
    await player.open(await player.engine.evaluate('location.href'));
    await player.waitFor({ plays });

    expect(cardsPlayed(await player.playUntil(roundIsOver))).toBe(32);
    // Only a worker can review.
    await player.press('Review');
    await player.waitForText('On what could be known');
    await expect
      .poll(() => player.drawnCards('replay'), { message: 'the cards drawn in the replay' })
      .not.toEqual([]);
    await player.expectNoErrors();
  });

  test(`${name} plays a round with a friend in today's Chromium`, async ({ launch, serve, newPlayer }) => {
    // A static host has no relay to fall back on.
    const server = await serve(hasWebrtc ? ['--no-relay'] : []);
    const friend = await newPlayer({ base: server.url });
    const player = new EnginePlayer(await launch(start));
    const room = await friend.playWithFriends();
    await player.open(`${server.url}?room=${room}&pace=instant`);
    await friend.waitFor({ people: '2' }, 90_000);
    await player.press('Start game');

    const watchTrick = async () => {
      const state = await player.playUntil(isFollowingOrDone);
      if (!roundIsOver(state)) await expectDrawn(player, 'trick', cardsPlayed(state) % 4);
      return player.playUntil(roundIsOver);
    };
    const [theirs, ours] = await Promise.all([playRound([friend]), watchTrick()]);
    expect([cardsPlayed(ours), ours.plays]).toEqual([32, theirs.plays]);
    await player.expectNoErrors();
  });

  test(`${name} deals from the one file, and cards that are hidden do not count as drawn`, async ({
    launch,
  }) => {
    const player = new EnginePlayer(await launch(start));
    await player.open(`${ONE_FILE}?pace=instant`);
    await player.press('Play with bots');
    await player.playUntil(({ phase, turn, seat }) => phase === 'play' && turn === seat);
    await expectDrawn(player, 'hand', 8);
    await player.engine.evaluate('document.body.style.opacity = 0');
    await expectDrawn(player, 'hand', 0);
    await player.expectNoErrors();
  });
}
