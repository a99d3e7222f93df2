import '../sim/cheap-crypto.ts';
import { expect, test } from 'vitest';
import { WIRE_MARK } from '../../src/table/players/beat.ts';
import { startedRoom } from '../sim/room.ts';

const waitingRoom = async () => {
  const room = await startedRoom(4, { relay: true, settings: { timer: 0 } });
  await room.world.pass(5000);
  return room;
};

/** Records what a phone sends from now on, and how often it asks for records. */
function tap({ page: { network } }) {
  const sent = Object.assign([], { resyncs: 0 });
  const { send, resync } = network;
  network.send = (message, byRelay) => (sent.push({ message, byRelay }), send(message, byRelay));
  network.resync = () => (sent.resyncs++, resync());
  return sent;
}

const linksOf = ({ view }) => view.places.map(({ person }) => person.link);

test('a waiting page sends pulses, past the relay, and a signed beat twice a minute', async () => {
  const room = await waitingRoom();
  const sent = tap(room.phones[1]);
  await room.world.pass(62_000);
  expect(sent.filter(({ message }) => message.startsWith(WIRE_MARK.beat))).toHaveLength(2);
  expect(sent.filter(({ message }) => message.length === 25)).toHaveLength(60);
  expect(sent.filter(({ byRelay }) => byRelay)).toEqual([]);
  // Those of the simulation's own timer.
  expect(sent.resyncs).toBeLessThanOrEqual(4);
  expect(linksOf(room.phones[0])).toEqual(['self', 'direct', 'direct', 'direct']);
});

test.each([
  ['both ways', (phone) => (from, to) => from !== phone && to !== phone],
  ['outward', (phone) => (from) => from !== phone],
  ['inward', (phone) => (_from, to) => to !== phone],
])('when direct connections fail %s, the relay takes over before anyone seems away', async (_way, rule) => {
  const room = await waitingRoom();
  const isOpen = rule(room.phones[2]);
  const links = new Set();
  for (const phone of room.phones) phone.onView = () => linksOf(phone).forEach((link) => links.add(link));
  room.wires.weather.delay = 200;
  room.wires.isOpen = (from, to) => !from.phone || !to.phone || isOpen(from.phone, to.phone);
  await room.world.pass(20_000);
  expect([...links].sort()).toEqual(['direct', 'relayed', 'self']);
});

test('neither a pulse played back nor an invented one keeps a closed page present', async () => {
  const room = await waitingRoom();
  const [host, listener] = room.phones;
  const sent = tap(host);
  await room.world.pass(3000);
  host.close();
  const pulses = sent.map(({ message }) => message).filter((message) => message.startsWith(WIRE_MARK.pulse));
  const invented = pulses[0].slice(0, 9) + 'A'.repeat(16);
  room.world.every(300, () => [...pulses, invented].forEach((pulse) => listener.table.hear(pulse, 'direct')));
  await room.world.pass(4500);
  expect([linksOf(listener)[0], listener.view.host]).toEqual(['away', 1]);
});

test('a note that one page has missed is fetched, though no move shows the gap', async () => {
  const room = await waitingRoom();
  const [speaker, deaf] = room.phones;
  await room.world.pass(21_000 - (room.world.now % 20_000) + 3000);
  room.wires.isOpen = (_from, to) => to.phone !== deaf;
  speaker.intents.say('Hello');
  await room.world.pass(100);
  room.heal();
  await room.world.pass(1000);
  expect(deaf.view.chat).toEqual([]);
  await room.world.pass(4000);
  expect(deaf.view.chat).toMatchObject([{ text: 'Hello' }]);
});
