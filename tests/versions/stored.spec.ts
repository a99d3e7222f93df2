// What browsers and the relay stored in each format of record opens whole. A released fixture is never made again.
import { cpSync, readFileSync } from 'node:fs';
import { readSave } from '../../src/saves/read-save.ts';
import { gameOf } from '../browser/play/moments.ts';
import { roundsStoredBy } from '../browser/play/storage.ts';
import { button, download } from '../browser/saves/steps.ts';
import { expect, playRound, test } from './fixtures.ts';

const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url);

const storageIn = (format) => JSON.parse(readFileSync(fixture(`storage-v${format}.json`), 'utf8'));

const restore = (newPlayer, server, stored) =>
  newPlayer({
    base: server.url,
    storageState: { cookies: [], origins: [{ ...stored, origin: new URL(server.url).origin }] },
  });

for (const format of [1, 2]) {
  // Two browsers, both in the third round of a shared game. The first has a solo game too. In format 2 the
  // rounds before were full courts, and the first browser also has pass and play and a finished match.
  const { browsers, solo, shared, passAndPlay } = storageIn(format);

  test(`a solo game stored in format ${format} is listed, resumed and played on`, async ({
    newPlayer,
    server,
  }) => {
    const player = await restore(newPlayer, server, browsers[0]);
    await player.open();
    await expect(player.page.getByRole('button', { name: /^Remove:/ })).toHaveCount(passAndPlay ? 3 : 2);
    await player.open({ room: solo.room });
    await expect.poll(() => gameOf(player)).toEqual(solo.game);
    await playRound([player]);
  });

  test(`a shared game stored in format ${format} is resumed, trimmed, and shown to a newcomer`, async ({
    newPlayer,
    server,
  }) => {
    const { room, games } = shared;
    const players = await Promise.all(browsers.map((stored) => restore(newPlayer, server, stored)));
    await Promise.all(players.map((player) => player.open({ room })));
    await expect.poll(() => Promise.all(players.map(gameOf))).toEqual(games);
    const { plays, tokens } = await playRound(players);
    for (const player of players) await expect.poll(() => roundsStoredBy(player)).toEqual([3]);
    const newcomer = await newPlayer();
    await newcomer.open({ room });
    await newcomer.waitFor({ plays, tokens });
    await expect(newcomer.page.getByRole('button', { name: 'Replay round' })).toHaveCount(3);
  });

  test(`the relay's file of a format-${format} game gives a player who has only their key their seat and hand`, async ({
    newPlayer,
    scratch,
    serve,
  }) => {
    // The `--data` folder of a server that relayed the shared game.
    cpSync(fixture(`relay-v${format}`), scratch, { recursive: true });
    const server = await serve(['--data', scratch]);
    const keys = browsers[1].localStorage.filter(({ name }) => name.startsWith('omi:identity:'));
    const player = await restore(newPlayer, server, { localStorage: keys });
    await player.open({ room: shared.room });
    await expect.poll(() => gameOf(player)).toEqual(shared.games[1]);
  });
}

test('pass and play stored in format 2 resumes behind its curtain', async ({ newPlayer, server }) => {
  const { browsers, passAndPlay } = storageIn(2);
  const player = await restore(newPlayer, server, browsers[0]);
  await player.open({ room: passAndPlay.room });
  await player.button('Show my cards').click();
  await expect.poll(() => gameOf(player)).toEqual(passAndPlay.game);
});

test('the kept save of a finished match is downloaded from the record', async ({ newPlayer, server }) => {
  const player = await restore(newPlayer, server, storageIn(2).browsers[0]);
  await player.open();
  await player.button('Your record').click();
  const record = player.page.locator('omi-record');
  await record.getByRole('button', { name: '5–3 Won Easy' }).click();
  const { save } = readSave(Buffer.from((await download(player, button(record, 'Save'))).text));
  expect([save.score.tokens, save.replays.size]).toEqual([[5, 3], 5]);
});
