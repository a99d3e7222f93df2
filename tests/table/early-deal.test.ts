import '../sim/cheap-crypto.ts';
import { expect, test } from 'vitest';
import { ancestry } from '../../src/table/log/move-tree.ts';
import { kindOfKey } from '../../src/table/protocol/records.ts';
import { lobbyRoom } from '../sim/room.ts';

const count = ({ map }, kind) => [...map.keys()].filter((key) => kindOfKey(key) === kind).length;
const earlyMoves = ({ table }) => [...ancestry(table.head)].filter(({ move }) => move.early).length;
const dealt = (room, phones = room.phones) =>
  room.until(() => phones.every(({ view }) => view.phase === 'trump'));

test('a lobby shuffles its first deal, gives no shares, and stays a lobby', async () => {
  const room = await lobbyRoom(4);
  for (const phone of room.phones) expect([phone.view.phase, phone.table.head]).toEqual(['lobby', null]);
  expect(count(room.phones[0], 'shuffle')).toBeGreaterThanOrEqual(4);
  expect(count(room.phones[0], 'shares')).toBe(0);
});

test('Start game, pressed by two players, twice, uses that deal', async () => {
  const room = await lobbyRoom(4);
  const shuffles = count(room.phones[0], 'shuffle');
  for (const phone of [room.phones[3], room.phones[3], room.phones[1]]) phone.intents.start();
  await dealt(room);
  expect([earlyMoves(room.phones[0]), count(room.phones[0], 'shuffle')]).toEqual([9, shuffles]);
  expect(room.phones.flatMap(({ notices }) => notices)).toEqual([]);
});

test.each([
  ['a change of seats', ({ intents }) => intents.sit(2), ({ view }) => view.seat === 2],
  [
    'a change of settings',
    ({ intents, view }) => intents.configure({ ...view.nextSettings, target: 7 }),
    ({ view }) => view.match.target === 7,
  ],
])('%s just before Start game counts, and the deal is shuffled afresh', async (_what, change, holds) => {
  const room = await lobbyRoom(3);
  const [phone] = room.phones;
  change(phone);
  phone.intents.start();
  await dealt(room);
  expect([holds(phone), earlyMoves(phone)]).toEqual([true, 0]);
});

test('an old early deal, which all four have signed, cannot replace the match that three have begun', async () => {
  const room = await lobbyRoom(4);
  const [a, b, c, leaver] = room.phones;
  const old = leaver.table.company.earlyStart(leaver.table.surroundings.snapshot());
  leaver.intents.leave();
  await room.world.pass(3000);
  a.intents.start();
  await dealt(room, [a, b, c]);
  const { matchId } = a.view;
  expect(leaver.force({ kind: 'vote' }, old)).toBe(true);
  await room.world.pass(5000);
  for (const { view } of [a, b, c]) expect(view.matchId).toBe(matchId);
});

test('a watcher cannot begin it', async () => {
  const room = await lobbyRoom(5);
  const watcher = room.phones[4];
  expect(watcher.force({ kind: 'vote' }, watcher.table.log.tree.roots[0])).toBe(false);
});

test('the lobby between two matches prepares its deal too', async () => {
  const room = await lobbyRoom(2, { settings: { target: 1 } });
  const [a, b] = room.phones;
  a.intents.start();
  await room.play(() => room.phones.every(({ view }) => view.phase === 'over'));
  for (const { intents } of room.phones) intents.openLobby();
  await room.world.pass(4000);
  expect(b.view.phase).toBe('lobby');
  b.intents.start();
  await dealt(room);
  expect(b.table.log.tree.get(b.view.matchId).move.early).toBe(true);
});
