import { describe, expect, test } from 'vitest';
import { EVENT_KIND } from '../../src/net/nostr/event.ts';
import { RoomCipher } from '../../src/net/nostr/room-cipher.ts';
import { CIPHER, MINUTE, nostrWorld, pass, SECOND } from './nostr-world.ts';

const FOUR = ['c', 'a', 'd', 'b'];
const gaps = (times) => times.slice(1).map((at, index) => at - times[index]);

async function gather(world, ids, { apartMs = 3 * SECOND, ...options } = {}) {
  const pages = [];
  for (const id of ids) {
    pages.push(world.open(id, options));
    await pass(apartMs);
  }
  await pass(20 * SECOND);
  return pages;
}

function expectAllConnected({ pages }) {
  const ids = [...pages.keys()].sort();
  for (const [id, page] of pages) expect(page.hears()).toEqual(ids.filter((other) => other !== id));
}

describe('a good guest', () => {
  test.each([
    ['one by one', {}, [40]],
    ['at one moment', { apartMs: 0 }, [40]],
    ['a moment apart', { apartMs: 60 }, [40]],
    ['with slow STUN', { stunMs: 1200 }, [40]],
    ['on relays of all speeds', { apartMs: 700 }, [30, 150, 600, 1500, 2500]],
    ['at one moment on a slow relay', { apartMs: 100 }, [1500]],
  ])('gathers four people %s in six events a page, and then sends none', async (_, options, latencies) => {
    const world = nostrWorld(latencies.length);
    world.relays.forEach((relay, index) => (relay.latencyMs = latencies[index]));
    await gather(world, FOUR, options);
    expectAllConnected(world);
    const counts = FOUR.map((id) => world.eventsOf(id).length);
    expect(Math.max(...counts)).toBeLessThanOrEqual(6);

    world.relays[0].stop();
    await pass(MINUTE);
    world.relays[0].isDown = false;
    for (const { introducer } of world.pages.values()) introducer.wake();
    await pass(10 * MINUTE);
    expect(FOUR.map((id) => world.eventsOf(id).length)).toEqual(counts);
  });

  test('waits for friends in silence', async () => {
    const world = nostrWorld();
    world.open('a');
    await pass(30 * MINUTE);
    expect([world.eventsOf('a').length, world.relays[0].dialledAt.length]).toEqual([1, 1]);
  });

  test('asks after someone who is missing after a minute, and then ever more rarely', async () => {
    const world = nostrWorld(2);
    world.open('a').isSomeoneMissing = true;
    await pass(36 * MINUTE);
    expect(gaps(world.eventsOf('a')).map((ms) => Math.round(ms / MINUTE))).toEqual([1, 2, 4, 8, 10, 10]);
  });

  test('does not go on calling someone who is heard through another player', async () => {
    const world = nostrWorld();
    world.hasPath = (...pair) => pair.sort().join('') !== 'bc';
    const [, b, c] = await gather(world, ['a', 'b', 'c']);
    await pass(10 * MINUTE);
    expect([b.hears(), c.hears(), b.dialler.dialled + c.dialler.dialled]).toEqual([['a'], ['a'], 1]);
  });

  test('backs off from calls that keep failing', async () => {
    const world = nostrWorld();
    world.hasPath = () => false;
    for (const page of await gather(world, ['a', 'b'])) page.isSomeoneMissing = true;
    await pass(30 * MINUTE);
    const inLastQuarter = world.eventsOf('a').filter((at) => Date.now() - at < 15 * MINUTE);
    expect(inLastQuarter.length).toBeGreaterThan(0);
    expect(inLastQuarter.length).toBeLessThanOrEqual(10);
  });

  test('reconnects to a dead relay ever more slowly, and at once on waking', async () => {
    const world = nostrWorld();
    const [relay] = world.relays;
    relay.stop();
    const { introducer } = world.open('a');
    await pass(20 * MINUTE);
    expect(introducer.state).toBe('down');
    expect(relay.dialledAt.length).toBeLessThan(20);
    expect(gaps(relay.dialledAt).at(-1)).toBeGreaterThan(MINUTE);
    relay.isDown = false;
    introducer.wake();
    await pass(SECOND);
    expect([introducer.state, world.eventsOf('a').length]).toEqual(['up', 1]);
  });

  test('sends nothing for minutes after "rate-limited:", however often it wakes', async () => {
    const world = nostrWorld();
    world.relays[0].refuse = () => 'rate-limited: slow down';
    const page = world.open('a');
    for (let count = 0; count < 45; count++) {
      await pass(20 * SECOND);
      page.introducer.wake();
    }
    expect(gaps(world.eventsOf('a')).map((ms) => Math.round(ms / MINUTE))).toEqual([2, 4, 8]);
  });

  test.each(['blocked: no', 'restricted: pay', 'auth-required: who', 'pow: 28 bits'])(
    'never comes back after "%s"',
    async (reason) => {
      const world = nostrWorld();
      const [relay] = world.relays;
      relay.refuse = () => reason;
      const page = world.open('a');
      page.isSomeoneMissing = true;
      await pass(MINUTE);
      page.introducer.wake();
      await pass(30 * MINUTE);
      expect([relay.sent.length, relay.dialledAt.length, relay.sockets.size]).toEqual([1, 1, 0]);
      expect(page.introducer.state).toBe('down');
    },
  );

  test('bounds what it sends when it is hidden and shown over and over', async () => {
    const world = nostrWorld();
    const { introducer } = world.open('a');
    for (let count = 0; count < 60; count++) {
      await pass(SECOND);
      introducer.wake();
    }
    expect(world.eventsOf('a').length).toBeLessThanOrEqual(9);
    expect(world.relays[0].dialledAt.length).toBeLessThanOrEqual(9);
  });
});

describe('back within five simulated seconds', () => {
  test.each([[['a', 'b']], [FOUR]])('after a reload, among %j', async (ids) => {
    const world = nostrWorld();
    const [first] = await gather(world, ids);
    first.close();
    await pass(SECOND);
    world.open('again');
    await pass(4 * SECOND);
    expectAllConnected(world);
  });

  test.each([[['a', 'b']], [['b', 'a']], [FOUR]])(
    'after a silent change of network, among %j',
    async (ids) => {
      const world = nostrWorld();
      const [first] = await gather(world, ids);
      for (let count = 0; count < 2; count++) {
        first.cut();
        await pass(5 * SECOND);
        expectAllConnected(world);
      }
    },
  );

  test('when the inviter wakes to a friend who came meanwhile', async () => {
    const world = nostrWorld();
    const [inviter] = await gather(world, ['a']);
    inviter.cut();
    world.open('b');
    await pass(10 * SECOND);
    expect(inviter.hears()).toEqual([]);
    inviter.introducer.wake();
    await pass(5 * SECOND);
    expectAllConnected(world);
  });
});

describe('faulty relays', () => {
  test('a socket that has died unnoticed is found out, and a friend who came meanwhile is met', async () => {
    const world = nostrWorld();
    const [inviter] = await gather(world, ['a']);
    inviter.cut();
    world.open('b');
    await pass(MINUTE);
    expectAllConnected(world);
  });

  test('an offer that is lost is made again', async () => {
    const world = nostrWorld();
    let lost = 0;
    world.relays[0].loses = ({ content }) => CIPHER.open(content).signals && lost++ === 0;
    await gather(world, ['a', 'b']);
    expectAllConnected(world);
    expect(world.pages.get('a').dialler.dialled).toBe(2);
  });

  test.each([-12, -3, 3, 20])(
    'a phone that is %i minutes out finds a time that is accepted',
    async (minutesOut) => {
      const world = nostrWorld();
      world.relays[0].refuse = ({ created_at }) => {
        const age = Date.now() / 1000 - created_at;
        return age > 60
          ? 'invalid: ephemeral event expired'
          : age < -900
            ? 'invalid: created_at too late'
            : null;
      };
      await gather(world, ['a']);
      await gather(world, ['b'], { minutesOut });
      expectAllConnected(world);
    },
  );

  test('replayed events cause no call, whether they were heard live or found stored', async () => {
    const world = nostrWorld();
    const [relay] = world.relays;
    const [gone, stayer] = await gather(world, ['a', 'b']);
    gone.close();
    await gather(world, ['c']);
    const before = relay.sent.length;
    for (const { event } of relay.sent) relay.sendToAll(['EVENT', 'room', event]);
    await pass(30 * SECOND);
    expect([relay.sent.length, stayer.hears()]).toEqual([before, ['c']]);
  });

  const announcement = (changes = {}) => ({
    version: 1,
    serial: 1,
    time: Date.now(),
    from: 'x',
    except: [],
    ...changes,
  });
  const event = (changes = {}) => ({
    kind: EVENT_KIND,
    tags: [['x', CIPHER.topic]],
    content: CIPHER.seal(announcement()),
    ...changes,
  });
  const sealed = (changes) => event({ content: CIPHER.seal(announcement(changes)) });
  const otherRoom = new RoomCipher(CIPHER.topic, new Uint8Array(32));

  test.each([
    ['a sound announcement', () => event(), 1],
    ['another kind', () => event({ kind: 1 }), 0],
    ['another topic', () => event({ tags: [['x', 'other']] }), 0],
    ["another room's key", () => event({ content: otherRoom.seal(announcement()) }), 0],
    ['content in the clear', () => event({ content: JSON.stringify(announcement()) }), 0],
    ['content that is cut short', () => event({ content: event().content.slice(0, -8) }), 0],
    ['an oversized event', () => sealed({ padding: 'x'.repeat(70_000) }), 0],
    ["yesterday's event", () => sealed({ time: Date.now() - 24 * 60 * MINUTE }), 0],
    ['a later version', () => sealed({ version: 2 }), 0],
    ['a sender that is no id', () => sealed({ from: {} }), 0],
    ['malformed signals', () => sealed({ signals: [{ to: 'a', signal: null }] }), 0],
    ['no event at all', () => null, 0],
  ])('%s', async (_, make, calls) => {
    const world = nostrWorld();
    const [page] = await gather(world, ['a']);
    for (const message of ['{', '[]', '["OK"]', ['EVENT', 'room', make()]])
      world.relays[0].sendToAll(message);
    await pass(SECOND);
    expect([page.dialler.dialled, page.introducer.state]).toEqual([calls, 'up']);
  });
});

test("a room's topic and key come from scrypt, with values that pages of every release must share", async () => {
  const { scryptSync } = await import('node:crypto');
  const bytes = scryptSync('secret', 'omi nostr 1', 64, { N: 2 ** 15, r: 8, p: 1, maxmem: 2 ** 26 });
  const cipher = await RoomCipher.derive('secret');
  expect(cipher.topic).toBe(bytes.subarray(0, 32).toString('hex'));
  expect(new RoomCipher('', bytes.subarray(32)).open(cipher.seal({ a: 1 }))).toEqual({ a: 1 });
  expect(cipher.seal({ a: 1 })).not.toBe(cipher.seal({ a: 1 }));
});
