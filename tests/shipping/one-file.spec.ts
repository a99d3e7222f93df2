import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { closeDialog, openSettings, option } from '../browser/page/steps.ts';
import { ROOT } from '../browser/support/server.ts';
import {
  cardsPlayed,
  expect,
  type Player,
  playRound,
  playUntil,
  test as hosting,
} from '../hosting/fixtures.ts';

const FILE = `${ROOT}dist/omi.html`;

/** Someone with no network, who has the file alone in a folder, under a name that a chat app gave it. */
const test = hosting.extend<{ owner: Player }>({
  owner: async ({ scratch, newPlayer }, use) => {
    const copy = join(scratch, 'DOC-0001 ඕමි #2 (1).html');
    copyFileSync(FILE, copy);
    const base = pathToFileURL(copy).href;
    const owner = await newPlayer({ base, offline: true });
    const requested: string[] = [];
    owner.context.on('request', (request) => requested.push(request.url()));
    await use(owner);
    expect(requested.filter((url) => !url.startsWith(base) && !/^(blob|data):/.test(url))).toEqual([]);
  },
});

test('the one file is under 1.5 MB', () => {
  expect(statSync(FILE).size).toBeLessThan(1_500_000);
});

test('the one file plays Expert, resumes after a reload and reviews the round', async ({ owner }) => {
  await owner.open();
  await openSettings(owner);
  await option(owner, 'Bot level', 'Expert').check();
  await closeDialog(owner);
  await owner.playWithBots();
  await playUntil([owner], (state) => cardsPlayed(state) > 4 && state.turn === state.seat);
  expect(owner.page.workers()).not.toEqual([]);
  const [hand, { plays }] = [await owner.hand(), await owner.state()];

  await owner.page.reload();
  await owner.waitFor({ plays });
  await expect.poll(() => owner.hand()).toEqual(hand);
  await owner.page.close();
  await owner.open();
  await owner.page.getByRole('button', { name: /^Resume/ }).click();
  await expect.poll(() => owner.hand()).toEqual(hand);

  await playRound([owner]);
  // Only the worker can review, where a bot would fall back on Hard unseen.
  await owner.button('Review').click();
  await expect(owner.page.getByText('On what could be known')).toBeVisible();
  await expect(owner.page.getByText('could not be')).toHaveCount(0);
});

for (const [name, code, font, letter] of [
  ['සිංහල', 'si', 'Sinhala', 'ඕ'],
  ['தமிழ்', 'ta', 'Tamil', 'ஓ'],
]) {
  test(`the one file holds ${font}, with its font`, async ({ owner }) => {
    await owner.open();
    await openSettings(owner);
    await option(owner, 'Language', name).check();
    await expect(owner.page.locator('html')).toHaveAttribute('lang', code);
    await owner.page.reload();
    await expect(owner.page.getByRole('heading', { level: 1 })).toContainText(letter);
    const faces = await owner.page.evaluate(
      async ([font, letter]) =>
        (await document.fonts.load(`1em "Noto Sans ${font} Variable"`, letter)).map(({ status }) => status),
      [font, letter],
    );
    expect(faces).toEqual(['loaded']);
  });
}

test('the one file holds the licences of its libraries', async ({ owner }) => {
  await owner.open();
  await owner.button('About').click();
  await owner.button('Licence').click();
  const opened = owner.context.waitForEvent('page');
  await owner.page.getByRole('link', { name: /licences in full/ }).click();
  await expect((await opened).locator('body')).toContainText(/yjs[^]*Permission is hereby granted/);
});
