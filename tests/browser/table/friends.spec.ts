import { expect, test } from '../support/fixtures.ts';

test('over plain http, friends copy the link, take names and seats, agree on rules, and chat', async ({
  newPlayer,
  server,
}) => {
  const host = await newPlayer({ base: server.networkUrl });
  await host.playWithFriends();
  await host.button('Copy link').click();
  await expect(host.button('Copied')).toBeVisible();
  await host.button('Chat').click();
  const message = host.page.getByRole('textbox', { name: 'Message' });
  await message.press('ControlOrMeta+V');
  const link = await message.inputValue();
  expect(new URL(link).searchParams.get('room')).toBe(host.room);
  await host.page.keyboard.press('Escape');
  await host.button('QR code').click();
  await expect(host.page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await host.page.keyboard.press('Escape');

  const friend = await newPlayer();
  await friend.page.goto(link);
  await host.waitFor({ people: '2' });
  const name = friend.page.getByLabel('Your name');
  await name.fill('Kavindi Wickramasinghe');
  await name.press('Enter');
  await expect(name).toHaveValue('Kavindi Wick');
  await friend.page.getByRole('button', { name: 'Sit here (North)' }).click();
  await friend.waitFor({ seat: '3' });
  await expect(host.page.locator('.place.east')).toContainText('Kavindi Wick');

  await friend.page.getByRole('button', { name: /^Rules:/ }).click();
  await friend.page.getByRole('radio', { name: /^Traditional/ }).check();
  await friend.page.keyboard.press('Escape');
  await expect(host.page.getByText('Play goes counter-clockwise.')).toBeVisible();

  await friend.button('Chat').click();
  await friend.button('Thumbs up').click();
  await host.button('Chat, 1 unread').click();
  const log = host.page.getByRole('log', { name: 'Messages' });
  await expect(log).toHaveText('Kavindi Wick 👍');
  await host.page.getByLabel('Mute chat').check();
  await expect(log).toHaveText('Chat is muted.');
});

test('a solo game is opened to a friend, who is offered a seat or can move one here', async ({
  player,
  newPlayer,
}) => {
  await player.playWithBots();
  await player.button('Players and rules').click();
  await player.button('Invite friends').click();
  const field = player.page.getByLabel('Invitation link');
  await expect(field).toHaveValue(/\?room=/);

  const friend = await newPlayer();
  await friend.page.goto(await field.inputValue());
  await friend.waitFor({ seat: 'watching', phase: 'trump' });
  expect(await friend.hand()).toEqual([]);
  await friend.button('Watching until this round ends').click();
  await expect(friend.page.getByText('You will be dealt in from the next round.')).toBeVisible();
  await expect(player.page.getByText('Guest sits here from the next round')).toBeVisible();
  // A visitor is in line for a seat at once, yet may be a player on a new device.
  await friend.button('Move my seat here').click();
  await friend.button('Confirm').click();
  await player.page.keyboard.press('Escape');
  await player.button('Approve').click();
  await friend.waitFor({ seat: '0' });
  await expect(player.page.getByText('Your seat has moved to another device.')).toBeVisible();
});

test("Share hands the table's link to the phone's share sheet", async ({ player }) => {
  const { page } = player;
  await page.addInitScript(() => (navigator.share = async (data) => void (window.shared = data)));
  await player.playWithFriends();
  await player.button('Share').click();
  const { url } = await page.evaluate(() => window.shared);
  expect(new URL(url).searchParams.get('room')).toBe(player.room);
});
