import { expect, gather, test } from './fixtures.ts';

test('a ready phrase shows by its sender’s seat in the reader’s language, within the chat’s limits', async ({
  newPlayer,
}) => {
  const [sender, reader] = [await newPlayer(), await newPlayer({ locale: 'ta-LK' })];
  await gather([sender, reader]);
  const openChat = (player) => player.page.locator('omi-chat > button').click();
  const say = async (phrase) => {
    await openChat(sender);
    await sender.button(phrase).click();
  };

  await say('Well played');
  const bubble = reader.page.locator('.bubble');
  await expect(bubble).toContainText('நல்ல ஆட்டம்');
  const [shown, name] = await Promise.all([
    bubble.boundingBox(),
    reader.page.locator('#name-0').boundingBox(),
  ]);
  expect(Math.abs(shown.x + shown.width / 2 - name.x - name.width / 2)).toBeLessThan(10);
  expect(Math.abs(shown.y - name.y)).toBeLessThan(10);

  await openChat(reader);
  const lines = reader.page.locator('.log .line');
  const muteSender = reader.page.locator('omi-chat .people input');
  await muteSender.check();
  await say('Your turn');
  await expect(lines).toHaveCount(0);
  await muteSender.uncheck();
  await expect(lines).toHaveText([/நல்ல ஆட்டம்/, /உங்கள் முறை/]);

  // Typed lines use up the allowance, in one go so that a slow machine cannot outlast it.
  await openChat(sender);
  await sender.page.locator('omi-chat').evaluate((chat) => {
    for (const line of '12345') chat.room.intents.say(line);
    chat.shadowRoot.querySelector('.phrases button').click();
  });
  await expect(sender.page.getByRole('alert')).toHaveText('Too many messages. Wait a moment.');
});
