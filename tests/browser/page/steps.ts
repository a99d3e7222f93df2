import type { Page } from '@playwright/test';
import { expect, type Player } from '../support/fixtures.ts';

export const dialog = ({ page }: Player, name: string) => page.getByRole('dialog', { name, exact: true });

export const option = ({ page }: Player, group: string, name: string | RegExp) =>
  page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name }).last();

export async function openSettings(player: Player) {
  await player.button('Settings').click();
  await dialog(player, 'Settings').waitFor();
}

/** Closes the only dialog, and waits until the browser has taken its entry off the history. */
export async function closeDialog({ page }: Player) {
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.waitForFunction(() => !history.state?.dialog);
}

export async function dropFile(page: Page, text: string) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'omi.md'));
    return transfer;
  }, text);
  await page.locator('body').dispatchEvent('drop', { dataTransfer });
}

export const readyForOffline = ({ page }: Player) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
