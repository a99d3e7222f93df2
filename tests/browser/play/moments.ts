import { cardsPlayed, expect, playUntil } from '../support/fixtures.ts';

/** Plays on until it is `player`'s turn in the middle of a trick. */
export async function toMidTrick(players, player) {
  const isDue = (state) => state.phase === 'play' && cardsPlayed(state) > 4 && cardsPlayed(state) % 4 > 0;
  await player.waitFor({ seat: /\d/ });
  const { seat } = await player.state();
  await playUntil(players, (state) => isDue(state) && state.turn === seat);
}

/** What a reload must not change. */
export async function gameOf(player) {
  const { phase, seat, round, caller, turn, trump, plays, tokens } = await player.state();
  return { phase, seat, round, caller, turn, trump, plays, tokens, hand: (await player.hand()).sort() };
}

export async function reloadsToSameGame(player) {
  const before = await gameOf(player);
  expect(before.hand).not.toEqual([]);
  await player.page.reload();
  await expect.poll(() => gameOf(player)).toEqual(before);
}

/** Stops a page's scripts without a word to anyone, as a phone does. Returns the way to wake it. */
export async function freeze({ context, page }) {
  const session = await context.newCDPSession(page);
  await session.send('Debugger.enable');
  await session.send('Debugger.pause');
  return () => session.send('Debugger.disable');
}

/** What all who are at one table must see alike. */
export async function publicGameOf(player) {
  const { phase, round, caller, turn, trump, plays, tokens } = await player.state();
  return { phase, round, caller, turn, trump, plays, tokens };
}

/** Fails if any of these pages accuses someone, or says that the game was changed. Such notices stay until dismissed. */
export async function expectNoUpset(players) {
  const upset =
    /taken back|dealt again|two different moves|given to a bot|did not follow|not dealt|tampered|protested/;
  for (const { page } of players) expect(await page.getByText(upset).allInnerTexts()).toEqual([]);
}

/** Makes the next table that this player sets up play to the lowest target. */
export const preferShortMatch = ({ context }) =>
  context.addInitScript(() => {
    if (location.origin !== 'null') localStorage['omi:settings'] ??= '{"version":1,"table":{"target":5}}';
  });
