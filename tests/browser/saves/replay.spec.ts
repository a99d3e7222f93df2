import { expect, playRound, test } from '../support/fixtures.ts';
import { button, cardsOn, fixture, IN_HAND, IN_TRICK } from './steps.ts';

const cardsOf = ({ plays }) => plays.split(' ').map((play) => play.slice(2));
const link = (name) => JSON.parse(fixture('links-v1.json'))[name].link;

test('a round replays from its result and from the history, forwards and back', async ({ player }) => {
  const { page } = player;
  await player.playWithBots();
  const first = cardsOf(await playRound([player]));
  await player.button('Replay').click();
  const replay = page.locator('omi-replay');
  const shows = (cards) => expect.poll(() => cardsOn(replay, IN_TRICK)).toEqual(cards.toSorted());
  await expect.poll(() => cardsOn(replay, IN_HAND)).toEqual(first.toSorted());
  for (const [key, from, to] of [
    ['ArrowRight', 0, 1],
    ['ArrowRight', 0, 2],
    ['ArrowDown', 0, 4],
    ['ArrowDown', 4, 8],
    ['ArrowLeft', 4, 7],
    ['ArrowUp', 0, 4],
    ['End', 28, 32],
    ['Home', 0, 0],
  ]) {
    await page.keyboard.press(key);
    await shows(first.slice(from, to));
  }
  await expect(replay.locator('.undealt')).toHaveCount(16);
  await replay.getByRole('listitem').nth(4).getByRole('button').nth(2).click();
  await shows(first.slice(16, 19));
  await page.keyboard.press('Escape');
  await expect(replay).toHaveCount(0);
  await expect(player.button('Replay')).toBeFocused();

  await player.button('Next round').click();
  await player.waitFor({ round: '2' });
  const second = cardsOf(await playRound([player]));
  await player.button('Replay round 1').click();
  await button(replay, 'To the end').click();
  await shows(first.slice(28));
  await button(replay, 'Later round').click();
  await button(replay, 'Next card').click();
  await shows(second.slice(0, 1));
});

test('a link copied on plain http opens the round for someone with no room', async ({
  server,
  newPlayer,
}) => {
  const player = await newPlayer({ base: server.networkUrl });
  await player.playWithBots();
  const cards = cardsOf(await playRound([player]));
  await player.button('Replay').click();
  await player.button('Share this round').click();
  await player.button('Copy link').click();
  await player.button('Copied').waitFor();
  await player.open();
  const field = player.page.getByLabel('Have a room name or a link?');
  await field.press('ControlOrMeta+v');
  const url = await field.inputValue();
  expect(url.replace(/\w+$/, '')).toBe(`${server.networkUrl}#replay=1.`);

  const friend = await newPlayer();
  await friend.page.goto(url);
  await friend.button('To the end').click();
  await expect
    .poll(() => cardsOn(friend.page.locator('omi-replay'), IN_TRICK))
    .toEqual(cards.slice(28).toSorted());
  await friend.button('Close').click();
  await expect(friend.page).toHaveURL(server.networkUrl);

  await friend.page.goto(url.slice(0, -2));
  await expect(friend.page.getByRole('alert')).toHaveText(
    'This replay link is damaged or cut short. Ask for the whole link again.',
  );
});

test("on localhost the link has the machine's network address", async ({ player, server }) => {
  await player.page.goto(player.base + link('plain'));
  await player.button('Share this round').click();
  await expect(player.page.getByLabel('Replay link')).toHaveValue(server.networkUrl + link('plain'));
});

test('a replay goes by taps and swipes, and plays by itself', async ({ newPlayer }) => {
  const player = await newPlayer({ hasTouch: true, viewport: { width: 360, height: 640 } });
  await player.page.goto(player.base + link('plain'));
  const replay = player.page.locator('omi-replay');
  const touch = await player.context.newCDPSession(player.page);
  const swipe = async (...xs) => {
    for (const [at, x] of xs.entries()) {
      await touch.send('Input.dispatchTouchEvent', {
        type: at ? 'touchMove' : 'touchStart',
        touchPoints: [{ x, y: 200 }],
      });
    }
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await button(replay, 'Next card').tap();
  await expect(replay.locator(IN_TRICK)).toHaveCount(1);
  await swipe(260, 200, 120);
  await expect(replay.locator(IN_TRICK)).toHaveCount(2);
  await swipe(120, 200, 260);
  await expect(replay.locator(IN_TRICK)).toHaveCount(1);

  await replay.getByRole('listitem').last().getByRole('button').first().tap();
  await button(replay, 'Play through').tap();
  await expect(replay.getByRole('status')).toContainText('The round ended');
  await expect(button(replay, 'Play through')).toBeVisible();
});

test('the review opens from the result', async ({ player }) => {
  await player.playWithBots();
  await playRound([player]);
  const ours = /Tricks: (\d)/.exec(
    await player.page
      .getByText(/^Tricks: \d$/)
      .first()
      .innerText(),
  )[1];
  await player.button('Review').click();
  await expect(player.page.getByRole('region', { name: 'With all cards open' })).toContainText(
    `Tricks taken: ${ours}.`,
  );
});

test('each costly card leads to its moment, with the better card marked in the hand', async ({ player }) => {
  const { link, actions } = JSON.parse(fixture('links-v1.json')).plain;
  const cards = actions.split(' ').slice(1);
  await player.page.goto(player.base + link);
  await player.button('Review').click();
  const replay = player.page.locator('omi-replay');
  for (const name of ['On what could be known', 'With all cards open']) {
    const lesson = replay.getByRole('region', { name }).getByRole('button').first();
    await lesson.click();
    await expect(lesson).toHaveAttribute('aria-current', 'step');
    await expect(lesson).toContainText(/−(\d\.\d tokens|\d tricks?)/);
    const [[worse], [better]] = [await cardsOn(replay, '.worse.held'), await cardsOn(replay, '.better.held')];
    const play = cards.indexOf(worse);
    expect(await cardsOn(replay, IN_HAND)).toEqual(cards.slice(play).toSorted());
    expect(cards.indexOf(better)).toBeGreaterThan(play);
    await expect(lesson).toContainText(`Trick ${(play >> 2) + 1}`);
  }
});
