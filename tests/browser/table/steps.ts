import type { Page } from '@playwright/test';
import { expect, type Player } from '../support/fixtures.ts';

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** The line above the hand. */
export const status = (page: Page) => page.locator('omi-table #status');

/** Waits for this player's turn, or the round's end. Returns the phase. */
export async function myTurn(player: Player) {
  const mine = player.table.locator(
    '[data-call], [data-zone="hand"] [aria-disabled="false"], omi-result section',
  );
  await mine.first().waitFor();
  return (await player.state()).phase;
}

/** Plays a whole round, making each move with `move`. Returns how many moves that took. */
export async function playRoundBy(player: Player, move: (phase: string, count: number) => Promise<void>) {
  let count = 0;
  for (let phase; (phase = await myTurn(player)) !== 'result'; count++) {
    const { trump, plays } = await player.state();
    await move(phase, count);
    await expect.poll(() => player.state(), { intervals: [20] }).not.toMatchObject({ trump, plays });
  }
  return count;
}
