// The buttons that a simulated person can find in front of them.
import { PRESETS } from '../../src/rules/rules.ts';

export const COURT_RULES = {
  ...PRESETS.traditional,
  halfCourt: true,
  fullCourt: true,
  redeal: true,
  blindTrump: true,
};

/** Every button that a view offers besides the cards, each as a name, how tempting it is, and the press. */
export function buttonsOf(phone) {
  const { view, world } = phone;
  const { random } = world;
  const button = (name, appeal, intent, ...args) => ({
    name,
    appeal,
    press: () => phone.page && phone.intents[intent](...args),
  });
  const settings = { ...view.nextSettings, target: random.pick([3, 5]), timer: random.pick([0, 15, 30]) };
  if (random.chance(0.3)) settings.rules = random.pick([...Object.values(PRESETS), COURT_RULES]);
  const tableButtons = {
    start: button('start', 0.3, 'start'),
    configure: button('configure', view.phase === 'lobby' ? 0.2 : 0.01, 'configure', settings),
    rematch: button('rematch', 0.4, 'next'),
    lobby: button('lobby', 0.6, 'openLobby'),
    'discard-score': button('discard-score', 0.03, 'discardScore'),
    'carry-on': button('carry-on', 0.3, 'carryOn'),
    join: button('join', 0.3, 'joinOthers'),
    'new-room': { name: 'new-room', appeal: 0.005, press: () => phone.departForGood() },
    leave: button('leave', 0.003, 'leave'),
  };
  const seatButtons = (seat, { person }) => ({
    sit: button('sit', view.seat === null ? 0.8 : 0.1, 'sit', seat),
    swap: button('swap', 0.1, 'sit', seat),
    free: button(`remove ${person?.id}`, view.phase === 'lobby' ? 0.2 : 0.01, 'remove', seat),
    remove: button(`remove ${person?.id}`, 0.001, 'remove', seat),
    claim: button('claim', phone.replaces?.key === person?.id ? 1 : 0.01, 'claim', seat),
  });
  const stage = view.seat === null ? null : view.wait?.stage;
  return [
    ...view.offers.map((offer) => tableButtons[offer]),
    ...view.places.flatMap((place, seat) => place.offers.map((offer) => seatButtons(seat, place)[offer])),
    ...view.moves
      .filter(({ mayApprove }) => mayApprove)
      .map((move) => button(`approve ${view.places[move.seat].person?.id}`, 0.5, 'approve', move)),
    ...view.notices.map((notice) => button('dismiss', 0.5, 'dismiss', notice)),
    ...(['countdown', 'ask', 'redeal'].includes(stage) ? [button('keep-waiting', 0.03, 'keepWaiting')] : []),
    ...(stage === 'redeal' ? [button('redeal', 0.5, 'redeal')] : []),
  ];
}

/** Presses some of the buttons on the screen. A finger may press twice, or land after the screen has changed. */
export function pressAtRandom(phone, eagerness, avoided) {
  const { world, room } = phone;
  const { random } = world;
  for (const { name, appeal, press } of buttonsOf(phone)) {
    if (avoided.includes(name) || !random.chance(appeal * eagerness)) continue;
    const pressNow = () => {
      if (phone.frozen) return;
      room.presses.push({ name, phone, at: world.now });
      press();
    };
    pressNow();
    if (random.chance(0.3)) world.after(random.pick([0, 200, 2000]), pressNow);
  }
}

/** Presses only what brings a game nearer. */
export function pressSensibly(phone) {
  const { view, room, world } = phone;
  const isHelpful = (name) =>
    ['join', 'carry-on', 'redeal', 'rematch', 'start'].includes(name) ||
    (name === 'sit' && view.seat === null) ||
    (name === 'lobby' && !view.offers.includes('rematch'));
  const button = buttonsOf(phone).find(({ name }) => isHelpful(name));
  if (!button || !world.random.chance(0.3)) return;
  room.presses.push({ name: button.name, phone, at: world.now });
  button.press();
}
