import { readFileSync } from 'node:fs';
import { expect, Player, playRound, test } from '../support/fixtures.ts';
import { closeDialog, dropFile, option } from './steps.ts';

test('Home remembers the rules and the target, and deals by them', async ({ player }) => {
  await player.open();
  await expect(option(player, 'Rules', /Payas Omi/)).toBeChecked();
  await option(player, 'Rules', /Traditional/).check();
  await option(player, 'Tokens to win', '15').check();
  await player.page.reload();
  await expect(option(player, 'Rules', /Traditional/)).toBeChecked();
  await player.page.getByRole('button', { name: 'Play with bots' }).click();
  await player.button('How to play').click();
  await expect(player.page.getByText('Play goes counter-clockwise.')).toBeVisible();
  await expect(player.page.getByText('The first to 15')).toBeVisible();
});

test('a game is resumed from Home, and removed only once that is confirmed', async ({ player }) => {
  const { page } = player;
  await player.playWithBots();
  const hand = await player.hand();
  await player.button('Home').click();
  for (const name of ['Play with bots', 'Play with friends']) {
    await expect(page.getByRole('button', { name })).toHaveCount(1);
  }
  const game = page.getByRole('button', { name: /^Resume With bots Round 1/ });
  await game.click();
  await expect.poll(() => player.hand()).toEqual(hand);

  await player.button('Home').click();
  await page.getByRole('button', { name: /^Remove: With bots/ }).click();
  await player.button('Cancel').click();
  await page.getByRole('button', { name: /^Remove: With bots/ }).click();
  await player.button('Remove').click();
  await expect(page.getByText('No games to resume')).toBeFocused();
  await page.reload();
  await player.button('Play with bots').waitFor();
  await expect(page.locator('omi-games')).toHaveCount(0);
});

test('a typed name, a pasted link and a mangled link all reach one table', async ({ newPlayers }) => {
  const [first, typist, paster, chatter] = await newPlayers(4);
  await first.open({ room: 'new-year' });
  for (const [player, text] of [
    [typist, ' New Year '],
    [paster, `Omi tonight? ${first.base}?utm_source=chat&room=new-year see you at 8`],
  ]) {
    await player.open();
    await player.page.getByLabel('Have a room name or a link?').fill(text);
    await player.button('Join').click();
  }
  await chatter.page.goto(`${first.base}?fbclid=1&amp;ROOM=NEW-YEAR.`);
  await first.waitFor({ people: '4' });
  await expect(chatter.page).toHaveURL(`${first.base}?room=new-year`);
});

test('joining with no name says what is needed', async ({ player }) => {
  await player.open();
  await player.button('Join').click();
  const field = player.page.getByLabel('Have a room name or a link?');
  await expect(field).toHaveJSProperty('validationMessage', 'Type a room name, or paste a link.');
  await field.fill('omi');
  await field.press('Enter');
  await player.waitFor({ phase: 'lobby' });
});

test('a second tab may take the seat over, or join as another player', async ({ player }) => {
  const room = await player.playWithFriends();
  const { seat } = await player.state();
  const second = await Player.create(player.context, player.base);
  await second.open({ room });
  await second.button('Play here instead').click();
  await second.waitFor({ seat, people: '1' });
  await expect(player.page.getByText('Your game has moved to another tab')).toBeVisible();
  await player.button('Join as another player').click();
  await player.waitFor({ people: '2' });
  expect((await player.state()).seat).not.toBe(seat);
});

test('a save dropped anywhere on the page opens a table from its score', async ({ player }) => {
  await player.open();
  await player.button('Play with bots').waitFor();
  await dropFile(player.page, readFileSync('tests/fixtures/payas-round6.md', 'utf8'));
  await player.page.locator('omi-import').getByRole('button', { name: 'Play with bots' }).click();
  await player.waitFor({ phase: /trump|play/, round: /^[67]$/ });
  await player.page.goBack();
  await expect(player.page.getByRole('button', { name: /^Resume/ })).toBeVisible();
  await expect(player.page.getByRole('dialog')).toHaveCount(0);
});

test('a replay link opens over Home, and leaves the address when closed', async ({ player, newPlayer }) => {
  await player.playWithBots();
  await playRound([player]);
  await player.button('Replay').click();
  await player.button('Share this round').click();
  const { hash } = new URL(await player.page.getByLabel('Replay link').inputValue());
  const friend = await newPlayer();
  await friend.page.goto(friend.base + hash);
  await friend.button('Next card').click();
  await friend.page.keyboard.press('Escape');
  await expect(friend.page).toHaveURL(friend.base);
  await expect(friend.page.getByRole('dialog')).toHaveCount(0);
});

test('a part that cannot be downloaded says so, and Try again fetches it', async ({ newPlayer }) => {
  const player = await newPlayer({ serviceWorkers: 'block' });
  const { page } = player;
  await page.route('**/assets/dialogs-*', (route) => route.abort());
  await player.open();
  await player.button('Settings').click();
  await expect(page.getByRole('alert')).toContainText('could not be downloaded');
  await page.unrouteAll();
  await page.route('**/assets/language/*', (route) => route.abort());
  await player.button('Try again').click();
  await option(player, 'Language', 'தமிழ்').check();
  await expect(page.locator('[role=alert]')).toContainText('could not be downloaded');
  await closeDialog(player);
  await page.unrouteAll();
  await player.button('Try again').click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'ta');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a room that is opened while the server is down says so plainly, and Try again opens it', async ({
  newPlayer,
}) => {
  const player = await newPlayer({ serviceWorkers: 'block' });
  const { page } = player;
  await player.open();
  await player.button('Join').waitFor();
  await page.route('**/*', (route) => route.abort());
  await page.getByLabel('Have a room name or a link?').fill('family-night');
  await player.button('Join').click();
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(page.locator('omi-obstacle').getByRole('alert')).toHaveText(
      'Part of the game could not be downloaded. Check your connection, then try again.',
    );
    if (attempt === 1) await page.unrouteAll();
    await player.button('Try again').click();
  }
  await player.button('Start game').waitFor();
  await expect(page.getByText('could not be downloaded')).toHaveCount(0);
});

test('someone alone in a room whose name looks wrong is told so, and led to the right one', async ({
  newPlayers,
}) => {
  const [inviter, guest] = await newPlayers(2);
  const room = 'k7mq-2xwd-9fhr-tb4n';
  await inviter.open({ room });
  await expect(inviter.page.getByText(`Check that your invitation says “${room}”`)).toBeVisible();
  await guest.open({ room: room.slice(0, -3) });
  await expect(guest.page.getByText('looks cut short')).toBeVisible();
  await guest.open({ room: `${room}join` });
  await guest.button(`Go to “${room}”`).click();
  for (const player of [inviter, guest]) {
    await player.waitFor({ people: '2' });
    await expect(player.page.locator('omi-name-doubt')).toHaveCount(0);
  }
});
