// Voice among friends who have no server of their own.
import { expectAllToHearEachOther, joinVoice, withTone } from '../voice/fixtures.ts';
import { WITH_FAKE_MICROPHONE } from '../voice/tones.ts';
import { expect, gather, test } from './fixtures.ts';

test.use({ launchOptions: WITH_FAKE_MICROPHONE });

test('on a static host voice is fetched on joining, and adds no Nostr event and no record', async ({
  newRelay,
  visitors,
}) => {
  const relay = await newRelay();
  const players = await Promise.all((await visitors(2, [relay])).map(withTone));
  const [host] = players;
  await gather(players);
  // With no turn timer, a table that waits for a person writes nothing.
  await host.table.evaluate(({ room }) =>
    room.intents.configure({ ...room.view.table.nextSettings, timer: 0 }),
  );
  await host.button('Start game').click();
  await Promise.all(players.map((player) => player.waitFor({ phase: /trump|play/, turn: /0|1/ })));

  const traces = async () => ({
    events: relay.events.length,
    records: await host.table.evaluate(({ room }) => [...room.table.env.map.keys()].sort()),
    hasVoiceCode: await host.page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('voice-mesh')),
    ),
  });
  const before = await traces();
  expect(before.hasVoiceCode).toBe(false);
  await joinVoice(...players);
  await expectAllToHearEachOther(players);
  expect(await traces()).toEqual({ ...before, hasVoiceCode: true });
});
