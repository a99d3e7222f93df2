import { PRESETS } from '../../../src/rules/rules.ts';
import { expect, test } from '../support/fixtures.ts';
import { changed, following, person, place, VIEWS, shared, solo } from './views.ts';
import { calls, refuseChat, show } from './stage.ts';
import { status } from './steps.ts';

test.beforeEach(({ player }) => player.playWithBots());

test('the hand has trumps last, and a card that cannot be played says why', async ({ player }) => {
  const { page } = player;
  for (const [view, why] of [
    [solo(0), 'Trump must be chosen first.'],
    [solo(2), 'It is not your turn yet.'],
    [following(), 'You must follow suit: play Hearts.'],
  ] as const) {
    await show(page, view);
    await player.card('9S').click({ force: true });
    await expect(status(page).getByRole('status')).toHaveText(why);
  }
  expect(await player.hand()).toEqual(['AH', 'KH', 'TH', 'QC', '7C', 'JD', 'AS', '9S']);
  expect(await player.playable()).toEqual(['AH', 'KH', 'TH']);
  await expect(player.card('9S')).toHaveAccessibleName('9 of Spades, trump');
  await expect(player.card('KH')).toHaveAttribute('aria-keyshortcuts', '2');
  await player.card('KH').click();
  expect(await calls(page)).toEqual([['act', { type: 'card', seat: 0, card: 'KH' }]]);
});

test('a turn that begins with the focus on an unplayable card moves it to a playable one', async ({
  player,
}) => {
  await show(player.page, solo(3, { caller: 1 }));
  await player.page.keyboard.press('ArrowLeft');
  await expect(player.card('9S')).toBeFocused();
  await show(player.page, following());
  await expect(player.card('AH')).toBeFocused();
});

test('seats follow the direction of play, and the dealer is marked', async ({ player }) => {
  const plate = (side: string) => player.table.locator(`.seat.${side}`);
  await show(player.page, shared(solo(0)));
  await expect(plate('west')).toHaveText(/Wickramasena\s+direct\s+Dealer/);
  await expect(plate('north')).toHaveText(/පෙරේරා\s+Partner\s+relayed/);
  await show(player.page, shared(solo(0, { rules: PRESETS.traditional })));
  await expect(plate('east')).toContainText('Wickramasena');
  await expect(plate('west')).toHaveText(/Laddu\s+Bot\s+Dealer/);
});

test('each question to the table is answered with its own intent', async ({ player }) => {
  const [move] = VIEWS.moving().table.moves;
  const steps = [
    ['announce', ['Announce Kapothi'], ['act', { type: 'announce', seat: 0, yes: true }]],
    ['announce', ['Play on'], ['act', { type: 'announce', seat: 0, yes: false }]],
    ['countdown', ['Keep waiting'], ['keepWaiting']],
    ['ask', ['Carry on'], ['carryOn']],
    ['redeal', ['Redeal'], ['redeal']],
    ['moving', ['Approve'], ['approve', move]],
    ['lobby', ['Free the seat of Wickramasena'], ['remove', 1]],
    ['lobby', ['Swap seats with මල්ෂානි පෙරේරා'], ['sit', 2]],
    ['over', ['Rematch'], ['next']],
    ['watching', ['Watching. Ask for a seat', 'Take this seat'], ['sit', 3]],
    ['watching', ['Move my seat here', 'Confirm'], ['claim', 0]],
    ['friends', ['Give seat to a bot', 'Confirm'], ['remove', 1]],
  ] as const;
  for (const [name, buttons, intent] of steps) {
    await show(player.page, VIEWS[name]());
    for (const label of buttons) await player.button(label).first().click();
    expect(await calls(player.page), name).toEqual([intent]);
  }
  await expect(player.page.getByRole('listitem').filter({ hasText: 'Bot, Medium' })).toContainText(
    'your device holds this hand',
  );
  await player.button('Leave for good').click();
  await player.button('Confirm').click();
  await expect(player.button('Play with bots')).toBeVisible();
});

test('troubles are told with their cause', async ({ player }) => {
  const { page } = player;
  const alerts = page.locator('omi-alerts .list');
  const down = { relay: 'down', signalling: 'down', peers: 0 } as const;
  for (const [connection, text] of [
    [{ ...down, online: false }, 'This device is offline'],
    [down, 'The server cannot be reached'],
    [{ relay: 'off', blocked: true }, 'This network blocks direct connections'],
    [{ relay: 'off', signalling: 'off', peers: 0 }, 'only for games with bots'],
    [{ ...down, configError: 'iceServers is not a list' }, 'iceServers is not a list'],
  ] as const) {
    await show(page, shared(solo(2), {}, connection));
    await expect(alerts).toContainText(text);
  }
  await show(page, shared(solo(2), {}, { ...down, peers: 2 }));
  await expect(alerts).toHaveText('');

  await show(page, VIEWS.unsaved());
  await expect(alerts).toContainText('not being saved');
  await player.button('Dismiss').click();
  await expect(alerts).toHaveText('');

  const notice = { id: 'n', kind: 'two-moves', name: 'Nuwan', seat: 1 } as const;
  const again = { ...notice, id: 'again' };
  await show(page, shared(solo(2), { notices: [notice, again] }));
  await expect(alerts).toContainText('Nuwan signed two different moves');
  await player.button('Dismiss').click();
  expect(await calls(page)).toEqual([
    ['dismiss', notice],
    ['dismiss', again],
  ]);

  await show(page, VIEWS.cheat());
  await expect(page.getByText('Wickramasena did not follow suit')).toBeVisible();

  await show(page, VIEWS.cutOff());
  await expect(alerts).toContainText('You are cut off');
  await player.button('Check connection').click();
  await expect(page.getByRole('dialog', { name: 'Check connection' })).toBeVisible();
});

test('a move that nobody has received is shown as pending', async ({ player }) => {
  const { page } = player;
  await show(page, shared(solo(2), { unreceived: 1 }));
  await expect(page.getByRole('img', { name: 'You: King of Hearts' })).toHaveAttribute('data-pending');
  await expect(status(page)).toHaveText('Move not yet received');
  await show(page, shared(solo(2)));
  await expect(page.locator('[data-pending]')).toHaveCount(0);
});

test('markup in a name or a message stays text', async ({ player }) => {
  const { page } = player;
  const from = person('<i>Kavi</i>', 'direct');
  const text = '<img src=x onerror=alert(1)>';
  const view = shared(following());
  const places = view.table.places.with(1, place({ person: from })) as never;
  await show(page, changed(view, { places }));
  await show(page, changed(view, { places, chat: [{ id: '1', from, seat: 1, text }] }));
  await expect(page.locator('.seat.west b')).toHaveText(from.name);
  await player.button('Chat, 1 unread').click();
  await expect(page.getByRole('log', { name: 'Messages' })).toHaveText(`${from.name} ${text}`);
  await expect(player.table.locator('i, img')).toHaveCount(0);
});

test('a message turned down by the rate limit is kept, with the reason', async ({ player }) => {
  const { page } = player;
  await show(page, VIEWS.friends());
  await refuseChat(page);
  await player.button('Chat').click();
  const field = page.getByRole('textbox', { name: 'Message' });
  await field.pressSequentially('1 more');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Too many messages. Wait a moment.');
  await expect(field).toHaveValue('1 more');
  expect(await calls(page)).toEqual([['say', '1 more']]);
});
