import '../sim/known-signatures.ts';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { signerFor } from '../../src/deal/signature.ts';
import { VISITOR_NOTES } from '../../src/table/log/record-log.ts';
import { FORMAT } from '../../src/table/protocol/formats.ts';
import { entryFor, signText } from '../../src/table/protocol/records.ts';
import { CHEATS, VANDALISM } from '../sim/cheats.ts';
import { ROOM } from '../sim/phone.ts';
import { startedRoom } from '../sim/room.ts';

/** Has a phone try a cheat at every chance until it comes off. */
function attempt(room, phone, cheat) {
  let isDone = false;
  room.world.every(10, () => (isDone ||= CHEATS[cheat](phone)));
}

describe('a cheat is named, and the other team has the round', () => {
  test.each([
    ['revoke', 'revoke'],
    ['falseCard', 'false-card'],
    ['falseProtest', 'false-protest'],
    ['stackedDeck', 'tampered-deal'],
    ['brokenDeck', 'tampered-deal'],
    ['falseShares', 'tampered-deal'],
    ['falseEscrow', 'tampered-deal'],
  ])('%s', async (cheat, kind) => {
    const room = await startedRoom(3);
    const [honest, cheater] = room.phones;
    attempt(room, cheater, cheat);
    await room.play(() => honest.view.history.at(-1)?.fault || honest.view.history.length > 2);
    const { fault, result, open } = honest.view.history.at(-1);
    expect([fault, result.mark, open]).toEqual([{ kind, seat: 1, name: 'P1' }, 'forfeit', null]);
    expect([result.gained[0] > 0, result.gained[1]]).toEqual([true, 0]);
  });
});

test('two moves signed for one turn are shown to everyone', async () => {
  const room = await startedRoom(3);
  CHEATS.twoMoves(room.phones[0]);
  // A page that showed the losing move waits two seconds for votes.
  await room.world.pass(3000);
  expect(room.agrees()).toBe(true);
  for (const { view } of room.phones) {
    expect(view.notices.find(({ kind }) => kind === 'two-moves')).toMatchObject({ name: 'P0', seat: 0 });
  }
});

test('a score that blames an honest player is never shown', async () => {
  const room = await startedRoom(3);
  const [honest, , cheater] = room.phones;
  const faults = [];
  honest.onView = ({ history }) => faults.push(...history.map(({ fault }) => fault));
  attempt(room, cheater, 'falseScore');
  await room.play(() => honest.view.number === 2);
  expect([...honest.map.keys()].filter((key) => key.startsWith('1/score/'))).toHaveLength(2);
  expect(new Set(faults)).toEqual(new Set([null]));
});

const SLOW_AUDIT_MS = 60_000;

function slowAudits(phone) {
  const late = (result) => new Promise((resolve) => phone.world.after(SLOW_AUDIT_MS, () => resolve(result)));
  phone.tamper = (name, result) => (name === 'audit' ? late(result) : result);
  return phone;
}

describe('a watcher whose own audit is slow', () => {
  test('is shown a score once most of its players have built on it', async () => {
    const room = await startedRoom(4);
    const [player] = room.phones;
    const watcher = slowAudits(room.add());
    await room.play(() => player.view.number === 2 && player.view.phase === 'trump', room.phones.slice(0, 4));
    await room.world.pass(1000);
    expect(watcher.view.match).toEqual(player.view.match);
  });

  test('is never shown a false score that its author alone builds on', async () => {
    const room = await startedRoom(3);
    const [honest, , cheater] = room.phones;
    const watcher = slowAudits(room.add());
    const faults = [];
    watcher.onView = ({ history }) => faults.push(...history.map(({ fault }) => fault));
    const { seats } = cheater.state;
    let hasBuilt = false;
    room.world.every(10, () => {
      if (hasBuilt || !CHEATS.falseScore(cheater)) return;
      hasBuilt = cheater.force({ kind: 'start', seats, guests: [], setup: null });
    });
    await room.play(() => honest.view.number === 2 && honest.view.phase === 'trump', room.phones.slice(0, 3));
    await room.world.pass(2 * SLOW_AUDIT_MS);
    expect([hasBuilt, new Set(faults)]).toEqual([true, new Set([null])]);
  });
});

test('a player whose own audit is slow waits for it', async () => {
  const room = await startedRoom(4);
  const [player, , , slow] = room.phones;
  slowAudits(slow);
  await room.play(() => player.view.history.length === 1);
  for (const { intents } of room.phones) intents.next();
  await room.world.pass(4000);
  expect([player.view.number, slow.view.history]).toEqual([2, []]);
});

// In the first seed all three object at once, and in the other one objects first.
test.each([1, 3])('a player cannot deal again without people who are there (seed %i)', async (seed) => {
  const room = await startedRoom(4, { seed });
  const [honest, , , cheater] = room.phones;
  await room.play(() => honest.view.round.plays.length === 6);
  await room.world.pass(1000);
  const { hand, round } = honest.view;
  expect(CHEATS.dealAlone(cheater)).toBe(true);
  await room.world.pass(5000);
  expect([honest.view.hand, honest.view.round, room.agrees()]).toEqual([hand, round, true]);
});

test('a move that its author is not entitled to is refused', async () => {
  const room = await startedRoom(3);
  const [caller, other] = room.phones;
  const watcher = await room.join();
  await room.world.pass(1000);
  const { seats } = caller.state;
  const call = { kind: 'act', action: { type: 'trump', seat: 0, suit: 'S' } };
  const refused = [
    other.force(call),
    other.force({ ...call, action: { ...call.action, seat: 1 } }),
    other.force({ kind: 'protest' }),
    other.force({ kind: 'cover', dealer: 0, to: other.key, proof: 'A'.repeat(86) }),
    other.force({ kind: 'start', seats, guests: [], setup: null }),
    caller.force({ kind: 'shares', shares: ['', '', '', ''] }),
    caller.force({ kind: 'score', falseStep: null, tokens: [5, 0] }),
    watcher.force({ kind: 'stay' }),
    watcher.force({ kind: 'start', seats: [watcher.key, null, null, null], guests: [], setup: null }),
  ];
  expect(refused).toEqual(refused.map(() => false));
  expect(caller.force(call)).toBe(true);
});

describe('someone who only has the link changes nothing', () => {
  async function watched() {
    const room = await startedRoom(2, { relay: true, settings: { timer: 0 } });
    const [player] = room.phones;
    await room.play(() => player.view.round.plays.length > 4 && player.view.legal.length > 0);
    const vandal = await room.join('Vandal');
    await room.world.pass(5000);
    return { room, player, vandal };
  }

  test.each(Object.keys(VANDALISM))('by %s', async (name) => {
    const { room, player, vandal } = await watched();
    const before = { view: player.view, records: [...player.map.values()] };
    // The vandal's own page would put things back too.
    vandal.table.close();
    VANDALISM[name](vandal);
    await room.world.pass(2000);
    expect([...player.map.values()]).toEqual(expect.arrayContaining(before.records));
    player.close();
    player.open();
    await room.world.pass(2000);
    const { hand, round, match, legal } = before.view;
    expect(player.view).toMatchObject({ hand, round, match, legal, notices: [] });
  });

  test('by a record signed for another room', async () => {
    const { room, player, vandal } = await watched();
    const { head } = player.table;
    const body = { kind: 'act', action: player.view.legal[0] };
    const { key, text } = entryFor('another', signerFor(player.secret), {
      round: 1,
      parent: head.hash,
      body,
    });
    vandal.map.set(key, text);
    await room.world.pass(1000);
    expect(player.table.head).toBe(head);
  });

  test('by a flood of notes, of which a limited number are read', async () => {
    const { room, player, vandal } = await watched();
    for (let count = 0; count < 2 * VISITOR_NOTES; count++) {
      const { key, text } = entryFor(ROOM, vandal.table.signer, {
        round: 0,
        at: count,
        body: { kind: 'host' },
      });
      vandal.map.set(key, text);
    }
    await room.world.pass(1000);
    expect([player.table.log.notes.countBy(vandal.key), player.view.host]).toEqual([VISITOR_NOTES, 0]);
  });

  test("by forging a player's Yjs updates to hide their next move", async () => {
    const { room, player } = await watched();
    const other = room.phones[1];
    const forged = new Y.Doc();
    Y.applyUpdate(forged, Y.encodeStateAsUpdate(other.page.doc));
    forged.clientID = player.page.doc.clientID;
    forged.getMap('table').set('junk', 1);
    Y.applyUpdate(other.page.doc, Y.encodeStateAsUpdate(forged));
    player.intents.act(player.view.legal[0]);
    await room.world.pass(5000);
    expect(room.agrees([player, other])).toBe(false);
    await room.until(() => room.agrees([player, other]), 10_000);
  });

  test("by playing back a player's heartbeats", async () => {
    const { room, player } = await watched();
    const other = room.phones[1];
    const beats = [];
    const { hear } = player.page;
    player.page.hear = (beat, route) => (beats.push(beat), hear(beat, route));
    await room.world.pass(3000);
    other.close();
    room.world.every(200, () => beats.slice(0, 20).forEach((beat) => hear(beat, 'direct')));
    await room.until(() => player.view.places[1].person.link === 'away', 5000);
  });

  test('by a newer format, which only a player can ask the others to update for', async () => {
    const { room, player, vandal } = await watched();
    const write = (phone) =>
      phone.map.set(`new/${phone.name}`, signText(ROOM, phone.table.signer, { v: FORMAT + 1 }));
    write(vandal);
    await room.world.pass(1000);
    expect(player.view.notices).toEqual([]);
    write(room.phones[1]);
    await room.world.pass(1000);
    expect(player.view.notices).toMatchObject([{ kind: 'newer-format' }]);
  });
});
