import { readSave } from '../../../src/saves/read-save.ts';
import { expect, matchIsOver, playRound, playUntil, test } from '../support/fixtures.ts';
import { button, cardsOn, download, fixture, IN_TRICK, pick } from './steps.ts';

test('a match is in the record with its replays and its save, even once its room is removed', async ({
  player,
}) => {
  const { page } = player;
  await player.open();
  const save = await pick(
    player,
    'save.md',
    fixture('payas-round6.md').replace(/(winScore"?): 15/g, '$1: 5'),
  );
  await button(save, 'Play with bots').click();
  const [{ tokens, round, plays }] = await playUntil([player], matchIsOver);
  const [ours, theirs] = tokens.split('-').map(Number);
  await page.waitForFunction(
    (number) => localStorage.getItem('omi:record')?.includes(`"number":${number},`),
    round,
  );
  await expect
    .poll(() => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name)))
    .toContain('omi:saves');

  await player.open();
  await page.getByRole('button', { name: /^Remove: / }).click();
  await player.button('Remove').click();
  await page.getByText('No games to resume').waitFor();
  await player.button('Your record').click();
  const record = page.locator('omi-record');
  const figures = record.getByRole('definition');
  await expect(figures.first()).toContainText(`${Number(ours > theirs)} out of 1`);
  // The six rounds from the file are not this player's.
  await expect(figures.nth(1)).toContainText(`out of ${round - 6}`);
  await expect(
    record.getByRole('img', { name: `Final scores, oldest first: ${ours}–${theirs}` }),
  ).toBeVisible();

  await record
    .getByRole('button', { name: `${ours}–${theirs} ${ours > theirs ? 'Won' : 'Lost'} Easy` })
    .click();
  await expect(record.getByRole('button', { name: 'Replay round' })).toHaveCount(round - 6);
  await button(record, `Replay round ${round}`).click();
  await button(record, 'To the end').click();
  await expect.poll(() => cardsOn(record, IN_TRICK)).toEqual(plays.match(/\w\w/g).slice(28).sort());
  await page.keyboard.press('Escape');
  await expect(button(record, `Replay round ${round}`)).toBeFocused();
  const { save: saved } = readSave(Buffer.from((await download(player, button(record, 'Save'))).text));
  expect([saved.score.tokens, saved.replays.size]).toEqual([[ours, theirs], round - 6]);
});

test('with storage blocked, the record lasts as long as the page and says so', async ({ player }) => {
  await player.context.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await player.playWithBots();
  await playRound([player]);
  await player.page.goBack();
  await player.button('Your record').click();
  const record = player.page.locator('omi-record');
  await expect(record).toContainText('This browser is not saving your record.');
  await expect(record.getByRole('button', { name: 'Unfinished' })).toBeVisible();
});
