import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../src/rules/rules.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { Phone } from '../sim/phone.ts';
import { SimRoom, startedRoom } from '../sim/room.ts';

const names = ({ view }) => view.places.map(({ person }) => person?.name ?? '-').join(' ');

describe('the lobby', () => {
  async function lobby(people) {
    const room = new SimRoom(1);
    for (let count = 0; count < people; count++) await room.join();
    await room.world.pass(5000);
    return room;
  }

  test('seats people as they come, whatever their clocks say, and a fifth watches', async () => {
    const { phones } = await lobby(5);
    expect(phones.map(({ view }) => view.seat)).toEqual([0, 1, 2, 3, null]);
    expect(phones.map(({ view }) => view.host)).toEqual([0, 0, 0, 0, 0]);
    expect(phones[1].view.watchers.map(({ name }) => name)).toEqual(['P4']);
  });

  test('gives four who come at one instant four seats', async () => {
    const room = new SimRoom(2);
    room.phones = ['A', 'B', 'C', 'D'].map((name) => new Phone(room, name).open());
    await room.world.pass(5000);
    expect(room.phones.map(({ view }) => view.seat).sort()).toEqual([0, 1, 2, 3]);
    expect(new Set(room.phones.map(names)).size).toBe(1);
  });

  test('lets people swap, and gives a freed seat to the watcher', async () => {
    const { phones, world } = await lobby(5);
    phones[1].intents.sit(2);
    await world.pass(500);
    phones[3].intents.leave();
    await world.pass(500);
    expect(names(phones[0])).toBe('P0 P2 P1 P4');
  });

  test('makes one match of two starts at once', async () => {
    const room = await lobby(3);
    room.phones[1].intents.start();
    room.phones[2].intents.start();
    await room.until(() => room.phones.every(({ view }) => view.phase === 'trump') && room.agrees());
    expect(room.phones.map(({ view }) => view.seat)).toEqual([0, 1, 2]);
  });

  test("ignores a watcher's start and settings", async () => {
    const { phones, world } = await lobby(5);
    phones[4].intents.start();
    phones[4].table.writer.note({
      kind: 'setup',
      setup: { settings: { ...DEFAULT_SETTINGS, target: 5 }, from: null },
    });
    await world.pass(1000);
    expect([phones[0].view.phase, phones[0].view.settings.target]).toEqual(['lobby', 10]);
  });

  test('keeps a saved score when the settings change', async () => {
    const room = await lobby(2);
    const from = { number: 6, caller: 1, tokens: [4, 1], carry: 1, results: [] };
    room.phones[0].intents.configure(DEFAULT_SETTINGS, from);
    await room.world.pass(500);
    room.phones[1].intents.configure({ ...DEFAULT_SETTINGS, rules: PRESETS.traditional });
    room.phones[1].intents.start();
    await room.until(() => room.phones[0].view.phase === 'trump');
    expect(room.phones[0].view.match).toMatchObject({ ...from, rules: PRESETS.traditional });
  });
});

describe('during a match', () => {
  const inRound =
    (room, number, phones = room.open) =>
    () =>
      phones.every(({ view }) => view.number === number && view.phase === 'play');

  test("a latecomer watches with no hand, then has a bot's seat from the next round", async () => {
    const room = await startedRoom(1);
    const late = await room.join('Late');
    await room.until(() => room.phones[0].view.places[1].next?.name === 'Late');
    expect(late.view).toMatchObject({ seat: null, hand: [], asking: 'seat' });
    await room.play(inRound(room, 2));
    const { seat, hand, round, places } = late.view;
    const played = round.plays.filter((play) => play.seat === seat);
    expect([seat, hand.length + played.length, places[1].heldBy]).toEqual([1, 8, null]);
  });

  test("one player's Next round leaves the result on the other's screen", async () => {
    const room = await startedRoom(2);
    const [quick, slow] = room.phones;
    await room.play(() => room.phones.some(({ view }) => view.phase === 'result'));
    await room.world.pass(3000);
    quick.intents.next();
    await room.until(() => slow.view.awaited, 1000);
    await room.world.pass(1000);
    expect([quick.view.phase, quick.view.places[1].reading, slow.view.phase]).toEqual([
      'trump',
      true,
      'result',
    ]);
    slow.intents.next();
    expect([slow.view.phase, slow.view.hand.length]).toEqual(['trump', 4]);
  });

  test('a rematch starts from nothing with the new settings, which the running match ignores', async () => {
    const room = await startedRoom(1);
    const [phone] = room.phones;
    phone.intents.configure({ ...DEFAULT_SETTINGS, target: 15 });
    await room.play(() => phone.view.phase === 'over');
    const { matchId, match } = phone.view;
    expect(match.target).toBe(5);
    phone.intents.next();
    await room.until(() => phone.view.phase === 'trump');
    expect(phone.view).toMatchObject({ number: 1, history: [], match: { target: 15, tokens: [0, 0] } });
    expect(phone.view.matchId).not.toBe(matchId);
  });

  test('someone who leaves for good is replaced at once', async () => {
    const room = await startedRoom(3);
    room.phones[0].intents.leave();
    await room.world.pass(300);
    room.phones[0].close();
    await room.until(() => room.phones[1].view.round.trump !== null, 4000);
    await room.play(inRound(room, 2));
    expect(names(room.phones[1])).toBe('- P1 P2 -');
  });

  test('the host can remove a player, who is told and cannot sit again in that match', async () => {
    const room = await startedRoom(3);
    const [host, other, unwanted] = room.phones;
    other.intents.remove(0);
    host.intents.remove(2);
    await room.world.pass(1000);
    unwanted.intents.sit(2);
    await room.play(inRound(room, 2));
    expect(names(other)).toBe('P0 P1 - -');
    expect(unwanted.notices.map(({ kind }) => kind)).toContain('removed');
  });

  test.each([
    ['its owner approves', 1, [0], false],
    ['two others approve while its owner is away', 4, [1, 2], true],
  ])('a seat moves to another device in mid-round when %s', async (_, people, approvers, isAway) => {
    const room = await startedRoom(people);
    const [old] = room.phones;
    await room.play(() => old.view.round.plays.length >= 4 && old.view.legal.length > 0);
    const { hand } = old.view;
    const moved = await room.join('Moved');
    await room.world.pass(2000);
    if (isAway) old.close();
    moved.intents.claim(0);
    for (const index of approvers) {
      await room.world.pass(1000);
      expect(moved.view.seat).toBeNull();
      room.phones[index].intents.approve(room.phones[index].view.moves[0]);
    }
    await room.until(() => moved.view.legal.length > 0, 3000);
    expect([moved.view.seat, moved.view.hand]).toEqual([0, hand]);
    if (!isAway)
      await room.until(() => old.view.seat === null && old.view.notices[0]?.kind === 'seat-moved', 1000);
    await room.play(inRound(room, 2));
    expect(moved.view.history[0].fault).toBeNull();
    expect(moved.view.places.filter(({ person }) => person)).toHaveLength(people);
  });

  test('chat reaches everyone as plain text, five lines in ten seconds', async () => {
    const { phones, world } = await startedRoom(2);
    const said = ['<b>1</b>', '  ', '2\u202e', '3', '4', '5', '6'].map((text) => phones[0].intents.say(text));
    await world.pass(10_000);
    expect([...said, phones[0].intents.say('7')]).toEqual([true, false, true, true, true, true, false, true]);
    expect(phones[1].view.chat.map(({ text }) => text)).toEqual(['<b>1</b>', '2', '3', '4', '5']);
  });
});
