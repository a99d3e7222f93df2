import { PRESETS } from '../../../src/rules/rules.ts';
import { replayFragment } from '../../../src/saves/replay-link.ts';
import { playMatch, saveOf } from '../../saves/matches.ts';
import { FULL_COURT_MADE } from '../../ui/court-rounds.ts';
import { expect, test } from '../support/fixtures.ts';
import { button, cardsOn, IN_TRICK, pick } from './steps.ts';

test('a link to a full court is replayed and reviewed', async ({ newPlayer }) => {
  const player = await newPlayer({ viewport: { width: 360, height: 640 } });
  await player.page.goto(player.base + replayFragment({ open: FULL_COURT_MADE, seat: 0 }));
  const replay = player.page.locator('omi-replay');
  await expect(replay.getByRole('status')).toHaveText('West called Hearts, and plays alone.');
  await expect(replay.locator('.plate', { hasText: 'Sits out' })).toContainText('East');
  await expect(replay.getByRole('listitem').getByRole('button')).toHaveCount(24);
  await button(replay, 'South: King of Spades').click();
  await expect.poll(() => cardsOn(replay, IN_TRICK)).toEqual(['KD', 'KH', 'KS']);

  await button(replay, 'Review').click();
  await expect(replay).toContainText('With best play on both sides, the court is made.');
  await replay.getByLabel('Player reviewed').selectOption({ label: 'East' });
  await expect(replay).toContainText('This player sat out');
});

test('a save with courts names them, their declarers and their rule', async ({ player }) => {
  const match = playMatch({ rules: { ...PRESETS.payas, fullCourt: true }, rounds: 3, target: 15 });
  const { result, open } = match.history.find((round) => round.result.mark === 'failed-full-court');
  await player.open();
  const screen = await pick(player, 'save.md', saveOf(match).text);
  const row = screen.getByRole('row').filter({ has: player.button(`Replay round ${result.number}`) });
  await expect(row).toContainText('Failed full court');
  const declarer = await row.locator('bdi').innerText();
  await expect(screen).toContainText('A defender may take two cards from their partner');

  await player.button(`Replay round ${result.number}`).click();
  await expect(screen.locator('.caption')).toContainText(`${declarer} called`);
  await player.button('To the end').click();
  await expect(screen.locator('.caption')).toContainText('so the court fails');
  await expect
    .poll(() => cardsOn(screen, IN_TRICK))
    .toEqual(
      open.actions
        .slice(-3)
        .map(({ card }) => card)
        .sort(),
    );
});
