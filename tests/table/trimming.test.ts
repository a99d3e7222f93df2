import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { signerFor } from '../../src/deal/signature.ts';
import { entryFor, roundOfKey } from '../../src/table/protocol/records.ts';
import { digestOf, recapOf, stateFromRecap } from '../../src/table/trimming/recap.ts';
import { COURT_RULES } from '../sim/buttons.ts';
import { CHEATS } from '../sim/cheats.ts';
import { Phone, ROOM } from '../sim/phone.ts';
import { SimRoom, startedRoom } from '../sim/room.ts';

const LONG = { target: 30, timer: 0 };
const roundsHeld = ({ map }) => [...new Set([...map.keys()].map(roundOfKey))].sort((a, b) => a - b);
const bytesOf = (doc) => Y.encodeStateAsUpdate(doc).length;
const sheet = ({ view }) => ({
  match: view.match,
  history: view.history.map((row) => ({ ...row, seat: null })),
});

/** Plays to the first call of a round, and waits for the trim. */
async function playTo(room, number, phones = room.open) {
  await room.play(() => phones.some(({ view }) => view.history.length === number - 1), phones);
  await room.world.pass(1000);
  for (const { intents } of phones) intents.next();
  await room.world.pass(6000);
}

async function playMatches(room, count, phones = room.open) {
  for (let match = 0; match < count; match++) {
    await room.play(() => phones.every(({ view }) => view.phase === 'over'), phones);
    await room.world.pass(1000);
    for (const phone of phones) phone.intents.next();
    await room.until(() => phones.every(({ view }) => view.phase !== 'over'));
  }
}

describe('a room keeps its last two rounds', () => {
  test('on every device and on the relay, and a newcomer gets the whole score sheet', async () => {
    const room = await startedRoom(4, { relay: true, settings: { ...LONG, rules: COURT_RULES } });
    await playTo(room, 6);
    const { serial } = room.phones[0].state;
    for (const phone of room.phones) expect(roundsHeld(phone).at(1)).toBeGreaterThan(serial - 3);
    expect([...room.wires.relay.doc.getMap('table').keys()].sort()).toEqual(
      [...room.phones[0].map.keys()].sort(),
    );

    const newcomer = await room.join();
    await room.world.pass(2000);
    expect(newcomer.log.join()).toContain('went on from a recap');
    expect(sheet(newcomer)).toEqual(sheet(room.phones[0]));
    expect(newcomer.view.history).toHaveLength(5);
  });

  test('so that it is no larger after twelve matches than after two', async () => {
    const room = await startedRoom(2, { relay: true, settings: { target: 1 } });
    const [phone] = room.phones;
    const sizes = async () => {
      await room.world.pass(6000);
      return [bytesOf(phone.page.doc), bytesOf(room.wires.relay.doc), phone.table.log.accepted.size];
    };
    await playMatches(room, 2);
    const early = await sizes();
    await playMatches(room, 10);
    const late = await sizes();
    late.forEach((size, index) => expect(size).toBeLessThan(early[index] * 1.2));
    expect(phone.finished.size).toBe(12);
  });

  test('with its latest hundred lines of chat, and each name', async () => {
    const room = await startedRoom(2, { settings: LONG });
    const [a, b] = room.phones;
    for (let line = 0; line < 120; line++) a.table.writer.note({ kind: 'chat', text: `${line}` });
    a.table.prefer({ ...a.preferences, name: 'Renamed' });
    await playTo(room, 3);
    const keys = [...b.map.keys()];
    expect(['/chat/', '/name/'].map((kind) => keys.filter((key) => key.includes(kind)).length)).toEqual([
      100, 2,
    ]);
    const newcomer = await room.join();
    await room.world.pass(2000);
    expect(newcomer.view.chat[0]).toMatchObject({ text: '20', from: { name: 'Renamed' } });
  });

  test('through a reload, with or without a checkpoint, and through a vandal', async () => {
    const room = await startedRoom(2, { relay: true, settings: LONG });
    const [a, b] = room.phones;
    await playTo(room, 4);
    const before = [a, b].map(({ view }) => [view.hand, view.history]);
    room.wires.relay.doc.getMap('table').clear();
    await room.world.pass(3000);
    for (const phone of room.phones) phone.close();
    a.stored.checkpoint = null;
    const newcomer = await room.join();
    await room.world.pass(2000);
    expect(newcomer.view.history).toHaveLength(3);
    for (const phone of [a, b]) phone.open();
    await room.world.pass(2000);
    expect([a, b].map(({ view }) => [view.hand, view.history])).toEqual(before);
  });

  test('once pages that trim have opened one that was never trimmed, and hands over its matches', async () => {
    const room = new SimRoom(1);
    room.trims = false;
    const [a, b] = [await room.join(), await room.join()];
    a.intents.configure({ ...a.view.nextSettings, target: 1 });
    a.intents.start();
    await playMatches(room, 3);
    expect(roundsHeld(a)).toContain(1);
    room.trims = true;
    for (const phone of [a, b]) phone.close();
    a.stored.checkpoint = null;
    for (const phone of [a, b]) phone.open();
    await room.world.pass(10_000);
    expect(roundsHeld(a)).toHaveLength(3);
    expect(a.finished.size).toBe(3);
  });
});

test('a recap gives the state that the moves gave, a forfeited round included', async () => {
  const room = await startedRoom(3, { settings: LONG });
  const [phone, cheat] = room.phones;
  await room.play(() => CHEATS.falseCard(cheat));
  await playTo(room, 3);
  const { move, state } = phone.table.log.tree.get(phone.state.deal.dealing.id);
  const rebuilt = stateFromRecap(move, JSON.parse(JSON.stringify(recapOf(state))));
  expect(state.played[0].fault).toMatchObject({ by: cheat.key });
  const comparable = ({ played, ...rest }) => ({
    ...rest,
    lastScored: 0,
    played: played.map((each) => ({ ...each, round: 0 })),
  });
  expect(comparable(rebuilt)).toEqual(comparable(state));
});

describe('someone who comes back after their rounds have gone', () => {
  test('follows the others at once, and is told of nothing taken back', async () => {
    const room = await startedRoom(4, { settings: LONG });
    const [a, , , away] = room.phones;
    await room.play(() => away.view.round.plays.length > 5);
    await room.world.pass(500);
    away.close();
    await playTo(room, 5);
    away.open();
    await room.world.pass(6000);
    away.intents.next();
    await room.world.pass(500);
    expect(room.agrees()).toBe(true);
    expect(away.view).toMatchObject({ seat: 3, number: 5, notices: [] });
    expect(away.view.hand.length).toBeGreaterThan(0);
    expect(roundsHeld(a)).toEqual([0, 4, 5]);
  });

  test('is asked first where only one person vouches for what has happened since', async () => {
    const room = await startedRoom(2, { relay: true, settings: { target: 1 } });
    const [stayer, away] = room.phones;
    await room.play(() => away.view.round.plays.length > 5);
    away.close();
    await playMatches(room, 3);
    await room.world.pass(6000);
    expect(roundsHeld(stayer)).not.toContain(1);
    away.open();
    await room.world.pass(10_000);
    expect(away.state.serial).toBe(1);
    expect([away, stayer].map(({ view }) => view.offers.includes('join'))).toEqual([true, false]);
    expect(stayer.view.places[1].person.link).toBe('away');
    away.intents.joinOthers();
    await room.world.pass(6000);
    expect(room.agrees()).toBe(true);
    expect(stayer.view.places[1].person.link).toBe('direct');
  });
});

describe('a false recap shows nobody a false score', () => {
  const puppets = [1, 2, 3].map((fill) => signerFor(new Uint8Array(32).fill(fill)));

  /** Writes a recap of `start` that gives team 0 twenty tokens, with the vouchers of `others`. */
  function lie(cheat, start, others, change = {}) {
    const truth = recapOf(start.state);
    const recap = { ...truth, score: { ...truth.score, tokens: [20, 0] }, ...change };
    const about = { serial: start.move.round, start: start.hash };
    const bodies = [
      { kind: 'recap', ...about, recap },
      ...others.map(() => ({ kind: 'vouch', ...about, digest: digestOf(recap) })),
    ];
    [cheat.table.signer, ...others].forEach((signer, index) => {
      const { key, text } = entryFor(ROOM, signer, { round: about.serial, at: 1, body: bodies[index] });
      cheat.map.set(key, text);
    });
  }

  /** A newcomer first gets the cheat's records without the true recaps, and only later meets everyone. */
  async function expectNewcomerUndeceived(room, cheat, honest) {
    const doc = new Y.Doc();
    for (const [key, text] of cheat.map)
      if (!key.includes('/recap/') || text.includes('[20,0]')) doc.getMap('table').set(key, text);
    const newcomer = new Phone(room, 'Newcomer');
    const shown = new Set();
    newcomer.onView = ({ match }) => shown.add(match.tokens[0]);
    newcomer.stored.updates = [Y.encodeStateAsUpdate(doc)];
    room.split(room.phones, [newcomer]);
    newcomer.open();
    await room.world.pass(3000);
    room.heal();
    await room.world.pass(25_000);
    expect(shown).not.toContain(20);
    expect(sheet(newcomer)).toEqual(sheet(honest));
  }

  test.each([
    ['alone', [], {}],
    ['with invented people', puppets, {}],
    ['saying that the others never came', puppets, 'noShows'],
  ])('when one player signs it for a true start, %s', async (_how, others, change) => {
    const room = await startedRoom(4, { settings: LONG });
    const [honest, cheat] = room.phones;
    await playTo(room, 4);
    const { tree } = cheat.table.log;
    const claim =
      change === 'noShows' ? { noShows: cheat.state.seats.filter((key) => key !== cheat.key) } : {};
    for (const start of [tree.roots[0], tree.get(cheat.state.deal.dealing.id)])
      lie(cheat, start, others, claim);
    await expectNewcomerUndeceived(room, cheat, honest);
    expect(roundsHeld(honest)).toContain(3);
  });

  test('when one player, with a second seat, says that an absent player never came', async () => {
    const room = await startedRoom(4, { settings: LONG });
    const [honest, cheat, away, accomplice] = room.phones;
    await playTo(room, 2);
    away.close();
    await playTo(room, 5, [honest, cheat, accomplice]);
    const [start] = cheat.table.log.tree.roots;
    lie(cheat, start, [accomplice.table.signer], { noShows: [away.key] });
    expect(start.state.deal.dealing.guests).toContain(away.key);
    await expectNewcomerUndeceived(room, cheat, honest);
  });

  test('when one player invents a later start, and a table to vouch for it', async () => {
    const room = await startedRoom(2, { settings: LONG });
    const [honest, cheat] = room.phones;
    await playTo(room, 3);
    const before = sheet(honest);
    const seats = [honest.key, cheat.key, puppets[0].key, puppets[1].key];
    const content = {
      round: 50,
      parent: 'x'.repeat(32),
      body: { kind: 'start', seats, guests: [0], setup: null },
    };
    const { key, text } = entryFor(ROOM, cheat.table.signer, content);
    cheat.map.set(key, text);
    lie(cheat, { hash: key.slice(-32), move: content, state: cheat.state }, puppets);
    await room.world.pass(10_000);
    expect(honest.table.log.tree.get(key.slice(-32))).toBeDefined();
    expect(sheet(honest)).toEqual(before);
  });
});
