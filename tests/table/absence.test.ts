import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import { nextStep } from '../../src/table/protocol/state.ts';
import { startedRoom } from '../sim/room.ts';

const releases = (phone) => [...phone.map.keys()].filter((key) => key.includes('/release/'));
const onTurn = (room, phone) =>
  room.play(() => phone.view?.round.plays.length > 4 && phone.view.legal.length > 0);
const kinds = ({ notices }) => notices.map(({ kind }) => kind);

describe('the host', () => {
  test('is replaced within five seconds, and does not take the post back on returning', async () => {
    const room = await startedRoom(3);
    const [host, ...others] = room.phones;
    host.freeze();
    await room.until(() => others.every(({ view }) => view.host === 1), 5000);
    await room.world.pass(1000);
    host.thaw();
    await room.world.pass(8000);
    expect(room.phones.map(({ view }) => view.host)).toEqual([1, 1, 1]);
  });

  test("takes the bots' hands along, and the round goes on with the same cards", async () => {
    const room = await startedRoom(2, { relay: true });
    const [host, other] = room.phones;
    await room.play(() => host.view.round.plays.length > 4 && host.view.turn?.seat === 2);
    const dealId = host.state.deal.dealing.id;
    host.close();
    await room.play(() => other.view.phase === 'result');
    expect(other.state.played).toMatchObject([{ dealId, fault: null }]);
  });
});

describe('a player who is away', () => {
  test('is counted down for ten seconds, covered, and has the same hand on returning', async () => {
    const room = await startedRoom(4);
    const [watching, , away] = room.phones;
    await onTurn(room, away);
    const { hand, round } = away.view;
    away.close();
    await room.until(() => watching.view.wait, 5000);
    const { seat, stage, countdown } = watching.view.wait;
    expect([seat, stage, countdown.until - countdown.from]).toEqual([2, 'countdown', 10_000]);
    await room.world.pass(9000);
    expect(releases(watching)).toEqual([]);
    await room.until(() => watching.view.round.plays.length > round.plays.length, 4000);
    expect(watching.view.places[2]).toMatchObject({ covered: true, heldBy: 0, person: { link: 'away' } });

    const { card } = watching.view.round.plays.at(-1);
    away.open();
    await onTurn(room, away);
    expect(away.view.hand).toEqual(hand.filter((held) => held !== card));
    await room.world.pass(5000);
    expect(away.view.legal).not.toEqual([]);
  });

  test('is noticed by a device whose clock has just been set back', async () => {
    const room = await startedRoom(3);
    const [away, changed] = room.phones;
    away.close();
    changed.offset -= 3600_000;
    await room.until(() => changed.view.round.trump, 16_000);
  });

  test('releases no keys by an absence that holds nobody up', async () => {
    const room = await startedRoom(4, { settings: { timer: 0 } });
    room.phones[2].freeze();
    await room.world.pass(60_000);
    expect([room.phones[0].view.wait, releases(room.phones[0])]).toEqual([null, []]);
  });

  test("is waited for on everyone's device when one presses keep waiting", async () => {
    const room = await startedRoom(4);
    const [away, ...others] = room.phones;
    away.close();
    await room.world.pass(8000);
    others[2].intents.keepWaiting();
    await room.world.pass(50_000);
    expect(others.map(({ view }) => view.wait.stage)).toEqual(['countdown', 'countdown', 'countdown']);
    await room.until(() => others[0].view.round.trump, 15_000);
  });

  test.each(['key', 'shuffle', 'shares', 'act', 'reveal', 'score', 'start'])(
    'stalls nothing by leaving when the table needs a %s',
    async (kind) => {
      const room = await startedRoom(3);
      const [host, ...others] = room.phones;
      const leaver = kind === 'score' || kind === 'start' ? host : others[1];
      await room.play(() => host.view.round.trump);
      const isDue = (step) => step.kind === kind && (step.dealer ?? 2) === 2;
      await room.play(() => room.phones.some(({ state }) => isDue(nextStep(state))));
      leaver.close();
      const stayed = room.open;
      await room.play(() => stayed.every(({ view }) => view.history.length === 2));
      expect(stayed[0].view.history.map(({ fault }) => fault)).toEqual([null, null]);
    },
  );

  test('through a whole deal has their cards on returning in mid-round', async () => {
    const room = await startedRoom(3);
    const [host, , away] = room.phones;
    away.close();
    await room.play(() => host.view.number === 2 && host.view.round.plays.length === 8);
    away.open();
    await onTurn(room, away);
    const { hand } = away.view;
    await room.play(() => away.view.history.length === 2);
    expect(away.view.history[1].open.hands[2]).toEqual(expect.arrayContaining(hand));
  });

  test('is stood in for even if their device keeps beating and never moves', async () => {
    const room = await startedRoom(3, { settings: { timer: 15 } });
    const [host, , stuck] = room.phones;
    stuck.table.writer.move = () => false;
    await room.play(() => host.view.history.length === 2, room.phones.slice(0, 2));
    expect(host.view.history.map(({ fault }) => fault)).toEqual([null, null]);
  });
});

describe('a split table', () => {
  test('goes on by itself with half the people only where the relay is', async () => {
    const room = await startedRoom(4, { relay: true });
    const [a, b, c, d] = room.phones;
    room.split([c, d], [a, b]);
    a.intents.act(a.view.legal[0]);
    await room.world.pass(20_000);
    expect([a.view.wait.stage, b.view.wait.stage, releases(a)]).toEqual(['ask', 'ask', []]);
    expect(c.view.round.trump).not.toBeNull();
  });

  test('carries on when both of a half choose to', async () => {
    const room = await startedRoom(4);
    const [a, b, c, d] = room.phones;
    room.split([a, b], [c, d]);
    await room.world.pass(20_000);
    c.intents.carryOn();
    await room.world.pass(5000);
    expect(c.view.round.trump).toBeNull();
    d.intents.carryOn();
    await room.until(() => c.view.round.trump, 5000);
  });

  test('offers a half that cannot open the absent hands a redeal that keeps the score', async () => {
    const room = await startedRoom(4);
    const [host, caller, other, guest] = room.phones;
    await room.play(() => host.view.round.trump);
    guest.close();
    await room.play(() => host.view.number === 2 && host.view.turn);
    const { match } = host.view;
    // Someone who was away for the shuffle holds no share of anyone's seed.
    guest.open();
    for (const phone of [caller, other]) phone.close();
    await room.until(() => host.view.wait?.stage === 'redeal', 16_000);
    host.intents.redeal();
    await room.until(() => host.view.notices.length > 0 && host.view.turn, 10_000);
    expect([host.view.match, kinds(host)]).toEqual([match, ['redealt']]);
  });

  test('tells a player that they are cut off, that their card has not arrived, and that it was taken back', async () => {
    const room = await startedRoom(4);
    const [cut, ...others] = room.phones;
    await room.world.pass(1000);
    room.split(others, [cut]);
    const trumps = cut.view.legal;
    await room.until(() => others[0].view.round.trump, 20_000);
    cut.intents.act(trumps.find(({ suit }) => suit !== others[0].view.round.trump));
    expect(cut.view.cutOff).toBe(true);
    expect(cut.view.unreceived).toBe(1);
    room.heal();
    await room.until(() => room.agrees() && !cut.view.cutOff, 8000);
    await room.until(() => cut.view.notices.length > 0, 2500);
    expect(cut.view.round.trump).toBe(others[0].view.round.trump);
    expect([kinds(cut), kinds(others[0])]).toEqual([['taken-back'], []]);
  });

  test('shows who is direct and who is relayed, and plays through another player when there is no relay', async () => {
    const room = await startedRoom(3);
    const [a, , c] = room.phones;
    room.wires.isOpen = (from, to) => ![from.phone, to.phone].every((phone) => phone === a || phone === c);
    await room.world.pass(10_000);
    expect(a.view.places.map(({ person }) => person?.link)).toEqual(['self', 'direct', 'relayed', undefined]);
    await room.play(() => c.view.phase === 'result');
    expect(releases(a)).toEqual([]);
  });
});

describe('the turn timer', () => {
  test("plays for a person after their time, by their own device's clock", async () => {
    const room = await startedRoom(2, { settings: { timer: 15 } });
    const [slow, other] = room.phones;
    await room.world.pass(14_000);
    expect(other.view.round.trump).toBeNull();
    expect(other.view.turnTimer.until - other.view.turnTimer.from).toBe(15_000);
    await room.until(() => other.view.round.trump, 2000);
    expect(kinds(slow)).toEqual(['timed-out']);
  });

  test.each([
    ['is off', 2, 0],
    ['has only one person to time', 1, 15],
  ])('does nothing when it %s', async (_, people, timer) => {
    const { phones, world } = await startedRoom(people, { settings: { timer } });
    await world.pass(200_000);
    expect([phones[0].view.round.trump, phones[0].view.turnTimer]).toEqual([null, null]);
  });
});

test('the last card, and no other, is played for a person who has asked for that', async () => {
  const room = await startedRoom(1);
  const [phone] = room.phones;
  for (const [cards, playLastCard, left] of [
    [2, true, 2],
    [1, false, 1],
    [1, true, 0],
  ]) {
    phone.table.prefer({ ...phone.preferences, playLastCard });
    await room.play(() => phone.view.hand.length === cards && phone.view.legal.length > 0);
    await room.world.pass(10_000);
    expect(phone.view.hand).toHaveLength(left);
  }
});
