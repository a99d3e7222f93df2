import '../sim/cheap-crypto.ts';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { ancestry } from '../../src/table/log/move-tree.ts';
import { Phone } from '../sim/phone.ts';
import { SimRoom, startedRoom } from '../sim/room.ts';
import { seeded } from '../sim/world.ts';

const game = ({ view: { phase, seat, hand, round, match, history } }) => ({
  phase,
  seat,
  hand,
  round,
  match,
  history,
});

test('a solo player who reloads after every move, before it is in the database, loses none', async () => {
  const room = await startedRoom(1);
  const [phone] = room.phones;
  while (phone.view.history.length < 3) {
    const { head } = phone.table;
    await room.play(() => phone.table.head !== head);
    const { hash } = phone.table.head;
    phone.close(1);
    phone.open();
    await room.until(() => phone.view);
    expect([...ancestry(phone.table.head)].map((link) => link.hash)).toContain(hash);
  }
});

test('a reload reads only the rounds since its checkpoint, and shows the same game', async () => {
  const room = await startedRoom(1, { settings: { target: 15 } });
  const [phone] = room.phones;
  await room.play(() => phone.view.number === 6 && phone.view.legal.length > 0);
  const before = game(phone);
  phone.close();
  phone.open();
  await room.until(() => phone.view);
  expect(game(phone)).toEqual(before);
  expect([...ancestry(phone.table.head)].at(-1).state.serial).toBe(4);
});

test('a fork from before the checkpoint is still weighed', async () => {
  const room = await startedRoom(2, { relay: true, settings: { target: 15 } });
  const [alone, other] = room.phones;
  room.impatience = 1;
  room.split([other], [alone]);
  await room.play(() => alone.view.history.length === 3 && other.view.history.length >= 1);
  alone.close();
  alone.open();
  await room.until(() => alone.view);
  expect([...ancestry(alone.table.head)].at(-1).move).toBeNull();
  const plays = ({ state }) => state.played[0].round.plays;
  const [own, others] = [plays(alone), plays(other)];
  expect(own).not.toEqual(others);
  room.heal();
  await room.until(() => room.agrees(), 10_000);
  expect(plays(alone)).toEqual(others);
});

test('the same records show the same game, in whatever order they come', async () => {
  const room = await startedRoom(4);
  const [a, b, c, d] = room.phones;
  room.impatience = 1;
  room.split([a, b], [c, d]);
  await room.play(() => room.phones.every(({ view }) => view.round.plays.length > 8));
  room.heal();
  await room.play(() => room.agrees() && a.view.phase === 'result');
  const records = [...a.map];
  const { hash } = a.table.head;

  for (const seed of [1, 2, 3]) {
    const random = seeded(seed);
    const elsewhere = new SimRoom(seed);
    const watcher = new Phone(elsewhere, 'Watcher').open();
    for (const [key, text] of records.toSorted(() => random() - 0.5)) {
      const doc = new Y.Doc();
      doc.getMap('table').set(key, text);
      Y.applyUpdate(watcher.page.doc, Y.encodeStateAsUpdate(doc));
      await elsewhere.world.pass(1);
    }
    await elsewhere.world.pass(1000);
    expect([watcher.table.head.hash, watcher.view.match]).toEqual([hash, a.view.match]);
  }
});
