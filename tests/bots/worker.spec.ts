import { closeDialog, openSettings, option } from '../browser/page/steps.ts';
import { expect, playRound, test } from '../browser/support/fixtures.ts';

async function playExpert(player) {
  await player.open();
  await openSettings(player);
  await option(player, 'Bot level', 'Expert').check();
  await closeDialog(player);
  await player.playWithBots();
  return playRound([player]);
}

test('Expert answers from its worker, which is shown one hand at a time', async ({ player }) => {
  await player.context.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const traffic = (window.traffic = { views: [], answers: [] });
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.path?.[0] === 'think') {
        traffic.views.push(message.argumentList[0].value);
        this.addEventListener(
          'message',
          ({ data }) => data.id === message.id && traffic.answers.push(data.value),
        );
      }
      postMessage.call(this, message, transfer);
    };
  });
  const { plays } = await playExpert(player);
  const { views, answers } = await player.page.evaluate(() => window.traffic);
  expect(answers.filter(({ type }) => type === 'card').length).toBeGreaterThan(10);
  for (const view of views) {
    expect(Object.keys(view).sort()).toEqual(['carry', 'hand', 'round', 'rules', 'seat', 'target', 'tokens']);
    for (const card of view.hand) expect(plays).toContain(`${view.seat}:${card}`);
  }
});

test('a round against Expert is played out when its worker cannot be fetched', async ({ newPlayer }) => {
  const player = await newPlayer({ serviceWorkers: 'block' });
  let refused = 0;
  await player.context.route(/bot\.worker/, (route) => (refused++, route.abort()));
  const { plays } = await playExpert(player);
  expect(plays.split(' ')).toHaveLength(32);
  expect(refused).toBeGreaterThan(0);
});
