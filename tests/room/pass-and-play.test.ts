// Several people on one simulated device, with real tables and a virtual clock.
import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { choose } from '../../src/bots/choose.ts';
import { JOBS } from '../../src/deal/jobs.ts';
import { DOUBLE_TAP_MS, SharedDevice } from '../../src/room/pass-and-play/shared-device.ts';
import { freshScore } from '../../src/rules/match.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { World } from '../sim/world.ts';

class Household {
  world = new World(1);
  stored = { updates: [], recent: null, checkpoint: null, people: { names: ['Amma', ''] } };
  /** Every view so far, and every line of the log. */
  views = [];
  log = [];

  get table() {
    return this.device.view.table;
  }

  get curtain() {
    return this.device.view.curtain;
  }

  get names() {
    return this.table.places.map(({ person }) => person?.name ?? null);
  }

  /** `unsaved` is how many of the last updates never reached the database. */
  async load(unsaved = 0) {
    const { world, stored } = this;
    this.device?.close();
    stored.updates.length -= unsaved;
    const doc = new Y.Doc();
    for (const update of stored.updates) Y.applyUpdate(doc, update);
    doc.on('update', (update) => stored.updates.push(update));
    const later = (find) => new Promise((resolve) => world.after(10, () => resolve(find())));
    const env = {
      room: 'home',
      secret: new Uint8Array(32).fill(7),
      map: doc.getMap('table'),
      clock: { now: () => 1.8e12 + world.now, after: (ms, run) => world.after(ms, run) },
      random: world.random,
      work: (name, ...args) => later(() => JOBS[name](...args)),
      think: (_level, view) => later(() => choose('medium', view, world.random)),
      log: (event) => this.log.push(event),
      recent: structuredClone(stored.recent),
      checkpoint: structuredClone(stored.checkpoint),
      mayHaveForgotten: true,
      keepRecent: (recent) => (stored.recent = recent),
      keepCheckpoint: (checkpoint) => (stored.checkpoint = checkpoint),
    };
    const device = (this.device = new SharedDevice({
      env,
      preferences: { name: 'Amma', pace: 'fast', playLastCard: false },
      people: stored.people,
      keepPeople: (people) => (stored.people = people),
      onView: (view) => this.views.push(view),
    }));
    Object.assign(this, { intents: device.intents }, device.passAndPlay);
    void device.open();
    return this.until(() => device.view);
  }

  /** As in a browser, every promise that can settle does so before the next timer runs. */
  async until(isDone) {
    const deadline = this.world.now + 4000;
    for (;;) {
      await new Promise(setImmediate);
      if (isDone()) return this;
      expect(this.world.now, `waiting in ${this.device.view?.table.phase}`).toBeLessThan(deadline);
      let events = 0;
      await this.world.until(() => events++ > 0, 1000);
    }
  }

  async start(settings = {}, from = undefined) {
    this.intents.configure({ ...DEFAULT_SETTINGS, ...settings }, from);
    this.intents.start();
    return this.toTurn();
  }

  /** Waits until someone can act, or the round is over. */
  toTurn() {
    const isOver = () => ['result', 'over'].includes(this.table.phase);
    return this.until(() => this.curtain?.mayLift || this.table.legal.length > 0 || isOver());
  }

  /** Returns the seat that acted. */
  async takeTurn(pick = this.world.random.pick) {
    this.showCards();
    const { seat, legal } = this.table;
    this.intents.act(pick(legal));
    await this.toTurn();
    return seat;
  }

  async playRound() {
    while (!['result', 'over'].includes(this.table.phase)) await this.takeTurn();
    return this.table.history.at(-1);
  }

  /** No table has refused a record or seen a fork, and nobody was waited for or told anything. */
  expectNoUpset() {
    expect(this.log).toEqual([]);
    expect(this.views.filter(({ table }) => table.wait || table.notices.length > 0)).toEqual([]);
  }
}

const household = () => new Household().load();

describe('the lobby', () => {
  test('opens with two people in seats 0 and 1, ready to start, and never has a turn timer', async () => {
    const home = await household();
    expect([home.names, home.curtain]).toEqual([['Amma', '', null, null], null]);
    expect(home.table.offers).toEqual(['start', 'configure']);
    expect(home.table.places.map(({ person }) => person?.link)).toEqual([
      'self',
      'self',
      undefined,
      undefined,
    ]);
    await home.start({ timer: 15 });
    await home.world.pass(120_000);
    expect(home.table).toMatchObject({ phase: 'trump', settings: { timer: 0 }, turnTimer: null });
    home.expectNoUpset();
  });

  test('takes presses as fast as they come, each twice, and keeps the result through a reload', async () => {
    const home = await household();
    home.rename(1, 'Thaththa');
    for (const seat of [3, 3, 2, 2]) home.addPerson(seat);
    await home.until(() => home.names.every((name) => name !== null));
    home.rename(3, 'Nangi');
    home.swapSeats(0, 3);
    for (const seat of [2, 2]) home.removePerson(seat);
    home.swapSeats(2, 1);
    await home.until(() => home.names[1] === null);
    expect(home.names).toEqual(['Nangi', null, 'Thaththa', 'Amma']);
    await home.load();
    expect(home.names).toEqual(['Nangi', null, 'Thaththa', 'Amma']);

    for (const seat of [0, 2]) home.removePerson(seat);
    home.addPerson(1);
    await home.start();
    expect(home.names).toEqual([null, '', 'Thaththa', 'Amma']);
    home.expectNoUpset();
  });

  test('a reload while a person is being added leaves them seated', async () => {
    const home = await household();
    home.addPerson(3);
    await home.until(() => home.stored.people.names.length === 3);
    await home.load();
    expect(home.names).toEqual(['Amma', '', '', null]);
  });
});

describe('the curtain', () => {
  test.each([2, 4])('with %i people, shows each hand only in its own turn', async (people) => {
    const home = await household();
    for (let seat = 2; seat < people; seat++) home.addPerson(seat);
    await home.start({ hints: true });
    const turns = [];
    while (home.table.phase !== 'result') {
      const isSamePerson = home.table.seat === turns.at(-1);
      if (!isSamePerson) expect(home.curtain).toEqual({ next: home.table.turn.seat, mayLift: true });
      turns.push(await home.takeTurn());
    }
    expect(turns).toHaveLength(1 + 8 * people);

    const { hands } = home.table.history[0].open;
    for (const [index, { table, curtain }] of home.views.entries()) {
      if (curtain) expect(table).toMatchObject({ hand: [], legal: [], hintView: null });
      if (table.hand.length === 0) continue;
      expect(hands[table.seat]).toEqual(expect.arrayContaining(table.hand));
      expect(table.turn?.seat ?? table.seat).toBe(table.seat);
      expect(home.views[index - 1].table.seat).toBe(table.seat);
    }
    home.expectNoUpset();
  });

  test('is not lifted by the second tap of a double tap, and nothing can be played behind it', async () => {
    const home = await (await household()).start();
    await home.takeTurn();
    home.intents.act(home.table.legal[0]);
    const playedAt = home.world.now;
    await home.until(() => home.curtain?.next === 1);
    home.showCards();
    expect([home.curtain, home.table.hand]).toEqual([{ next: 1, mayLift: false }, []]);
    await home.toTurn();
    expect(home.world.now - playedAt).toBe(DOUBLE_TAP_MS);

    home.showCards();
    const [card] = home.table.legal;
    home.device.lowerCurtain();
    home.intents.act(card);
    expect([home.curtain, home.table.hand]).toEqual([{ next: 1, mayLift: true }, []]);
    expect(home.table.round.plays).toHaveLength(1);
  });

  test('is down after a reload at any turn, with the same cards behind it', async () => {
    const home = await (await household()).start();
    for (let turn = 0; turn < 5; turn++) {
      home.showCards();
      const { seat, hand, round } = home.table;
      const seen = home.views.length;
      await (await home.load(2)).toTurn();
      expect(home.views.slice(seen).flatMap(({ table }) => table.hand)).toEqual([]);
      home.showCards();
      expect(home.table).toMatchObject({ seat, hand, round });
      await home.takeTurn();
    }
    expect((await home.playRound()).fault).toBeNull();
    home.expectNoUpset();
  });
});

test('Next round, Rematch and Change partners are each one press for everyone', async () => {
  const home = await (await household()).start({}, { ...freshScore(0), number: 19, tokens: [8, 8] });
  const finishMatch = async () => {
    for (await home.playRound(); home.table.phase !== 'over'; await home.playRound()) {
      home.intents.next();
      await home.toTurn();
    }
  };
  home.intents.configure({ ...DEFAULT_SETTINGS, target: 1 });
  await finishMatch();
  expect(home.table.number).toBeGreaterThan(19);
  home.intents.next();
  home.intents.next();
  await home.toTurn();
  expect(home.table).toMatchObject({ number: 1, match: { tokens: [0, 0] } });
  await finishMatch();

  await home.load();
  home.intents.openLobby();
  home.swapSeats(1, 2);
  home.addPerson(3);
  await home.until(() => home.names[3] !== null);
  await home.start({ target: 1 });
  expect(home.names).toEqual(['Amma', null, '', '']);
  expect((await home.playRound()).fault).toBeNull();
  home.expectNoUpset();
});

describe('with the courts and the redeal on, among four people,', () => {
  const rules = { ...DEFAULT_SETTINGS.rules, halfCourt: true, fullCourt: true, redeal: true };
  const HALF_PASSED = ['0 trump', '1 half', '3 half'];

  test.each([
    ['nobody calls', null, [...HALF_PASSED, '1 full', '3 full', '1 redeal', '3 redeal', '0 card']],
    ['seat 3 calls half court', 'half', [...HALF_PASSED, '3 trump', '3 card']],
    [
      'seat 3 calls full court',
      'full',
      [...HALF_PASSED, '1 full', '3 full', '1 give', '3 discard', '3 trump', '3 card'],
    ],
  ])('the device goes round in playing order when %s', async (_, called, expected) => {
    const home = await household();
    for (const seat of [2, 3]) home.addPerson(seat);
    await home.start({ rules });
    const choose = (legal) =>
      legal.find(({ type, seat, kind }) => type === 'court' && seat === 3 && kind === called) ??
      legal.find(({ type }) => type === 'pass') ??
      legal[0];
    const steps = [];
    while (home.table.round.plays.length === 0) {
      const { turn, round } = home.table;
      steps.push(`${await home.takeTurn(choose)} ${round.offer?.kind ?? turn.wants}`);
    }
    expect(steps).toEqual(expected);
    expect((await home.playRound()).fault).toBeNull();

    const faceDown = ({ round: { court } }) => [court?.given?.cards, court?.discarded?.cards].filter(Boolean);
    const [down, up] = [true, false].map((isDown) =>
      home.views.filter(({ curtain }) => Boolean(curtain) === isDown).map(({ table }) => table),
    );
    expect(down.flatMap((table) => [...table.hand, ...faceDown(table)])).toEqual([]);
    expect(up.some((table) => faceDown(table).length === 2)).toBe(called === 'full');
    home.expectNoUpset();
  });
});

test('a blind call is shown without asking, and the caller keeps the device to lead', async () => {
  const home = await (await household()).start({ rules: { ...DEFAULT_SETTINGS.rules, blindTrump: true } });
  await home.takeTurn((legal) => legal.find(({ type }) => type === 'blind'));
  expect([home.curtain, home.table.turn]).toEqual([null, { seat: 0, wants: 'card' }]);
  expect(home.table.hand).toContain(home.table.round.blind.card);
});
