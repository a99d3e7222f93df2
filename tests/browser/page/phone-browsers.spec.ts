import { cardsPlayed, expect, playRound, playUntil, test } from '../support/fixtures.ts';
import { dialog, openSettings } from './steps.ts';

/** Runs in the page: puts each text in capitals, in the way that Chrome's translator replaces text. */
function translate(root = document.body) {
  for (const node of [...root.childNodes]) {
    if (node instanceof Text && node.data.trim()) {
      const font = Object.assign(document.createElement('font'), { textContent: node.data.toUpperCase() });
      node.before(font);
      node.remove();
    } else if (node instanceof HTMLElement && !node.matches('font, style, textarea, omi-card')) {
      translate(node);
      if (node.shadowRoot) translate(node.shadowRoot);
    }
  }
}

test('under a page translator, text goes on changing', async ({ player }) => {
  const { page } = player;
  const translatePage = () => page.evaluate(`(${translate})()`);
  await player.playWithBots();
  const status = player.table.locator('#status');
  const asked = await status.innerText();
  await translatePage();
  await expect(status).toHaveText(asked.toUpperCase());
  await player.table.locator('[data-call="S"]').click();
  await expect(status).toContainText('Your turn');
  await expect(status).not.toContainText(asked.toUpperCase());
  await translatePage();
  await playUntil([player], (state) => cardsPlayed(state) === 32 && state.phase === 'result');

  await player.button('Replay').click();
  const caption = page.locator('omi-analysis .caption');
  const seen = new Set();
  for (let step = 0; step < 3; step++) {
    await caption.waitFor();
    await translatePage();
    await player.button('Next card').click();
    await expect(caption).toHaveText(/[a-z]/);
    seen.add(await caption.innerText());
  }
  expect(seen.size).toBe(3);
});

test("Android's forced dark mode leaves the cards as they are", async ({ newPlayer }) => {
  // The phone is set to dark, and the player has picked the light theme.
  const player = await newPlayer({ colorScheme: 'dark' });
  await player.playWithBots();
  await player.button('Switch theme').click();
  const session = await player.context.newCDPSession(player.page);
  const card = player.table.locator('[data-zone="hand"] omi-card').last();
  const brightness = async (part = card) =>
    player.page.evaluate(
      async (bytes) => {
        const canvas = new OffscreenCanvas(64, 64).getContext('2d');
        canvas.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0, 64, 64);
        return (
          canvas
            .getImageData(0, 0, 64, 64)
            .data.reduce((sum, value, at) => sum + (at % 4 < 3 ? value : 0), 0) /
          (64 * 64 * 3)
        );
      },
      [...(await part.screenshot())],
    );
  await session.send('Emulation.setAutoDarkModeOverride', { enabled: true });
  expect(await brightness()).toBeGreaterThan(150);

  const bar = player.table.locator('.bar');
  expect(await brightness(bar)).toBeGreaterThan(150);

  // Some apps' browsers darken a page whatever it asks for. The bar shows that the mode is really on.
  await player.page.evaluate(() => (document.documentElement.style.colorScheme = 'light'));
  expect(await brightness(bar)).toBeLessThan(150);
  expect(await brightness()).toBeGreaterThan(150);
});

test('inside a chat app, a save is copied as text, and can be pasted back', async ({ newPlayer }) => {
  const player = await newPlayer({
    userAgent: 'Mozilla/5.0 (Linux; Android 9; SM-J730F; wv) Chrome/97.0 Mobile Safari/537.36',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const { page } = player;
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await player.playWithBots();
  const { tokens } = await playRound([player]);
  const { room } = player;
  await player.button('Save').click();
  await player.button('Copy the save').click();
  await player.button('Copied').waitFor();
  await page.evaluate(() => history.back());
  await expect(dialog(player, 'Keep this save')).toHaveCount(0);
  expect(downloads).toEqual([]);

  await openSettings(player);
  await player.button('Import a save').click();
  await page.getByLabel('Or paste a save').press('ControlOrMeta+v');
  await player.button('Play with bots').click();
  await expect.poll(() => player.room).not.toBe(room);
  await player.waitFor({ round: '2', tokens });
});

test('Safari is warned of its week-long storage, and other browsers are not', async ({ newPlayers }) => {
  const [safari, chrome] = await newPlayers(2);
  await safari.context.addInitScript(() =>
    Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' }),
  );
  for (const [room, player] of Object.entries({ safari, chrome })) {
    await player.open({ room });
    await player.button('Start game').click();
    await player.waitFor({ phase: /trump|play/ });
    await player.page.goBack();
    await player.page.getByText('Games to resume').waitFor();
    await expect(player.page.getByText('after a week without a visit')).toHaveCount(
      Number(player === safari),
    );
  }
});
