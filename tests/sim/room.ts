import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { Phone } from './phone.ts';
import { Wires } from './wires.ts';
import { World } from './world.ts';

/** One simulated room: the real table and deal code on each of its phones. */
export class SimRoom {
  phones = [];
  /** How readily people choose to carry on or redeal, when they are asked. */
  impatience = 0;
  everyonePlays = false;
  /** Whether pages that open from now on forget old rounds. */
  trims = true;
  jobs = new Map();
  /** The key of each page load that has been heard, since a pulse names only the load. */
  keysByLoad = new Map();
  /** For the referee: the buttons pressed, the people removed or moved, and the deals scored. */
  presses = [];
  removed = new Set();
  moved = new Set();
  scoredRounds = new Set();
  /** Who has opened the page since the last time that everyone had it closed. */
  sitting = { since: 0, keys: new Set() };
  onView = () => {};
  onWrite = () => {};

  constructor(seed, { relay = false } = {}) {
    this.world = new World(seed);
    this.wires = new Wires(this.world, relay);
  }

  /** Jobs are pure, so the audit that four phones ask for is done once. */
  job(name, args, run) {
    const key = name + JSON.stringify(args);
    if (!this.jobs.has(key)) this.jobs.set(key, run(...args));
    return this.jobs.get(key);
  }

  /** The first phone is the one that made the room. */
  add(name = `P${this.phones.length}`) {
    const phone = new Phone(this, name).open(this.phones.length === 0);
    this.phones.push(phone);
    return phone;
  }

  async join(name) {
    const phone = this.add(name);
    await this.world.pass(600);
    return phone;
  }

  newSitting() {
    this.sitting = { since: this.world.now, keys: new Set() };
  }

  get open() {
    return this.phones.filter(({ page }) => page);
  }

  /** Lets only phones of one group reach each other. The server and its relay are in the first. */
  split(...groups) {
    const side = ({ phone }) =>
      Math.max(
        0,
        groups.findIndex((group) => group.includes(phone)),
      );
    this.wires.isOpen = (a, b) => side(a) === side(b);
  }

  heal() {
    this.wires.isOpen = () => true;
  }

  /** Runs until `isDone`, and fails if that takes more than `ms` of virtual time. */
  async until(isDone, ms = 300_000) {
    if (await this.world.until(isDone, ms)) return;
    throw new Error(`Not within ${ms} ms: ${isDone}\n${this.describe()}`);
  }

  /** The phones play by themselves until `isDone`, and then stop. */
  async play(isDone, phones = this.phones) {
    for (const phone of phones) phone.plays = true;
    await this.until(isDone, 1_200_000);
    for (const phone of phones) phone.plays = false;
  }

  agrees(phones = this.open) {
    return phones.every(({ table }) => table.head?.hash === phones[0].table.head?.hash);
  }

  describe() {
    const line = ({ name, view, table }) => {
      const { step, status, writer, standIn } = table.absence.pending ?? {};
      const { phase, seat, host, number, wait, round, offers, catchingUp, places } = view ?? {};
      const head = table.head?.hash.slice(0, 6);
      const nameOf = (key) => this.phones.find((phone) => phone.key === key)?.name;
      const seats = places
        ?.map(({ person }) => (person ? `${nameOf(person.id)}:${person.link}` : '-'))
        .join(' ');
      const facts = {
        head,
        phase,
        seat,
        seats,
        host,
        number,
        plays: round?.plays.length,
        step,
        status,
        wait,
        offers,
        catchingUp,
      };
      return `${name} ${JSON.stringify({ ...facts, writer: nameOf(writer), standIn: nameOf(standIn) })}`;
    };
    return this.open.map(line).join('\n');
  }
}

/** A room whose lobby has one phone for each of `people`, seated in order and in steady touch. */
export async function lobbyRoom(people, { seed = 1, relay = false, settings = null } = {}) {
  const room = new SimRoom(seed, { relay });
  for (let count = 0; count < people; count++) await room.join();
  if (settings) room.phones[0].intents.configure({ ...DEFAULT_SETTINGS, ...settings });
  await room.world.pass(6000);
  return room;
}

/** The same, with a match to five tokens dealt and waiting for its first call. */
export async function startedRoom(people, options = {}) {
  const room = await lobbyRoom(people, { ...options, settings: { target: 5, ...options.settings } });
  room.phones[0].intents.start();
  await room.until(() => room.phones.every(({ view }) => view.phase === 'trump'));
  return room;
}
