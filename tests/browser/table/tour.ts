import type { Page } from '@playwright/test';
import { expect } from '../support/fixtures.ts';
import { show } from './stage.ts';
import { VIEWS } from './views.ts';

/** Each sheet: the view that it opens from, and the selectors to press. These hold in every language. */
const SHEETS: [keyof typeof VIEWS, ...string[]][] = [
  ['lobby', '.setup > button'],
  ['lobby', 'omi-invitation .actions button:last-child'],
  ['friends', 'omi-chat button'],
  ['taken', '[aria-keyshortcuts="L"]'],
  ['taken', '.buttons > button', 'omi-table-sheet [aria-expanded]'],
  ['watching', '.watching'],
  ['friends', '.buttons > button', '.roster button'],
  ['result', '.checked'],
  ['sittingOut', '[aria-keyshortcuts="P"]'],
  ['taken', '[aria-keyshortcuts="P"]'],
];

/** Shows every view, and then opens every sheet. */
export async function eachScreen(page: Page, look: (name: string) => Promise<void>) {
  for (const [name, makeView] of Object.entries(VIEWS)) {
    await show(page, makeView());
    await look(name);
  }
  const dialogs = page.getByRole('dialog');
  for (const [name, ...presses] of SHEETS) {
    await show(page, VIEWS[name]());
    for (const selector of presses) await page.locator(selector).first().click();
    await dialogs.last().waitFor();
    await look(`${name}, ${presses.join(', ')}`);
    for (let open = await dialogs.count(); open > 0; open--) {
      await page.keyboard.press('Escape');
      await expect(dialogs).toHaveCount(open - 1);
    }
  }
}
