import { freePort } from '../browser/support/daemon.ts';
import { networkAddress, plainEnvironment, ROOT } from '../browser/support/server.ts';
import { cardsPlayed, expect, playRound, startGame, test } from './fixtures.ts';

test('the development server seats friends on the network, and keeps its hot reload', async ({
  run,
  newPlayers,
}) => {
  const port = await freePort();
  const env = { ...plainEnvironment(), PORT: String(port), OMI_STUN: 'none', NO_COLOR: '1' };
  await run([process.execPath, `${ROOT}node_modules/vite/bin/vite.js`, '--force'], /Network:/, {
    cwd: ROOT,
    env,
  });
  const players = await newPlayers(2, { base: `http://${networkAddress()}:${port}/` });
  const sockets = new Set<string>();
  players[0].page.on('websocket', (socket) =>
    socket.on('framereceived', () => sockets.add(new URL(socket.url()).pathname)),
  );
  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
  expect([...sockets].sort()).toEqual(['/', '/relay', '/signal']);
});
