import { expect, test } from 'vitest';
import { newRoomName, roomId, roomNameFrom } from '../../src/room/room-name.ts';

const idOf = (text) => roomId(roomNameFrom(text));

test.each([
  'FAMILY-Night',
  ' family night ',
  'family+night',
  'family%20night',
  'family%2520night',
  'family_night',
  'family–night',
  'familyni ght',
  'family-night.',
  'family-night).',
  '“family-night”!',
  'family-night>',
  'family-night/',
  'family-night\u200b\u200e',
  'ｆａｍｉｌｙ－ｎｉｇｈｔ',
  'family-night?utm_source=chat&utm_medium=link',
  'family-night.&amp;fbclid=IwAR0',
])('%j is the room family-night', (text) => {
  expect(idOf(text)).toBe(idOf('family-night'));
});

test.each(['ඕමි', 'ஓமி', '🂡', '...', '100%', 'a:b/c', 'tom&jerry'])('%j is a name as it stands', (name) => {
  expect(roomNameFrom(roomNameFrom(name))).toBe(roomNameFrom(name));
  expect(idOf(name)).not.toBe('');
});

test('different names are different rooms, and nothing is no room', () => {
  expect(new Set(['table-1', 'table-2', 'ඕමි', 'ඕම', 'tom&jerry', 'tom'].map(idOf)).size).toBe(6);
  expect([null, '', '  '].map(roomNameFrom)).toEqual([null, null, null]);
});

test('new names do not repeat, and survive being read', () => {
  const names = Array.from({ length: 1000 }, newRoomName);
  expect(new Set(names.map(roomNameFrom))).toEqual(new Set(names));
  expect(new Set(names).size).toBe(1000);
});
