import { readFileSync } from 'node:fs';
import { expect, Player, playRound } from '../support/fixtures.ts';
import { closeDialog, dropFile, openSettings } from './steps.ts';

const LONG_NAMES = ['WWWWWWWWWWWW', 'ශ්‍රීමතී කුමාරිහාමි', 'திருநாவுக்கரசு'];

/** Visits, on a phone, every screen but the table's own, which tests/browser/table covers. */
export async function tour(player: Player, look: (name: string, player: Player) => Promise<void>) {
  const { page } = player;
  const press = (name: string) => player.button(name).click();
  const at = async (name: string, text: string, viewer = player) => {
    await expect(viewer.page.getByText(text).filter({ visible: true }).first()).toBeVisible();
    await look(name, viewer);
  };
  const visit = async (button: string, text: string) => {
    await press(button);
    await at(button, text);
    await closeDialog(player);
  };

  await player.open({ room: 'k7mq-2xwd-9fhr-tb4nxyz' });
  await at('A doubtful name', 'looks mistyped');
  await player.playWithBots();
  await playRound([player]);
  await visit('Menu', 'New game');
  await press('Menu');
  await visit('New game', 'You will leave this table');
  await press('Menu');
  await openSettings(player);
  await press('Export');
  await press('No file? Copy the save as text');
  await at('The save as text', 'often cannot download');
  await page.keyboard.press('Escape');
  await closeDialog(player);
  await press('Review');
  await at('Review', 'With all cards open');
  await closeDialog(player);
  await press('Replay');
  await at('Replay', 'Trump');
  await press('Share this round');
  await at('Share this round', 'The link holds');
  await page.keyboard.press('Escape');
  await closeDialog(player);

  const second = await Player.create(player.context, player.base);
  await second.open({ room: player.room });
  await at('Second tab', 'open in another tab', second);
  await second.button('Play here instead').click();
  await second.waitFor({ phase: 'result' });
  await second.page.close();
  await at('Displaced', 'moved to another tab');

  await page.evaluate((others) => {
    const key = Object.keys(localStorage).find((each) => localStorage[each].includes('"stage":"lobby"'));
    localStorage[key] = JSON.stringify({
      ...JSON.parse(localStorage[key]),
      stage: 'playing',
      tokens: [14, 14],
      others,
    });
  }, LONG_NAMES);
  await press('Home');
  await at('Home', 'Games to resume');
  await page.getByRole('button', { name: /^Remove: With bots/ }).click();
  await at('Remove', 'cannot be resumed');
  await closeDialog(player);
  await visit('Language', 'English');
  await press('How to play');
  await page.getByText('Courts and the redeal').click();
  await at('How to play', 'A hand for half court');
  await closeDialog(player);
  await visit('Your record', 'Past matches');
  await press('Import a save');
  await at('Import', 'Choose a file');
  await closeDialog(player);
  for (const [name, file, text] of [
    ['A save', readFileSync('tests/fixtures/payas-round6.md', 'utf8'), 'Rounds played'],
    ['Not a save', 'Milk, rice, tea', 'Nothing was changed'],
  ]) {
    await dropFile(page, file);
    await at(name, text);
    await closeDialog(player);
  }
  await press('About');
  await at('About', 'model-translated');
  await visit('Licence', 'Libraries');
  await openSettings(player);
  await page.locator('summary').click();
  await at('Settings', 'Blind trump');
  await press('Reset everything');
  await at('Reset', 'cannot be undone');
  await press('Cancel');
  await visit('Keyboard shortcuts', 'Show this list');
  await openSettings(player);
  await visit('Check connection', 'All is well');
}
