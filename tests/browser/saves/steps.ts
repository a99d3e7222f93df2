import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator } from '@playwright/test';
import type { Player } from '../support/fixtures.ts';

export const fixturePath = (name: string): string =>
  fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
export const fixture = (name: string): string => readFileSync(fixturePath(name), 'utf8');

export const button = (within: Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export async function download(player: Player, from: Locator): Promise<{ name: string; text: string }> {
  const [file] = await Promise.all([player.page.waitForEvent('download'), from.click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

/** From Home, or with the import screen already open. Returns that screen. */
export async function pick(player: Player, name: string, content: string | Buffer): Promise<Locator> {
  const screen = player.page.locator('omi-import');
  if ((await screen.count()) === 0) await player.button('Import a save').click();
  const [chooser] = await Promise.all([
    player.page.waitForEvent('filechooser'),
    button(screen, 'Choose a file').click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  return screen;
}

export async function drop({ page }: Player, name: string, text: string): Promise<Locator> {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('omi-app', 'drop', { dataTransfer });
  return page.locator('omi-import');
}

/** The cards on a replay's board that match `selector`, sorted. */
export const cardsOn = (replay: Locator, selector: string): Promise<string[]> =>
  replay
    .locator(`.spot:is(${selector})`)
    .evaluateAll((spots) => spots.map((spot) => spot.dataset.spot).sort());

export const IN_TRICK = '.played, .winning';
export const IN_HAND = '.held, .barred';
