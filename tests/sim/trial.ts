// One evening at one table: people come and go, things break, and everyone presses what they are offered.
import { PRESETS } from '../../src/rules/rules.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { COURT_RULES, pressAtRandom, pressSensibly } from './buttons.ts';
import { CHEATS, COURT_CHEATS, VANDALISM } from './cheats.ts';
import { FAULTS } from './faults.ts';
import { Referee } from './referee.ts';
import { SimRoom } from './room.ts';

const SAVED_SCORE = { number: 4, caller: 3, tokens: [1, 2], carry: 0, results: [] };

/**
 * Throws unless the table's promises held. Returns how many rounds were scored while the faults went on. The seed
 * decides everything that the options do not.
 */
export async function trial(seed, options = {}) {
  const {
    people = [4, 4, 3, 2, 5, 4, 3][seed % 7],
    relay = seed % 5 < 2,
    hasSavedScore = seed % 11 < 3,
    faults = Object.keys(FAULTS),
    badArrivals = 0.3,
    lobbyMs = seed % 4 === 0 ? 40_000 : 0,
    faultyMs = 480_000,
    mendedMs = 900_000,
  } = options;
  const room = new SimRoom(seed, { relay });
  const { world } = room;
  const { random } = world;
  const referee = new Referee(room);
  const staying = () => room.phones.filter(({ hasLeft, isVandal }) => !hasLeft && !isVandal);
  const honest = () => staying().filter(({ isCheat }) => !isCheat);
  let isFaulty = true;
  room.everyonePlays = true;

  const creator = await room.join();
  const rules = [
    { ...PRESETS.payas, blindTrump: true, announcedKapothi: true },
    COURT_RULES,
    PRESETS.traditional,
  ][seed % 3];
  creator.intents.configure(
    { ...DEFAULT_SETTINGS, rules, target: 5 },
    hasSavedScore ? SAVED_SCORE : undefined,
  );
  const hasCheat = people > 2 && random.chance(0.4);
  for (let index = 1; index < people; index++) {
    const isLate = random.chance(0.2);
    world.after(random.between(0, isLate ? 200_000 : 6000), () => {
      const phone = room.add();
      phone.isCheat = hasCheat && index === 2;
      if (random.chance(badArrivals))
        begin(() => FAULTS[random.pick(['partition', 'noWebRtc'])](room, [phone]));
    });
  }
  if (random.chance(0.25)) world.after(60_000, () => (room.add('Vandal').isVandal = true));

  const ends = new Set();
  function begin(fault) {
    const end = fault(room, staying());
    if (end) ends.add(end);
    world.after(random.pick([1000, 6000, 16_000, 25_000, 40_000]), () => ends.delete(end) && end());
  }
  const awake = (phones) => phones.filter(({ view, frozen }) => view && !frozen);
  let plan = null;
  world.every(9000, () => {
    if (!isFaulty || staying().length === 0) return;
    begin(FAULTS[random.pick(faults)]);
    const [vandal] = awake(room.phones.filter(({ isVandal }) => isVandal));
    // Vandalism is for those who watch a match. In an empty lobby, anyone may start one.
    const isMatchOn = honest().every(({ hasSeenMatch }) => hasSeenMatch);
    if (vandal && isMatchOn && random.chance(0.15)) random.pick(Object.values(VANDALISM))(vandal);
    if (random.chance(0.25)) plan = random.pick(Object.values(CHEATS));
    else if (rules === COURT_RULES && random.chance(0.3)) plan = random.pick(Object.values(COURT_CHEATS));
  });
  world.every(100, () => {
    const [cheat] = isFaulty && plan ? awake(staying().filter(({ isCheat }) => isCheat)) : [];
    if (cheat && !cheat.table.log.behind && plan(cheat)) plan = null;
  });
  const eagerness = random.pick([0.1, 0.4]);
  world.every(1000, () => {
    for (const phone of awake(staying())) {
      if (isFaulty) pressAtRandom(phone, eagerness, world.now < lobbyMs ? ['start'] : []);
      else pressSensibly(phone);
    }
  });

  await world.until(() => referee.faults.size > 0, faultyMs);
  const rounds = room.scoredRounds.size;
  isFaulty = false;
  for (const end of ends) end();
  ends.clear();
  room.wires.calm();
  if (referee.faults.size === 0) await reachGame(room, referee, honest, mendedMs);
  if (referee.faults.size > 0)
    throw new Error(`At ${referee.firstAt} ms: ${[...referee.faults].join('\n')}\n${room.describe()}`);
  return { rounds };
}

/** With every fault mended, those who stayed must come to one game, and play a round of it unless they are too few. */
async function reachGame(room, referee, stayers, limitMs) {
  const { world } = room;
  await world.until(() => stayers().every(({ view }) => view), 60_000);
  await world.pass(16_000);
  if (stayers().length === 0) return;
  const since = world.now;
  const hasSeenRoundEnd = ({ scoredAt }) => scoredAt > since;
  const isTooFew = ({ view }) => {
    const seated = view.places.flatMap(({ person }) => person ?? []);
    const stayed = seated.filter(({ id }) => room.phones.some(({ key, hasLeft }) => key === id && !hasLeft));
    return view.offers.includes('new-room') && stayed.length * 2 < Math.max(1, seated.length);
  };
  const isSettled = () =>
    stayers().every(({ view }) => view) &&
    room.agrees(stayers()) &&
    (stayers().every(hasSeenRoundEnd) ||
      (stayers().some(isTooFew) && stayers().every(({ view }) => view.offers.includes('new-room'))));
  await room.until(() => referee.faults.size > 0 || isSettled(), limitMs);
  if (stayers()[0].state) referee.checkRounds(stayers());
}
