// Those who are in a lobby can always get the game that they want, without a new link.
import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import { lobbyRoom, startedRoom } from '../sim/room.ts';

const names = ({ view }) => view.places.map(({ person }) => person?.name ?? '-').join(' ');

describe('when the inviter has closed the page for good', () => {
  test.each([
    ['two friends start at once', 3, 0],
    ['two friends start later', 3, 30_000],
    ['one friend starts at once', 2, 0],
    ['one friend starts later', 2, 30_000],
  ])('%s, and are never asked about them', async (_, people, pause) => {
    const room = await lobbyRoom(people);
    const [inviter, ...friends] = room.phones;
    const stages = new Set();
    friends[0].onView = ({ wait }) => stages.add(wait?.stage);
    inviter.close();
    await room.world.pass(pause);
    for (const { intents } of friends) intents.start();
    await room.until(() => friends.every(({ view }) => view.hand.length > 0), 6000);
    await room.play(() => friends[0].view.history.length === 2);
    expect([...stages].filter((stage) => stage && stage !== 'covering')).toEqual([]);
  });
});

describe('someone who reopens a full lobby in another browser', () => {
  async function reopened() {
    const room = await lobbyRoom(4);
    room.phones[1].close();
    const again = await room.join('Again');
    await room.world.pass(5000);
    return { room, again };
  }

  test('has their seat back with one approval', async () => {
    const { room, again } = await reopened();
    expect(again.view.places[1].offers).toEqual(['free', 'claim']);
    again.intents.claim(1);
    await room.world.pass(500);
    room.phones[3].intents.approve(room.phones[3].view.moves[0]);
    await room.world.pass(500);
    expect(room.open.map(names)).toEqual(Array(4).fill('P0 Again P2 P3'));
  });

  test('or by freeing it', async () => {
    const { room, again } = await reopened();
    again.intents.remove(1);
    await room.world.pass(500);
    expect(room.open.map(names)).toEqual(Array(4).fill('P0 Again P2 P3'));
  });
});

describe('between matches', () => {
  async function finished(people) {
    const room = await startedRoom(people, { settings: { target: 1 } });
    await room.play(() => room.phones.every(({ view }) => view.phase === 'over'));
    return room;
  }
  const newMatch = (room) => room.until(() => room.phones.every(({ view }) => view.phase === 'trump'), 5000);

  test('people change partners in the same room, while one of them still reads the result', async () => {
    const room = await finished(3);
    const [a, b, reader] = room.phones;
    for (const { intents } of [a, b]) intents.openLobby();
    await room.world.pass(500);
    b.intents.sit(2);
    await room.world.pass(500);
    expect([a.view.phase, names(a), a.view.match.tokens]).toEqual(['lobby', 'P0 P2 P1 -', [0, 0]]);
    expect([reader.view.phase, reader.view.seat]).toEqual(['over', 2]);
    a.intents.start();
    await room.world.pass(2000);
    expect([reader.view.phase, reader.view.seat]).toEqual(['over', 2]);
    reader.intents.next();
    await newMatch(room);
    expect(room.phones.map(({ view }) => view.seat)).toEqual([0, 2, 1]);
  });

  test('Rematch is one press, also when two press it together', async () => {
    const room = await finished(2);
    for (const { intents } of [...room.phones, ...room.phones]) intents.next();
    await newMatch(room);
    expect([names(room.phones[0]), room.agrees(), room.phones.flatMap(({ notices }) => notices)]).toEqual([
      'P0 P1 - -',
      true,
      [],
    ]);
  });

  test('a newcomer has a seat in the lobby, and can start the match', async () => {
    const room = await finished(1);
    room.phones[0].intents.openLobby();
    const newcomer = await room.join();
    await room.until(() => newcomer.view.offers.includes('start'), 5000);
    newcomer.intents.start();
    await newMatch(room);
    expect(names(newcomer)).toBe('P0 P1 - -');
  });

  test('a newcomer who finds no player there is offered a new room', async () => {
    const room = await finished(1);
    room.wires.startRelay();
    await room.world.pass(4000);
    room.phones[0].close();
    const newcomer = await room.join();
    await room.world.pass(5000);
    expect(newcomer.view).toMatchObject({ phase: 'over', offers: ['new-room', 'leave'] });
  });
});
