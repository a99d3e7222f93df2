// How this release reads records of other releases. tests/versions runs a real older page beside it.
import '../sim/cheap-crypto.ts';
import { describe, expect, test } from 'vitest';
import { signerFor } from '../../src/deal/signature.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { readRecord, signText } from '../../src/table/protocol/records.ts';
import { ROOM } from '../sim/phone.ts';
import { lobbyRoom } from '../sim/room.ts';

const signer = signerFor(new Uint8Array(32).fill(1));
const note = (body, fields) => ({ round: 0, at: 2e12, body, ...fields });
const move = (body, fields) => ({ round: 1, parent: null, body, ...fields });
const setupWith = (rules) => ({
  settings: { ...DEFAULT_SETTINGS, rules: { ...DEFAULT_SETTINGS.rules, ...rules } },
  from: null,
});

describe('a record is read as', () => {
  test.each([
    ['known, in format 1', note({ kind: 'host' }, { v: 1 }), 'known'],
    ['known, in format 2', note({ kind: 'here' }), 'known'],
    ['known, with a field that it can ignore', note({ kind: 'host', colour: 'red' }), 'known'],
    [
      'known, with a later rule that is off',
      note({ kind: 'setup', setup: setupWith({ jokers: false }) }),
      'known',
    ],
    ['newer, in a later format', note({ kind: 'host' }, { v: 3 }), 'newer'],
    ['newer, if it needs a later feature', note({ kind: 'host' }, { needs: ['jokers'] }), 'newer'],
    [
      'newer, with a later rule that is on',
      note({ kind: 'setup', setup: setupWith({ jokers: true }) }),
      'newer',
    ],
    ['newer, if it is a later kind of move', move({ kind: 'cut' }), 'newer'],
    ['malformed, if it is a later kind of note, which can be missed', note({ kind: 'wave' }), 'malformed'],
    [
      'malformed, if it claims format 1 for a kind that such pages drop',
      note({ kind: 'here' }, { v: 1 }),
      'malformed',
    ],
    [
      'malformed, if it claims format 1 with a quorum',
      move({ kind: 'stay' }, { v: 1, quorum: true }),
      'malformed',
    ],
    ['too large', note({ kind: 'host', filler: 'x'.repeat(40_000) }), 'too-large'],
  ])('%s', (_, fields, expected) => {
    const record = readRecord(signText(ROOM, signer, fields));
    expect(typeof record === 'string' ? record : 'newer' in record ? 'newer' : 'known').toBe(expected);
  });
});

describe('a page that lacks a feature', () => {
  const start = ({ phones }) => ({
    kind: 'start',
    seats: [...phones.map(({ key }) => key), null, null],
    guests: [],
  });
  test.each([
    ['of the next match', () => note({ kind: 'setup', setup: setupWith({ jokers: true }) })],
    [
      'of the match that has begun',
      (room) => move({ ...start(room), setup: setupWith({}) }, { needs: ['jokers'] }),
    ],
  ])('%s says that it must update, and starts no rival match', async (_, recordFor) => {
    const room = await lobbyRoom(2);
    const [later, old] = room.phones;
    later.map.set('later', signText(ROOM, later.table.signer, recordFor(room)));
    await room.world.pass(2000);
    old.intents.start();
    expect(old.view).toMatchObject({ mustUpdate: true, phase: 'lobby', notices: [{ kind: 'newer-format' }] });
    expect(later.view.places[1].person.link).toBe('outdated');
  });

  test('is not stopped by a stranger who says so', async () => {
    const room = await lobbyRoom(2);
    const [phone] = room.phones;
    phone.map.set('later', signText(ROOM, signer, move({ kind: 'cut' })));
    await room.world.pass(1000);
    expect([phone.view.mustUpdate, phone.view.offers.includes('start')]).toEqual([false, true]);
  });
});

test('the log names a refusal by its code, and holds no name, key, chat or card', async () => {
  const room = await lobbyRoom(2);
  const [phone, other] = room.phones;
  other.intents.say('secret words');
  other.map.set('bad', signText(ROOM, other.table.signer, move({ kind: 'protest' })));
  await room.world.pass(1000);
  expect(phone.log).toEqual(['refused a protest: wrong-step']);
});
