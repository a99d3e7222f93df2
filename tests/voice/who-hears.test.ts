// Real voices and real signatures on a simulated clock. The sound is left out: each page only notes its peers.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { signerFor } from '../../src/deal/signature.ts';
import { steadyClock } from '../../src/net/clock.ts';
import { PEER_LIMITS } from '../../src/net/webrtc/framed-channel.ts';
import { MOST_CANDIDATES } from '../../src/net/voice/types.ts';
import { GuestList } from '../../src/room/voice/guest-list.ts';
import { LAST_TURN, readMessage, writeMessage } from '../../src/room/voice/messages.ts';
import { TableVoice } from '../../src/room/voice/table-voice.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (ms = 1500) => vi.advanceTimersByTimeAsync(ms);

const signers = Object.fromEntries(
  [...'abcw'].map((name, index) => [name, signerFor(new Uint8Array(32).fill(index + 1))]),
);
const id = (name) => signers[name].key;
const nameOf = (key) => Object.keys(signers).find((name) => id(name) === key);

/** a, b and c are seated, and w watches. `apart` lists the pairs that have no link of their own. */
function openTable(apart = []) {
  const table = { seated: 'abc', wire: [], pages: {}, open };
  const isApart = (one, other) => apart.includes([one, other].sort().join(''));
  function open(name) {
    const person = (other) => ({
      id: id(other),
      name: other,
      link: other === name ? 'self' : isApart(name, other) ? 'relayed' : 'direct',
    });
    const page = (table.pages[name] = { peers: [], handshakes: [], isMicrophoneOpen: false });
    const startMesh = (options) => {
      Object.assign(page, { sendHandshake: options.send, isMicrophoneOpen: true });
      return {
        microphone: { state: 'on', mute() {} },
        update: (peers) => (page.peers = peers),
        receive: (from, handshake) => page.handshakes.push([nameOf(from.person), handshake]),
        stateOf: () => null,
        isSpeaking: () => false,
        close: () => Object.assign(page, { peers: [], isMicrophoneOpen: false }),
      };
    };
    page.voice = new TableVoice({
      room: 'room',
      signer: signers[name],
      clock: steadyClock(),
      log() {},
      table: () => ({
        players: [...table.seated].map(id),
        places: [...table.seated].map((other) => ({ person: person(other) })),
        watchers: [...'abcw'].filter((other) => !table.seated.includes(other)).map(person),
      }),
      send(text) {
        table.wire.push(text);
        for (const other of 'abcw') {
          if (other !== name && !isApart(name, other))
            setTimeout(() => table.pages[other].voice.hear(text), 20);
        }
      },
      iceConfig: () => ({}),
      loadMesh: async () => startMesh,
    });
    page.hears = () => page.peers.map(({ person }) => nameOf(person)).join('');
    return page;
  }
  for (const name of 'abcw') open(name);
  table.join = (names) => ([...names].forEach((name) => table.pages[name].voice.join()), pass());
  return Object.assign(table, table.pages);
}

test('nothing is sent until someone joins, or after the last has left', async () => {
  const { a, wire, join } = openTable();
  await pass(20_000);
  expect(wire).toEqual([]);
  await join('a');
  a.voice.leave();
  wire.length = 0;
  await pass(20_000);
  expect(wire).toEqual([]);
});

test('leaving while the code is on its way opens no microphone', async () => {
  const { a } = openTable();
  a.voice.join();
  a.voice.leave();
  await pass();
  expect(a.isMicrophoneOpen).toBe(false);
});

test('a watcher cannot let themselves in, in their own name or another’s', async () => {
  const { a, join } = openTable();
  await join('aw');
  const rulings = [{ watcher: id('w'), isIn: true, turn: 5, session: null }];
  const fields = { at: Date.now() + 1, session: id('w'), microphone: 'on', rulings };
  a.voice.hear(`0${writeMessage('room', signers.w, fields)}`);
  a.voice.hear(`0${writeMessage('room', { ...signers.w, key: id('b') }, fields)}`);
  a.voice.hear(`0${writeMessage('another room', signers.b, fields)}`);
  for (const rubbish of ['', '0', 'x'.repeat(20_000), `${'0'.repeat(87)}null`]) a.voice.hear(rubbish);
  expect(a.hears()).toBe('');
  a.voice.hear(`0${writeMessage('room', signers.b, { ...fields, session: null })}`);
  expect(a.hears()).toBe('w');
});

test('a guest stays one through anyone’s reload, and old messages cannot undo Keep out', async () => {
  const { a, b, w, wire, pages, open, join } = openTable();
  await join('abw');
  a.voice.admit(id('w'), true);
  await pass();
  expect([b.hears(), w.hears()]).toEqual(['aw', 'ab']);
  a.voice.close();
  w.voice.close();
  for (const name of 'aw') open(name);
  await join('aw');
  expect([pages.a.hears(), pages.w.hears()]).toEqual(['bw', 'ab']);

  const recorded = [...wire];
  b.voice.admit(id('w'), false);
  await pass(20_000);
  for (const text of recorded) pages.a.voice.hear(text);
  expect([pages.a.hears(), pages.w.voice.view.exit, pages.w.isMicrophoneOpen]).toEqual([
    'b',
    'kept-out',
    false,
  ]);
  await join('w');
  expect(b.voice.view.talkers.map(({ role }) => role)).toEqual(['player', 'player', 'asking']);
});

test('a guest who takes a seat and is removed from it is out, even if their page does not leave', async () => {
  const table = openTable();
  const { a, w, join } = table;
  await join('aw');
  a.voice.admit(id('w'), true);
  table.seated = 'abcw';
  await pass();
  expect([a.hears(), w.hears()]).toEqual(['w', 'a']);
  w.voice.hear = w.voice.update = () => {};
  table.seated = 'abc';
  await pass();
  expect(a.hears()).toBe('');
});

test('the largest handshake reaches only its session, unreadably, through a third page', async () => {
  const { a, b, c, wire, join } = openTable(['ab', 'aw']);
  await join('abc');
  const candidates = Array(MOST_CANDIDATES).fill('192.0.2.1 '.repeat(20));
  const handshake = { attempt: 1, description: 'x'.repeat(1500), candidates };
  a.sendHandshake(a.peers.find(({ person }) => person === id('b')).session, handshake);
  await pass();
  expect([b.handshakes, c.handshakes]).toEqual([[['a', handshake]], []]);
  const sent = wire.find((text) => text.includes('sealed'));
  expect(sent.length).toBeLessThan(PEER_LIMITS.beatBytes);
  expect(Buffer.from(readMessage(sent.slice(1)).sealed.box, 'base64url').includes('192.0.2.1')).toBe(false);
});

test('someone whose clock was set back is heard again after a reload', async () => {
  const { a, b, open, join } = openTable();
  await join('ab');
  const [before] = a.peers;
  b.voice.update = b.voice.hear = () => {};
  vi.setSystemTime(Date.now() - 3600_000);
  open('b');
  await join('b');
  await pass(20_000);
  expect(a.hears()).toBe('b');
  expect(a.peers[0].session).not.toBe(before.session);
});

test('a fault inside voice ends it with a reason, and does not reach the caller', async () => {
  const { a, join } = openTable();
  await join('ab');
  Object.defineProperty(a, 'peers', {
    set(peers) {
      if (peers.length > 0) throw new Error('Broken');
    },
  });
  a.voice.muteSelf(true);
  expect([a.voice.view.exit, a.isMicrophoneOpen]).toEqual(['failed', false]);
});

test('no ruling can let a watcher in for good', () => {
  const guests = new GuestList();
  const forGood = [{ watcher: 'w', isIn: true, turn: LAST_TURN, session: 'z' }];
  guests.merge(forGood);
  guests.rule('w', false, 'a');
  guests.merge(forGood);
  expect(guests.isIn('w')).toBe(false);
});
