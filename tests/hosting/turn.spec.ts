import type { Page } from '@playwright/test';
import { cardsPlayed, expect, playRound, startGame, test } from './fixtures.ts';

function keepPeers() {
  const peers: RTCPeerConnection[] = [];
  class Kept extends RTCPeerConnection {
    constructor(configuration?: RTCConfiguration) {
      super(configuration);
      peers.push(this);
    }
  }
  Object.assign(window, { peers, RTCPeerConnection: Kept });
}

/** The kind of this page's own address, on each of its open connections. */
const routes = (page: Page) =>
  page.evaluate(() =>
    (window as unknown as { peers: RTCPeerConnection[] }).peers
      .filter((peer) => peer.connectionState === 'connected')
      .map((peer) => peer.sctp?.transport.iceTransport.getSelectedCandidatePair()?.local.type),
  );

test('four people play a round with no way to each other but coturn', async ({
  coturn,
  serve,
  newPlayers,
}) => {
  const turn = ['--turn', `turn:${coturn.address}`, '--turn-secret', coturn.secret, '--turn-only'];
  const server = await serve([...turn, '--no-relay']);
  const players = await newPlayers(4, { base: server.url });
  await Promise.all(players.map(({ context }) => context.addInitScript(keepPeers)));
  await startGame(players);
  expect(cardsPlayed(await playRound(players))).toBe(32);
  for (const { page } of players) await expect.poll(() => routes(page)).toEqual(['relay', 'relay', 'relay']);
});
