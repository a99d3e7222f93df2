import { expect, playRound, test } from '../support/fixtures.ts';
import { button, download, drop, fixture, pick } from './steps.ts';

const payas = fixture('payas-round6.md');

test('a save from the result opens a new table from that score, and leaves the first game alone', async ({
  player,
}) => {
  await player.playWithBots();
  const first = player.room;
  const { tokens, caller, plays } = await playRound([player]);
  const { name, text } = await download(player, player.button('Save'));
  expect(name).toBe('omi-save-round1.md');

  await player.open();
  const screen = await pick(player, name, text);
  await expect(screen).toContainText('Deals checked again: 1 of 1.');
  await expect(screen.locator('.score b')).toHaveText(tokens.split('-'));
  await button(screen, 'Replay round 1').click();
  await button(screen.locator('omi-replay'), 'Close').click();
  await button(screen, 'Play with bots').click();
  await player.waitFor({ round: '2', seat: '0', tokens, caller: `${(Number(caller) + 1) % 4}` });
  expect(player.room).not.toBe(first);

  await playRound([player]);
  const again = await download(player, player.button('Save'));
  await expect(await drop(player, again.name, again.text)).toContainText('Deals checked again: 1 of 2.');

  await player.open({ room: first });
  await player.waitFor({ round: '1', tokens, plays });
});

test('a dropped Payas Omi save goes on with friends, its bonus still waiting', async ({ newPlayers }) => {
  const [player, friend] = await newPlayers(2);
  await player.open();
  await player.button('Import a save').waitFor();
  const screen = await drop(player, 'sunday.txt', `\ufeffSunday\r\n\r\n${payas.replaceAll('\n', '\r\n')}`);
  await expect(screen).toContainText('First to 15');
  await expect(screen.getByRole('definition')).toHaveText(['6', 'West', '1 token', 'Easy']);
  await expect(screen.getByRole('row')).toHaveCount(7);
  await button(screen, 'Play with friends').click();
  await player.waitFor({ phase: 'lobby', seat: '0' });
  await friend.open({ room: player.room });
  await player.waitFor({ people: '2' });
  await player.button('Start game').click();
  await friend.waitFor({ round: '7', tokens: '3-4', caller: '1' });

  await playRound([player, friend]);
  const { text } = await download(player, player.button('Save'));
  const [, ours, theirs] = /^\| 7 \| . \| West \| (\d) \| (\d) /m.exec(text).map(Number);
  const paid = (tricks) => (tricks === 8 ? 3 : tricks > 4 ? 2 : 0);
  expect(text).toContain(
    `round: 7\nscoreUs: ${3 + paid(ours)}\nscoreThem: ${4 + paid(theirs)}\nwinScore: 15\n`,
  );
});

test('a bad file names its cause and changes nothing', async ({ player }) => {
  await player.open();
  await player.button('Import a save').waitFor();
  const stored = () => player.page.evaluate(async () => [{ ...localStorage }, await indexedDB.databases()]);
  const before = await stored();
  for (const [content, cause] of [
    ['Rice\nDhal\n', 'This file is not an Omi save.'],
    [Buffer.alloc(2 ** 21, 'a'), 'a save is at most 1 MB'],
    [
      payas.replace('- Us: 3', '- Us: 9'),
      'This file contradicts itself. Line 5 gives scoreUs as “3”. Line 13 gives Us as “9”.',
    ],
    [payas.replace('| West', '| <img src=x>'), 'Line 22 gives By as “<img src=x>”.'],
    [
      fixture('save-v1.md').replace('winScore: 10', 'winScore: 5'),
      'altered since it was signed. Line 7 gives winScore as “5”.',
    ],
  ]) {
    const screen = await pick(player, 'save.md', content);
    await expect(screen.getByRole('alert')).toContainText(cause);
    await expect(button(screen, 'Play with bots')).toHaveCount(0);
  }
  expect(await stored()).toEqual(before);
  expect(player.room).toBe('');
  await expect(button(await pick(player, 'save.md', payas), 'Play with bots')).toBeVisible();
});

test('Export in Settings, in the middle of a round, holds nothing of that round', async ({ player }) => {
  await player.playWithBots();
  await player.button('Settings').click();
  const { name, text } = await download(player, player.button('Export'));
  expect(name).toBe('omi-save-round0.md');
  expect(JSON.parse(text.split('```json').at(-1).replace('```', '')).rounds).toEqual([]);
  await expect(await drop(player, name, text)).toContainText('The signature matches.');
});
