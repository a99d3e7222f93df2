// Nobody's match is changed behind their back by someone who is cut off, arrives late or comes back first.
import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { lobbyRoom, SimRoom, startedRoom } from '../sim/room.ts';

const names = ({ view }) => view.places.map(({ person }) => person?.name ?? '-').join(' ');
const kinds = ({ notices }) => notices.map(({ kind }) => kind);
const midRound = (room, phone) =>
  room.play(() => phone.view.round.plays.length > 4 && phone.view.legal.length > 0);
/** Lets the phone reach the server, but no other phone. */
const isolate = (room, phone) => {
  room.wires.isOpen = (from, to) => !from.phone || !to.phone || (from.phone !== phone && to.phone !== phone);
};

/** Calls every intent, offered or not, twice. */
function pressEverything({ intents, view }) {
  for (let times = 0; times < 2; times++) {
    for (const seat of [0, 1, 2, 3]) for (const intent of ['sit', 'remove', 'claim']) intents[intent](seat);
    intents.configure({ ...DEFAULT_SETTINGS, target: 15 });
    for (const move of view.moves) intents.approve(move);
    for (const intent of [
      'discardScore',
      'keepWaiting',
      'carryOn',
      'redeal',
      'start',
      'openLobby',
      'joinOthers',
    ])
      intents[intent]();
    if (view.phase === 'over') intents.next();
  }
}

describe('a late visitor', () => {
  test('who has reached nobody is told so, can start nothing, and joins the table once connected', async () => {
    const room = await startedRoom(2);
    const late = room.add();
    room.split([], [late]);
    await room.world.pass(20_000);
    pressEverything(late);
    expect(late.view).toMatchObject({ phase: 'lobby', unreached: true, seat: null, offers: [] });
    room.heal();
    await room.until(() => room.agrees() && late.view.asking === 'seat', 5000);
  });

  test('who has started alone is offered the real match, and holds nobody up meanwhile', async () => {
    const room = await startedRoom(2);
    const pair = [...room.phones];
    const late = room.add();
    isolate(room, late);
    await room.world.pass(1000);
    late.intents.start();
    await room.world.pass(3000);
    room.heal();
    const waits = [];
    pair[0].onView = ({ wait }) => wait && waits.push(wait);
    await room.play(() => pair[0].view.number === 2 && pair[0].view.phase === 'play', pair);
    expect([names(pair[0]), waits, names(late)]).toEqual(['P0 P1 - -', [], 'P2 - - -']);
    expect(room.phones.map(({ view }) => view.offers.includes('join'))).toEqual([false, false, true]);

    late.intents.joinOthers();
    late.intents.joinOthers();
    late.close();
    late.open();
    await room.play(() => late.view?.number === 3 && late.view.hand.length > 0);
    expect([names(late), kinds(late), kinds(pair[0])]).toEqual(['P0 P1 P2 -', [], []]);
  });

  test('who has started alone does not take two friends out of their lobby', async () => {
    const room = await lobbyRoom(2);
    const late = room.add();
    isolate(room, late);
    await room.world.pass(1000);
    late.intents.start();
    room.heal();
    await room.until(() => late.view.offers.includes('join'), 10_000);
    expect(room.phones.map(({ view }) => view.phase)).toEqual(['lobby', 'lobby', 'trump']);
    late.intents.joinOthers();
    await room.until(() => room.agrees() && late.view.offers.includes('start'), 5000);
  });
});

describe('someone who is cut off', () => {
  test('in mid-round can only wait or go on elsewhere, and the others see nothing but an absence', async () => {
    const room = await startedRoom(3);
    const [cut, ...pair] = room.phones;
    await midRound(room, pair[0]);
    const dealId = cut.state.deal.dealing.id;
    room.split(pair, [cut]);
    await room.until(() => cut.view.wait?.stage === 'too-few', 16_000);
    expect(cut.view.offers).toEqual(['new-room', 'leave']);
    const records = cut.map.size;
    pressEverything(cut);
    await room.play(() => pair[0].view.history.length === 1, pair);
    expect(cut.map.size).toBe(records);
    room.heal();
    await room.until(() => room.agrees(), 5000);
    expect([cut.state.played[0].dealId, room.phones.flatMap(kinds)]).toEqual([dealId, []]);
  });

  test('on their own turn is offered a new room without having to play first', async () => {
    const room = await startedRoom(3);
    const [cut, ...pair] = room.phones;
    room.split(pair, [cut]);
    await room.world.pass(5000);
    expect([cut.view.wait, cut.view.offers]).toEqual([null, ['new-room', 'leave']]);
  });

  test('in a lobby can decide nothing', async () => {
    const room = await lobbyRoom(3);
    const [cut, ...pair] = room.phones;
    room.split(pair, [cut]);
    await room.world.pass(6000);
    expect([cut.view.offers, cut.view.places.flatMap(({ offers }) => offers)]).toEqual([['leave'], []]);
    pressEverything(cut);
    room.heal();
    await room.world.pass(6000);
    expect([names(pair[0]), pair[0].view.phase, pair[0].view.settings.target]).toEqual([
      'P0 P1 P2 -',
      'lobby',
      10,
    ]);
  });

  test('in a lobby, without knowing it, frees seats only until their owners are heard again', async () => {
    const room = await lobbyRoom(3);
    const [cut, friend] = room.phones;
    isolate(room, cut);
    await room.world.pass(6000);
    for (const seat of [1, 2]) cut.intents.remove(seat);
    expect(names(cut)).toBe('P0 - - -');
    const seats = new Set();
    friend.onView = ({ seat }) => seats.add(seat);
    room.heal();
    await room.world.pass(6000);
    friend.close();
    await room.world.pass(6000);
    expect([names(cut), [...seats], kinds(friend)]).toEqual(['P0 P1 P2 -', [1], []]);
  });

  test('after a match can start no rematch', async () => {
    const room = await startedRoom(3, { settings: { target: 1 } });
    const [cut, ...pair] = room.phones;
    await room.play(() => room.phones.every(({ view }) => view.phase === 'over'));
    room.split(pair, [cut]);
    await room.world.pass(6000);
    const records = cut.map.size;
    pressEverything(cut);
    expect([cut.view.offers, cut.map.size]).toEqual([['new-room', 'leave'], records]);
  });

  test('takes back no card that the others have seen, however long their own line', async () => {
    const room = await startedRoom(4, { settings: { timer: 0 } });
    const [caller, ...others] = room.phones;
    const { head } = caller.table;
    caller.intents.act(caller.view.legal[0]);
    await room.world.pass(5000);
    // The caller leads. Nobody else has written since, so their votes are all that keeps that card on the table.
    const before = caller.table.head;
    const [first, second] = caller.view.legal;
    caller.intents.act(first);
    await room.world.pass(5000);
    caller.force({ kind: 'act', action: second }, before);
    caller.force({ kind: 'protest' }, before);
    const protest = before.children.at(-1);
    caller.force({ kind: 'reveal', seed: caller.table.jobs.seed(head.state.deal, 0) }, protest);
    await room.world.pass(5000);
    for (const phone of others) {
      expect([phone.view.round.plays, kinds(phone)]).toEqual([
        [{ seat: 0, card: first.card }],
        ['two-moves'],
      ]);
    }
  });
});

describe('the first one back', () => {
  test.each([
    ['closed the game', (phone) => phone.close(), (phone) => phone.open()],
    ['let the phone sleep', (phone) => phone.freeze(), (phone) => phone.thaw()],
  ])('who %s is asked before a bot plays for the friend', async (_, leave, comeBack) => {
    const room = await startedRoom(2, { relay: true });
    const [first, friend] = room.phones;
    await midRound(room, friend);
    const { plays } = friend.view.round;
    leave(first);
    friend.close();
    await room.world.pass(100_000);
    comeBack(first);
    await room.world.pass(100_000);
    expect([first.view.wait.stage, first.view.round.plays]).toEqual(['ask', plays]);
    first.intents.carryOn();
    await room.until(() => first.view.round.plays.length > plays.length, 5000);
  });

  test('answers for the whole of a majority', async () => {
    const room = await startedRoom(3);
    const [missing, ...pair] = room.phones;
    for (const phone of room.phones) phone.close();
    for (const phone of pair) phone.open();
    await room.world.pass(60_000);
    expect(pair.map(({ view }) => view.wait)).toMatchObject([
      { seat: 0, stage: 'ask' },
      { seat: 0, stage: 'ask' },
    ]);
    pair[1].intents.carryOn();
    await room.until(() => pair[0].view.round.trump, 5000);
    expect(missing.page).toBeNull();
  });

  test('is not asked after a reload, about someone who dropped out of this sitting', async () => {
    const room = await startedRoom(3);
    const [away, reloading] = room.phones;
    away.close();
    reloading.close();
    reloading.open();
    await room.until(() => reloading.view?.round.trump, 20_000);
  });
});

describe('a page whose storage stopped taking writes', () => {
  async function forgetful() {
    const room = await startedRoom(2, { settings: { timer: 0 } });
    const [phone, friend] = room.phones;
    await room.play(() => phone.view.legal.length > 1 && phone.view.phase === 'play');
    const [played, other] = phone.view.legal;
    phone.isStorageFull = true;
    phone.intents.act(played);
    await room.world.pass(1000);
    phone.close();
    room.split([friend], [phone]);
    phone.open();
    await room.world.pass(20_000);
    return { room, phone, friend, played, other };
  }

  test('signs nothing until it has heard from the others', async () => {
    const { room, phone, played, other } = await forgetful();
    const records = phone.map.size;
    phone.intents.act(other);
    expect([phone.view.catchingUp, phone.view.legal, phone.map.size]).toEqual([true, [], records]);
    room.heal();
    await room.until(() => !phone.view.catchingUp, 5000);
    expect(phone.view.round.plays).toContainEqual({ seat: 0, card: played.card });
  });

  test('is not named even if its player carries on and plays another card', async () => {
    const { room, phone, friend, other } = await forgetful();
    phone.intents.carryOn();
    phone.intents.act(other);
    expect(phone.view.round.plays.at(-1).card).toBe(other.card);
    room.heal();
    await room.play(() => room.agrees() && friend.view.history.length === 1);
    expect(room.phones.flatMap(kinds)).not.toContain('two-moves');
    expect(friend.view.history[0].fault).toBeNull();
  });
});

describe('a saved score', () => {
  const from = { number: 9, caller: 1, tokens: [6, 1], carry: 0, results: [] };

  test('stays when the person who brought it leaves, until someone discards it', async () => {
    const room = await lobbyRoom(2);
    const [bringer, friend] = room.phones;
    bringer.intents.configure(DEFAULT_SETTINGS, from);
    bringer.intents.leave();
    await room.world.pass(1000);
    expect([names(friend), friend.view.match.tokens]).toEqual(['- P1 - -', [6, 1]]);
    friend.intents.discardScore();
    expect([friend.view.match.tokens, friend.view.offers]).toEqual([
      [0, 0],
      ['start', 'configure'],
    ]);
  });

  test('stays when someone whom it has not reached lowers the target below it', async () => {
    const room = await lobbyRoom(2);
    const [bringer, friend] = room.phones;
    bringer.intents.configure(DEFAULT_SETTINGS, from);
    friend.offset += 9e6;
    friend.intents.configure({ ...DEFAULT_SETTINGS, target: 5, timer: 60 });
    await room.world.pass(1000);
    for (const { view } of room.phones)
      expect(view).toMatchObject({ match: from, settings: { target: 10, timer: 60 } });
  });

  test('stays when someone whom it has not reached starts a game', async () => {
    const room = new SimRoom(1);
    const bringer = await room.join();
    bringer.intents.configure(DEFAULT_SETTINGS, from);
    const friend = room.add();
    isolate(room, friend);
    await room.world.pass(1000);
    friend.intents.start();
    room.heal();
    await room.until(() => friend.view.offers.includes('join'), 10_000);
    friend.intents.joinOthers();
    await room.world.pass(2000);
    for (const { view } of room.phones) expect(view).toMatchObject({ phase: 'lobby', match: from });
  });
});

test('a card that two of three have seen stands, though the fork comes to light while one of them is away', async () => {
  const room = await startedRoom(3, { settings: { timer: 0 } });
  const [player, witness, lone] = room.phones;
  await room.play(() => player.view.round.plays.length > 0 && player.view.legal.length > 0);
  await room.world.pass(1000);
  room.split([player, witness], [lone]);
  // A longer branch, which would win a tie.
  for (const body of [
    { kind: 'stay' },
    { kind: 'start', seats: lone.state.seats, guests: [0, 1], setup: null },
  ])
    lone.table.writer.move(lone.table.head, body, 'quorum');
  await room.world.pass(6000);
  player.intents.act(player.view.legal[0]);
  await room.world.pass(3000);
  const { plays } = witness.view.round;
  room.split([player, lone], [witness]);
  await room.world.pass(8000);
  expect(player.view.round.plays.slice(0, plays.length)).toEqual(plays);
});
