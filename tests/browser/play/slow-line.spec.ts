import { onSlowLine } from '../../bench/pages.ts';
import { expect, playRound, startGame, test } from '../support/fixtures.ts';

test('on a slow line a newcomer sees progress, and never an empty lobby, by WebRTC or by the relay', async ({
  newPlayer,
  newPlayers,
}) => {
  const players = await newPlayers(2);
  const room = await startGame(players);
  const { plays } = await playRound(players);
  // Makes the room several pieces long.
  await players[0].table.evaluate(({ room }) => {
    for (let line = 0; line < 150; line++) room.table.writer.note({ kind: 'chat', text: 'ඔමි '.repeat(50) });
  });
  for (const only of ['webrtc', 'relay']) {
    const newcomer = await newPlayer();
    await onSlowLine(newcomer, only);
    await newcomer.open({ room });
    const bar = newcomer.page.getByRole('progressbar', { name: 'Opening the table' });
    const share = () => bar.evaluateAll(([element]) => element?.value ?? 0);
    await expect.poll(share, { intervals: [100] }).toBeGreaterThan(0.5);
    await expect(newcomer.button('Start game')).toHaveCount(0);
    await newcomer.waitFor({ plays });
    await expect(bar).toHaveCount(0);
    await newcomer.page.close();
  }
});
