import { PRESETS } from '../../src/rules/rules.ts';
import { CHEATS, VANDALISM } from './cheats.ts';
import { startedRoom } from './room.ts';

const FAULTY_MS = 600_000;

/** Each fault lasts a few seconds or long enough for a bot to cover, and returns the way to end it. */
const FAULTS = {
  weather({ wires, world: { random } }) {
    const calm = wires.weather;
    wires.weather = { delay: random.pick([200, 1500]), loss: random.pick([0, 0.1, 0.4]), duplication: 0.2 };
    return () => (wires.weather = calm.loss + calm.duplication ? wires.weather : calm);
  },
  partition(room, players) {
    const { random } = room.world;
    const shuffled = players.toSorted(() => random() - 0.5);
    room.split([], shuffled.slice(0, random.pick([1, 2])));
    return () => room.heal();
  },
  oneWay(room, players) {
    const phone = room.world.random.pick(players);
    const isDeaf = room.world.random.chance(0.5);
    room.wires.isOpen = (from, to) => (isDeaf ? to : from).phone !== phone;
    return () => room.heal();
  },
  noWebRtc(room, players) {
    const phone = room.world.random.pick(players);
    room.wires.isOpen = (from, to) =>
      !from.phone || !to.phone || (from.phone !== phone && to.phone !== phone);
    return () => room.heal();
  },
  freeze(room, players) {
    const phone = room.world.random.pick(players);
    phone.freeze();
    return () => phone.thaw();
  },
  close(room, players) {
    const phone = room.world.random.pick(players);
    phone.close(room.world.random.pick([0, 1, 3]));
    return () => phone.page || phone.hasLeft || phone.open();
  },
  reload: (room, players) => FAULTS.close(room, players)() && (() => {}),
  serverRestart({ wires }) {
    const hadRelay = wires.relay;
    wires.stopRelay();
    return () => hadRelay && wires.startRelay();
  },
  departure(room, players) {
    const phone = room.world.random.pick(players.slice(1));
    if (!phone || !room.world.random.chance(0.3)) return;
    if (phone.view && !phone.frozen && room.world.random.chance(0.5)) phone.intents.leave();
    phone.hasLeft = true;
    room.world.after(200, () => phone.close());
  },
};

/** Plays one match through random faults, heals them, and throws unless the table's promises held. */
export async function trial(seed) {
  const people = [4, 4, 3, 2][seed % 4];
  const rules =
    seed % 3 ? PRESETS.traditional : { ...PRESETS.payas, blindTrump: true, announcedKapothi: true };
  const room = await startedRoom(people, { seed, relay: seed % 5 < 2, settings: { rules } });
  const { world } = room;
  const { random } = world;
  const players = [...room.phones];
  const cheat = random.chance(0.5) ? players.at(-1) : null;
  // A newcomer is given a bot's seat, so only a full table is sure to leave the vandal without one.
  const vandal = people === 4 && random.chance(0.5) ? await room.join('Vandal') : null;
  if (vandal) vandal.intents.leave();
  else if (people < 4 && random.chance(0.3)) players.push(await room.join('Latecomer'));
  const honest = players.filter((phone) => phone !== cheat);
  const staying = () => players.filter(({ hasLeft }) => !hasLeft);

  const faults = [];
  const accuse = (name, by) => {
    if (honest.some((phone) => phone.name === name)) faults.push(`${by.name} was shown ${name} as a cheat`);
  };
  for (const phone of players) phone.plays = true;
  for (const phone of honest) {
    phone.onView = ({ history, notices, round }) => {
      accuse(history.at(-1)?.fault?.name, phone);
      for (const notice of notices) if (notice.kind === 'two-moves') accuse(notice.name, phone);
      if (new Set(round.plays.map(({ card }) => card)).size < round.plays.length)
        faults.push('A card was played twice');
    };
  }

  let isFaulty = true;
  let plan = null;
  const ends = new Set();
  room.impatience = random.pick([0.02, 0.2]);
  world.every(9000, () => {
    if (!isFaulty) return;
    const end = random.pick(Object.values(FAULTS))(room, staying());
    if (end) ends.add(end);
    world.after(random.pick([1000, 6000, 16_000, 25_000, 40_000]), () => ends.delete(end) && end());
    if (vandal && random.chance(0.15)) random.pick(Object.values(VANDALISM))(vandal);
    if (random.chance(0.25)) plan = random.pick(Object.values(CHEATS));
  });
  world.every(100, () => {
    if (isFaulty && plan && cheat?.view && !cheat.frozen && !cheat.table.ledger.behind && plan(cheat))
      plan = null;
  });
  await world.until(() => honest.some(({ view }) => view?.phase === 'over'), FAULTY_MS);
  const rounds = Math.max(...honest.map(({ view }) => view?.history.length ?? 0));

  isFaulty = false;
  for (const end of ends) end();
  ends.clear();
  room.wires.weather = { delay: 30, loss: 0, duplication: 0 };
  const judges = () => staying().filter((phone) => phone !== cheat);
  const isSettled = () => judges().every(({ view }) => view?.phase === 'over') && room.agrees(judges());
  await world.pass(15_000);
  await room.until(isSettled, 1_800_000);

  const shown = judges().map(({ view }) =>
    JSON.stringify([view.match, view.round, view.history.map(({ open }) => open)]),
  );
  if (new Set(shown).size > 1) faults.push('Devices with one head show different games');
  for (const { round, fault, open } of judges()[0].state.played) {
    if (fault) accuse(players.find(({ key }) => key === fault.by)?.name, judges()[0]);
    else if (new Set(round.plays.map(({ card }) => card)).size !== 32) faults.push('A round lacks a card');
    else if (round.plays.some(({ seat, card }) => !open.hands[seat].includes(card)))
      faults.push('A card was not dealt');
  }
  if (faults.length > 0) throw new Error([...new Set(faults)].join('\n'));
  return { rounds };
}
