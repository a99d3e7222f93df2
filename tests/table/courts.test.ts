// Half court, full court and the redeal at whole tables. Seat 0 calls, so seats 1 and 3 defend.
import '../sim/cheap-crypto.ts';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as seeds from '../../src/deal/seed.ts';
import { dealFromSeeds } from '../../src/deal/true-deal.ts';
import { SUITS } from '../../src/rules/cards.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { fitsFormat1 } from '../../src/table/protocol/formats.ts';
import { isMoveKey } from '../../src/table/protocol/records.ts';
import { COURT_CHEATS } from '../sim/cheats.ts';
import { lobbyRoom, startedRoom } from '../sim/room.ts';

const RULES = { ...PRESETS.traditional, halfCourt: true, fullCourt: true, redeal: true };
const tableOf = (people, settings = {}, seed = 1) =>
  startedRoom(people, { seed, settings: { rules: RULES, ...settings } });

/** Waits until a phone is offered an action with these fields, and takes the first such. */
async function take(room, phone, fields) {
  const find = () =>
    phone.view?.legal.find((action) =>
      Object.entries(fields).every(([name, value]) => action[name] === value),
    );
  await room.until(find, 60_000);
  const action = find();
  phone.intents.act(action);
  return action;
}

async function bothPass(room, ...kinds) {
  for (const kind of kinds)
    for (const seat of [3, 1]) await take(room, room.phones[seat], { type: 'pass', kind });
}

/** Four people, with seat 1's full court just called. */
async function fullCourt(settings) {
  const room = await tableOf(4, settings);
  await take(room, room.phones[0], { type: 'trump' });
  await bothPass(room, 'half');
  await take(room, room.phones[1], { type: 'court', kind: 'full' });
  return room;
}

/** Four people at the offer of a redeal, where `defenders` says which of seats 1 and 3 hold a trump. */
async function redealOffer(defenders) {
  const settings = { rules: { ...PRESETS.traditional, redeal: true } };
  // Such deals can be rare, and a table is slow to make. So the search is over what the seeds are derived from,
  // and the same table is then made again with the seeds that were found.
  const { phones } = await tableOf(4, settings);
  const { id, dealers } = phones[0].state.deal.dealing;
  const secrets = dealers.map((key) => phones.find((phone) => phone.key === key).secret);
  const { seedFor } = seeds;
  for (let attempt = 0; ; attempt++) {
    const hands = dealFromSeeds(secrets.map((secret) => seedFor(secret, `${attempt}`)));
    const holds = (seat, suit) => hands[seat].some((card) => card[1] === suit);
    const suit = SUITS.find((each) => [1, 3].every((seat) => holds(seat, each) === defenders.includes(seat)));
    if (!suit) continue;
    const spy = vi
      .spyOn(seeds, 'seedFor')
      .mockImplementation((secret, deal) => seedFor(secret, deal === id ? `${attempt}` : deal));
    onTestFinished(() => spy.mockRestore());
    const room = await tableOf(4, settings);
    await take(room, room.phones[0], { suit });
    await room.until(() => room.phones.every(({ view }) => view.turn?.wants === 'offer'));
    return room;
  }
}

const toResult = async (room, phone = room.phones[0]) => {
  await room.play(() => phone.view.history.length > 0);
  return phone.view.history[0];
};

describe('an offer', () => {
  test('can be answered by both defenders at once, and playing order settles it', async () => {
    const room = await tableOf(4);
    const [caller, first, , second] = room.phones;
    await take(room, caller, { type: 'trump' });
    await take(room, second, { type: 'court' });
    await room.world.pass(2000);
    expect([second.view.legal, first.state.deal.actions.length]).toEqual([[], 1]);
    await take(room, first, { type: 'court' });
    await room.world.pass(2000);
    expect(room.phones.map(({ view }) => view.round.court.seat)).toEqual([1, 1, 1, 1]);
  });

  test('goes to the second defender’s early answer if the first passes, and is asked again after a reload', async () => {
    const room = await tableOf(4);
    const [caller, first, , second] = room.phones;
    await take(room, caller, { type: 'trump' });
    await take(room, second, { type: 'pass' });
    second.close();
    second.open();
    await take(room, second, { type: 'court' });
    await take(room, first, { type: 'pass' });
    await room.until(() => caller.view.round.court?.seat === 3, 2000);
  });

  test('costs no pause when bots answer it', async () => {
    const room = await tableOf(1);
    const [phone] = room.phones;
    phone.table.prefer({ ...phone.preferences, pace: 'normal' });
    await take(room, phone, { type: 'trump' });
    await room.until(() => phone.view.turn?.wants === 'card', 690);
    expect(phone.state.deal.actions.filter(({ value }) => value.type === 'pass')).toHaveLength(6);
  });

  test.each(['is away', 'runs out of time'])('is passed for a defender who %s', async (how) => {
    const room = await tableOf(4, { timer: 15 });
    const [caller, first, , second] = room.phones;
    await take(room, caller, { type: 'trump' });
    if (how === 'is away') first.close();
    for (const kind of ['half', 'full']) await take(room, second, { type: 'pass', kind });
    await room.until(() => caller.view.round.offer?.kind === 'redeal');
    expect(caller.view.round.court).toBeUndefined();
  });
});

test('in a half court nobody shares the second four, and the partner sits out', async () => {
  const room = await tableOf(4);
  await take(room, room.phones[0], { type: 'trump' });
  await take(room, room.phones[1], { type: 'court' });
  const { result, fault, open } = await toResult(room);
  expect([fault, result.mark]).toEqual([null, expect.stringContaining('half-court')]);
  expect(open.actions.filter(({ type, seat }) => type === 'card' && seat === 3)).toEqual([]);
  expect([...room.phones[0].map.keys()].filter((key) => key.startsWith('1/shares/'))).toHaveLength(4);
});

describe('the face-down cards of a full court', () => {
  test('are known only to the right seats, through reloads, and to everyone after the audit', async () => {
    const room = await fullCourt();
    const [, declarer, , partner] = room.phones;
    const reloadAll = async () => {
      await room.world.pass(1000);
      for (const phone of room.phones) {
        phone.close();
        phone.open();
      }
      await room.world.pass(3000);
    };
    await reloadAll();
    const given = partner.view.hand.slice(0, 2);
    partner.intents.act({ type: 'give', seat: 3, cards: given.toReversed() });
    await reloadAll();
    expect(declarer.view.hand.slice(8)).toEqual(given);
    const { cards: discarded } = await take(room, declarer, { type: 'discard' });
    await reloadAll();
    const courts = room.phones.map(({ view }) => view.round.court);
    expect(courts.map((court) => court.given.cards)).toEqual([null, given, null, given]);
    expect(courts.map((court) => court.discarded.cards)).toEqual([null, discarded, null, null]);
    expect(room.phones.map(({ view }) => view.hand.length)).toEqual([8, 8, 8, 6]);
    const records = [...declarer.map].filter(([key]) => /\/(give|put-away)\//.test(key));
    expect(records.map(([key, text]) => [isMoveKey(key), /"[7-9TJQKA][SHDC]"/.test(text)])).toEqual(
      Array(2).fill([true, false]),
    );

    const { fault, open } = await toResult(room);
    expect([fault, open.actions.flatMap(({ cards }) => cards ?? [])]).toEqual([
      null,
      [...given, ...discarded],
    ]);
  });

  test.each([
    [3, 'give'],
    [1, 'discard'],
    [1, 'trump'],
    [1, 'card'],
  ])('reach the bot that covers seat %i at its %s', async (seat, wants) => {
    const room = await fullCourt();
    const isThere = ({ view }) => view.turn?.seat === seat && view.turn.wants === wants;
    for (const [phone, type] of [
      [3, 'give'],
      [1, 'discard'],
      [1, 'trump'],
    ]) {
      if (type === wants) break;
      await take(room, room.phones[phone], { type });
    }
    await room.until(() => isThere(room.phones[0]));
    room.phones[seat].close();
    expect(await toResult(room)).toMatchObject({
      fault: null,
      result: { mark: expect.stringContaining('full-court') },
    });
  });

  test('go with a seat that moves to another device', async () => {
    const room = await fullCourt();
    const [, declarer, , partner] = room.phones;
    const { cards } = await take(room, partner, { type: 'give' });
    const moved = await room.join('Moved');
    await room.world.pass(1000);
    moved.intents.claim(1);
    await room.until(() => declarer.view.moves.length > 0, 1000);
    declarer.intents.approve(declarer.view.moves[0]);
    await room.until(() => moved.view.hand.length === 10, 3000);
    expect(moved.view.hand).toEqual(expect.arrayContaining(cards));
    expect((await toResult(room)).fault).toBeNull();
  });

  test('are chosen for players who run out of time', async () => {
    const room = await fullCourt({ timer: 15 });
    await room.until(() => room.phones[0].view.history.length > 0, 600_000);
    expect(room.phones[0].view.history[0]).toMatchObject({
      fault: null,
      result: { mark: expect.stringContaining('full-court') },
    });
  });

  test.each([1, 3])('pass between a dealer and seat %i, which was away for the deal', async (away) => {
    const room = await lobbyRoom(4, { settings: { rules: RULES } });
    const [caller, declarer, , partner] = room.phones;
    room.phones[away].close();
    await room.world.pass(12_000);
    caller.intents.start();
    await room.until(() => caller.view.phase === 'trump');
    room.phones[away].open();
    await room.world.pass(5000);
    expect(caller.state.deal.dealing.guests[away]).toBe(room.phones[away].key);
    await take(room, caller, { type: 'trump' });
    await bothPass(room, 'half');
    await take(room, declarer, { type: 'court', kind: 'full' });
    const { cards } = await take(room, partner, { type: 'give' });
    await take(room, declarer, { type: 'discard' });
    expect([declarer, partner].map(({ view }) => view.round.court.given.cards)).toEqual([cards, cards]);
    expect((await toResult(room)).fault).toBeNull();
  });

  test.each([
    ['falseGift', 3, 'false-pass'],
    ['oneCardGivenTwice', 3, 'false-pass'],
    ['emptyGift', 3, 'false-pass'],
    ['unevenGift', 3, 'false-pass'],
    ['falseDiscard', 1, 'false-pass'],
    ['playDiscarded', 1, 'false-card'],
    ['neverPassed', 1, 'false-card'],
  ])('%s is pinned on seat %i, and costs the court', async (cheat, seat, kind) => {
    const room = await fullCourt();
    let isDone = false;
    room.phones[seat].onView = () =>
      room.world.after(0, () => (isDone ||= COURT_CHEATS[cheat](room.phones[seat])));
    expect(await toResult(room)).toMatchObject({
      fault: { seat, kind },
      result: { mark: 'forfeit', gained: [3, 0] },
    });
  });
});

describe('a redeal', () => {
  test('is offered to defenders who hold trumps too, and the table waits for their Pass', async () => {
    const room = await redealOffer([1, 3]);
    await room.world.pass(20_000);
    const pass = (seat) => [{ type: 'pass', seat, kind: 'redeal' }];
    expect(room.phones.map(({ view }) => view.legal)).toEqual([[], pass(1), [], pass(3)]);
  });

  test('is refused by a partner who holds one, and play goes on', async () => {
    const room = await redealOffer([3]);
    await take(room, room.phones[1], { type: 'redeal' });
    await room.until(() => room.phones[0].view.legal[0]?.type === 'card', 5000);
    expect(await toResult(room)).toMatchObject({ fault: null });
  });

  test.each([
    ['falseRedeal', [1, 3], 1],
    ['falseConfirm', [3], 3],
  ])('%s is found by the audit', async (cheat, holders, seat) => {
    const room = await redealOffer(holders);
    if (seat === 3) await take(room, room.phones[1], { type: 'redeal' });
    await room.until(() => COURT_CHEATS[cheat](room.phones[seat]));
    expect(await toResult(room)).toMatchObject({
      fault: { seat, kind: 'false-claim' },
      result: { gained: [1, 0] },
    });
    expect(room.phones[0].notices).toEqual([]);
  });

  test('is dealt with no press and no row when neither holds one, and survives a reload', async () => {
    const room = await redealOffer([]);
    const [caller, asker] = room.phones;
    const { match } = caller.view;
    const { id } = caller.state.deal.dealing;
    await take(room, asker, { type: 'redeal' });
    const isDealtAgain = ({ view, state }) => view?.phase === 'trump' && state.deal.dealing.id !== id;
    await room.until(() => room.phones.every(isDealtAgain), 20_000);
    for (const { view, notices } of room.phones) {
      expect(view).toMatchObject({ match, number: 1, history: [], round: { caller: 0 } });
      expect(notices).toMatchObject([{ kind: 'no-trumps', seat: 1 }]);
    }
    caller.close();
    caller.open();
    await room.until(() => isDealtAgain(caller), 5000);
    expect(await toResult(room)).toMatchObject({ fault: null, result: { number: 1, caller: 0 } });
  });
});

test('a setup is format 1 only if it has neither the new rules nor a court in its score', () => {
  const fits = (rules, mark) =>
    fitsFormat1({
      kind: 'setup',
      setup: { settings: { ...DEFAULT_SETTINGS, rules }, from: { results: [{ mark }] } },
    });
  expect([fits(PRESETS.payas, 'draw'), fits(RULES, 'draw'), fits(PRESETS.payas, 'half-court')]).toEqual([
    true,
    false,
    false,
  ]);
});
