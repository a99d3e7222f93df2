import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  looksGenerated,
  NAME_ALPHABET,
  newRoomName,
  readsAsWords,
  roomId,
} from '../../src/room/room-name.ts';
import { doubtAbout } from '../../src/ui/shell/name-doubt.ts';
import { paceIn, readAddress, readPasted } from '../../src/ui/state/links.ts';

const SITE = 'https://omi.example/';
const GENERATED = 'k7mq-2xwd-9fhr-tb4n';

function opened(link) {
  const { search, hash } = new URL(link);
  return readAddress(search + hash);
}

describe.each([GENERATED, 'family-night', 'cousins', 'ඕමි-රෑ'])('a link to %s', (name) => {
  const value = encodeURIComponent(name);
  const link = `${SITE}?room=${value}`;

  test.each([
    link,
    `${link}.`,
    `${link}),`,
    `${link}*_`,
    `${link}…`,
    `${link}/#top`,
    `${link}?utm_source=chat`,
    `${link}%26fbclid%3D1`,
    `${link}](${link})`,
    `${link}">Join</a>`,
    `${link}${link}`,
    `${SITE}?fbclid=1&amp;ROOM=${value}`,
    `${SITE}?fbclid=1?room=${value}`,
    `${SITE}?room%3D${value}`,
    `${SITE}#?room=${value}`,
    `${SITE}?room=${link}`,
  ])('reaches its table, opened or pasted as %s', (text) => {
    expect([opened(text).room, readPasted(text).room]).toEqual([name, name]);
  });

  test.each([
    `Omi tonight? ${link}`,
    `Omi tonight? ${link} see you`,
    `${link} see you at 8!`,
    `${link} 😀`,
    `[19:02, 12/4] Amma: Ready? Q&A later ${link}\nBring cake`,
    `<${link}|Omi>`,
    `[Omi](${link})`,
    `<a href="${link}" target="_blank">Omi</a>`,
    `omi.example/?room=${value}`,
    `https://redirect.example/l.php?u=${encodeURIComponent(link)}&h=AT0`,
  ])('reaches its table, pasted as %j', (text) => {
    expect(readPasted(text).room).toBe(name);
  });
});

test.each(['%20see%20you', '+come', '%0AJoin', '😀', 'එන්න', ',come', '?si', "'s", '%20100%'])(
  'a generated name that is opened with %s stuck on it reaches its table',
  (junk) => expect(opened(`${SITE}?room=${GENERATED}${junk}`).room).toBe(GENERATED),
);

test('a new name that happens to read as words is drawn again', () => {
  const words = [...'bestgameevermade'].map((letter) => NAME_ALPHABET.indexOf(letter));
  const random = vi.spyOn(crypto, 'getRandomValues').mockReturnValueOnce(Uint32Array.from(words));
  expect(looksGenerated(newRoomName())).toBe(true);
  expect(random.mock.calls.length).toBeGreaterThan(1);
  random.mockRestore();
});

test('any generated name is found in any message', () => {
  const group = fc.string({ unit: fc.constantFrom(...NAME_ALPHABET), minLength: 4, maxLength: 4 });
  const names = fc.tuple(group, group, group, group).map((groups) => groups.join('-'));
  const prose = fc.string({ unit: fc.constantFrom(...'abz 19?!.,&#%=()ඕ😀') });
  fc.assert(
    fc.property(names, prose, prose, (name, before, after) => {
      fc.pre(!readsAsWords(name));
      expect(readPasted(`${before} ${SITE}?room=${name} ${after}`).room).toBe(name);
    }),
    { seed: 1, numRuns: 500 },
  );
});

// The right-hand side is the room that the first release opens.
test.each([
  ['family night', 'familynight'],
  ['our+family+table', 'ourfamilytable'],
  ['table%202', 'table2'],
  ['tom%26jerry', 'tom&jerry'],
  ['50%off', '50%off'],
  ['a:b/c', 'a:b/c'],
  ['a|b', 'a|b'],
  ['party🎉', 'party🎉'],
  ['best-game-ever-made%20today', 'bestgameevermadetoday'],
  [`${GENERATED}-2`, 'k7mq2xwd9fhrtb4n2'],
  ['k7mq-2xwd- 9fhr-tb4n', 'k7mq2xwd9fhrtb4n'],
  ['K7MQ2XWD9FHRTB4N', 'k7mq2xwd9fhrtb4n'],
])('?room=%s keeps its room, opened or pasted', (value, id) => {
  const link = `${SITE}?room=${value}`;
  expect([opened(link).room, readPasted(link).room].map(roomId)).toEqual([id, id]);
});

test.each([
  [' New Year ', { room: 'new-year' }],
  ['who is in?', { room: 'who-is-in' }],
  [`The room is ${GENERATED}, come!`, { room: GENERATED }],
  [`Look: ${SITE}#replay=1.2u0uF.`, { replay: '#replay=1.2u0uF' }],
  [`${SITE}?room=cousins join us`, { room: 'cousins-join-us', otherReading: 'cousins' }],
  [`Come: ${SITE}?room=new year`, { room: 'new', otherReading: 'new-year' }],
  [SITE, {}],
  [`${SITE}?room=`, {}],
  ['  ', {}],
])('the field on Home reads %j as %j', (text, destination) => {
  expect(readPasted(text)).toEqual(destination);
});

test.each([
  ['?pace=instant', 'instant'],
  ['?room=a&amp;PACE=Fast.', 'fast'],
  ['?room=a?pace=instant', 'instant'],
  ['?space=fast&pace=warp', undefined],
])('the pace in %s is %s', (query, pace) => expect(paceIn(query)).toBe(pace));

describe('doubtAbout', () => {
  test.each([
    ['k7mq-2xwd-9fhr-tb', { kind: 'cut-short' }],
    ['k7mq-2xwd', { kind: 'cut-short' }],
    ['k7mq-2xwd-9fhr-tb1n', { kind: 'mistyped' }],
    ['k7mq-2xd-9fhr-tb4n', { kind: 'mistyped' }],
    ['k7mq2xwd9fhrtb4', { kind: 'mistyped' }],
    [`${GENERATED}join`, { kind: 'mistyped', suggestion: GENERATED }],
    [GENERATED, { kind: 'empty' }],
    ...['omi', 'family-night', 'game-2', 'best-game-ever', 'ඕමි', 'kandy2024'].map((name) => [name, null]),
  ])('on a new device, finds of %s: %j', (name, doubt) => expect(doubtAbout(name, [])).toEqual(doubt));

  test.each([
    ['famly-night', { kind: 'mistyped', suggestion: 'family-night' }],
    ['family-nihgt', { kind: 'mistyped', suggestion: 'family-night' }],
    ['family-ni', { kind: 'cut-short', suggestion: 'family-night' }],
    ['k7mq-2xwd-9fhr-tb4m', { kind: 'mistyped', suggestion: GENERATED }],
    ['familynight', null],
    ['table-2', null],
  ])('beside rooms played in before, finds of %s: %j', (name, doubt) => {
    expect(doubtAbout(name, ['family-night', 'table-1', GENERATED])).toEqual(doubt);
  });
});
