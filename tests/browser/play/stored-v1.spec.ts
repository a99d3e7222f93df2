import { readFileSync } from 'node:fs';
import { expect, playRound, test } from '../support/fixtures.ts';
import { gameOf } from './moments.ts';

// What two browsers held at version 1: both a shared game, and the first a solo game too. Never make it again.
const snapshot = JSON.parse(readFileSync(new URL('../../fixtures/storage-v1.json', import.meta.url), 'utf8'));

const restore = (newPlayer, server, stored) =>
  newPlayer({ storageState: { cookies: [], origins: [{ ...stored, origin: new URL(server.url).origin }] } });

test('a solo game stored by version 1 is listed, resumed and played on', async ({ newPlayer, server }) => {
  const player = await restore(newPlayer, server, snapshot.browsers[0]);
  await player.open();
  await expect(player.page.getByRole('button', { name: /^Remove:/ })).toHaveCount(2);
  await player.open({ room: snapshot.solo.room });
  await expect.poll(() => gameOf(player)).toEqual(snapshot.solo.game);
  await playRound([player]);
});

test('a shared game stored by version 1 is resumed, and shown to a newcomer', async ({
  newPlayer,
  server,
}) => {
  const { room, games } = snapshot.shared;
  const players = await Promise.all(snapshot.browsers.map((stored) => restore(newPlayer, server, stored)));
  await Promise.all(players.map((player) => player.open({ room })));
  await expect.poll(() => Promise.all(players.map(gameOf))).toEqual(games);
  const { plays, tokens } = await playRound(players);
  // Having no checkpoint, a newcomer has to verify and audit every stored round.
  const newcomer = await newPlayer();
  await newcomer.open({ room });
  await newcomer.waitFor({ plays, tokens });
});
