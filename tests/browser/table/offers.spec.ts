// What the table tells a player who is late, cut off, out of date or between matches, and which buttons it gives them.
import { bySeat } from '../../../src/rules/seats.ts';
import { expect, test } from '../support/fixtures.ts';
import { calls, show } from './stage.ts';
import { status } from './steps.ts';
import { changed, lobby, person, place, VIEWS } from './views.ts';

test.beforeEach(({ player }) => player.playWithBots());

test('each alert says what is wrong, and has only the buttons that can help', async ({ player }) => {
  const alerts = player.page.locator('omi-alerts .list');
  for (const [name, text, buttons] of [
    ['waiting', 'Nuwan is away. The table is waiting', ['Carry on']],
    ['countdown', 'A bot will play for them soon', ['Keep waiting', 'Carry on']],
    ['ask', 'Wait for them, or carry on', ['Keep waiting', 'Carry on']],
    ['tooFew', 'Too few are here to go on', ['Go on in a new room']],
    ['join', 'playing a different game', ['Join their game']],
    ['mustUpdate', 'needs a newer version of Omi', ['Reload', 'Go on in a new room']],
    ['outdated', 'Nuwan has an older version of Omi', []],
    ['catchingUp', 'may have lost its last moves', []],
  ] as const) {
    await show(player.page, VIEWS[name]());
    await expect(alerts, name).toContainText(text);
    await expect(alerts.locator('button:not(.icon)'), name).toHaveText([...buttons]);
  }
  await show(player.page, VIEWS.mustUpdate());
  await expect(alerts.locator('.alert')).toHaveCount(1);
  await show(player.page, VIEWS.catchingUp());
  await expect(status(player.page)).toHaveText('Catching up…');
  expect(await player.playable()).toEqual([]);

  await show(player.page, changed(VIEWS.ask(), { seat: null, hand: [] }));
  await expect(alerts).toContainText('Nuwan is not here');
  await expect(alerts.getByRole('button'), 'a watcher decides nothing').toHaveCount(0);
});

test('each offer has a button that sends its intent, and no button without the offer', async ({ player }) => {
  for (const [name, label, intent, isConfirmed] of [
    ['lobby', 'Start game', ['start']],
    ['lobby', 'Sit here (East)', ['sit', 3]],
    ['lobby', 'Swap seats with Wickramasena', ['sit', 1]],
    ['lobby', 'Free the seat of Wickramasena', ['remove', 1]],
    ['savedScore', 'Discard the score', ['discardScore'], true],
    ['fullLobby', 'Move my seat here', ['claim', 0], true],
    ['waiting', 'Carry on', ['carryOn']],
    ['join', 'Join their game', ['joinOthers']],
    ['over', 'Rematch', ['next']],
    ['over', 'Change partners', ['openLobby']],
  ] as const) {
    const view = VIEWS[name]();
    const button = player.page.getByRole('button', { name: label });
    await show(player.page, view);
    await button.first().click();
    if (isConfirmed) {
      expect(await calls(player.page), label).toEqual([]);
      await player.button('Confirm').click();
    }
    expect(await calls(player.page), label).toEqual([intent]);
    const places = bySeat((seat) => ({ ...view.table.places[seat], offers: [] }));
    await show(player.page, changed(view, { offers: [], places }));
    await expect(button, label).toHaveCount(0);
  }

  await show(player.page, VIEWS.tooFew());
  const fired = await player.table.evaluateHandle((table) => {
    const types: string[] = [];
    const note = (event: Event) => (types.push(event.type), event.stopImmediatePropagation());
    table.addEventListener('go-on-in-new-room', note, { capture: true });
    return types;
  });
  await player.button('Go on in a new room').click();
  expect(await fired.jsonValue()).toEqual(['go-on-in-new-room']);
});

test('a question is withdrawn when what it asks about is no longer offered', async ({ player }) => {
  await show(player.page, VIEWS.savedScore());
  await expect(player.page.getByText('Going on from a saved score of 6–4.')).toBeVisible();
  await player.button('Discard the score').click();
  await expect(player.page.getByText('from 0–0 for everyone')).toBeVisible();
  await show(player.page, VIEWS.lobby());
  await expect(player.page.getByRole('dialog')).toHaveCount(0);
  expect(await calls(player.page)).toEqual([]);
});

test('a visitor who has reached nobody is told so, and sees no seats', async ({ player }) => {
  await show(player.page, VIEWS.unreached());
  const screen = player.page.locator('omi-lobby');
  await expect(screen).toContainText('You have not reached anyone yet');
  await expect(screen.locator('button, input, .place')).toHaveCount(0);
  await expect(player.button('Players and rules')).toHaveCount(0);
  await expect(player.button('Check connection')).toBeVisible();
  await show(player.page, VIEWS.lobby());
  await expect(screen.locator('.place')).toHaveCount(4);
});

test('the lobby seats this player at the bottom and their partner opposite', async ({ player }) => {
  const names = ['Amaya', 'Bimal', 'Chathu', 'Dilan'];
  const places = bySeat((seat) => place({ person: person(names[seat]!, seat === 1 ? 'self' : 'direct') }));
  await show(player.page, lobby({ seat: 1, places }));
  const seatOf = (name: string) => player.page.locator('.place', { hasText: name });
  const [right, own, left, partner] = await Promise.all(
    names.map(async (name) => (await seatOf(name).locator('.avatar').boundingBox())!),
  );
  expect(partner!.x).toBeCloseTo(own!.x, 0);
  expect([partner!.y < left!.y, left!.y < own!.y]).toEqual([true, true]);
  expect([left!.x < own!.x, own!.x < right!.x]).toEqual([true, true]);
  await expect(seatOf('Partner')).toContainText('Dilan');
});
