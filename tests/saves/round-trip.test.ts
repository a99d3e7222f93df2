import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freshScore } from '../../src/rules/match.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { rotateRound, rotateScore } from '../../src/saves/format/rotate-seats.ts';
import { startingScore } from '../../src/saves/read-save.ts';
import { cleanName } from '../../src/table/api/clean-text.ts';
import { edit, payas } from './files.ts';
import { anyRules, playMatch, saveIn, saveOf } from './matches.ts';

const seat = fc.constantFrom(0, 1, 2, 3);
const anyMatch = fc
  .record({
    seed: fc.nat(),
    rounds: fc.nat(14),
    seat,
    from: seat.map(freshScore),
    rules: anyRules,
    target: fc.integer({ min: 1, max: 20 }),
    forfeits: fc.dictionary(fc.constantFrom('1', '2', '5'), fc.constantFrom(0, 1)),
  })
  .map((options) => playMatch(options));

test('any match reads back as it was written, turned so that the player is South', () => {
  fc.assert(
    fc.property(anyMatch, (match) => {
      const save = saveIn(saveOf(match).text);
      const played = match.history.filter(({ open }) => open);
      expect(save.settings).toEqual(match.settings);
      expect(save.score).toEqual(rotateScore(match.score, match.seat));
      expect([...save.replays]).toEqual(
        played.map(({ result, open }) => [result.number, rotateRound(open, match.seat)]),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('the readable part alone gives the same score', () => {
  fc.assert(
    fc.property(anyMatch, (match) => {
      fc.pre(match.history.length > 0);
      const { text } = saveOf(match);
      const plain = saveIn(edit(edit(text, /## Record[^]*/, ''), 'omiSave: 1\n', ''));
      expect(plain).toMatchObject({ score: saveIn(text).score, settings: match.settings, signedBy: null });
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a match that goes on from a save, perhaps under other rules, saves again', () => {
  fc.assert(
    fc.property(anyMatch, anyRules, seat, fc.nat(4), (first, rules, seat, rounds) => {
      const from = startingScore(saveIn(saveOf(first).text));
      const second = playMatch({ from, rules, seat, rounds, target: 40 });
      const save = saveIn(saveOf(second).text);
      expect(save.score).toEqual(rotateScore(second.score, seat));
      expect(save.replays.size).toBe(rounds);
    }),
    { seed: 3, numRuns: 150 },
  );
});

test.each([/^\| [123] .*\n/gm, /^\| [56] .*\n/gm, /^\|.*\n/gm])(
  'so does one from a history without %s',
  (rows) => {
    for (const rounds of [0, 3]) {
      const match = playMatch({ from: saveIn(edit(payas, rows, '')).score, rounds, target: 15 });
      expect(saveIn(saveOf(match).text).score).toEqual(rotateScore(match.score, 0));
    }
  },
);

test('the saving player is South and their team is Us, whichever way play goes', () => {
  const results = [
    { number: 1, caller: 2, trump: 'H', tricks: [6, 2], gained: [1, 0], tokens: [1, 0], mark: null },
  ];
  const score = { number: 2, caller: 3, tokens: [1, 0], carry: 0, results };
  const write = (rules) => saveOf({ ...playMatch({ rounds: 0, rules }), score, seat: 1 });
  expect(write(PRESETS.payas).fileName).toBe('omi-save-round1.md');
  expect(write(PRESETS.payas).text).toContain('round: 1\nscoreUs: 0\nscoreThem: 1\nwinScore: 10\n');
  expect(write(PRESETS.payas).text).toContain('\n| 1 | ♥ | West | 2 | 6 | 0 | 1 | 0 | 1 | |\n');
  expect(write(PRESETS.traditional).text).toContain('\n| 1 | ♥ | East | 2 | 6 |');
  expect(saveIn(write(PRESETS.payas).text).score.caller).toBe(2);
});

test('a table opens with the last 200 rows of a longer history', () => {
  const draws = Array.from({ length: 230 }, (_, at) => ({
    number: at + 1,
    caller: at % 4,
    trump: 'S',
    tricks: [4, 4],
    gained: [0, 0],
    tokens: [0, 0],
    mark: 'draw',
  }));
  const from = { number: 231, caller: 2, tokens: [0, 0], carry: 1, results: draws };
  expect(startingScore(saveIn(saveOf(playMatch({ from, rounds: 0 })).text))).toEqual({
    ...from,
    results: draws.slice(30),
  });
});

test('a name stays a name', () => {
  const hostile = fc.constantFrom(
    '|',
    '```',
    '---',
    '-',
    'scoreUs: 9',
    '"',
    '\\',
    '<b>',
    '“',
    '\n',
    '{',
    '#',
    '\u200b',
    '\x1a',
    'ඕමි',
    '👨‍👩‍👧',
    ' ',
  );
  const name = fc
    .array(fc.oneof(hostile, fc.string({ unit: 'binary', maxLength: 2 })), { minLength: 1, maxLength: 4 })
    .map((parts) => cleanName(parts.join('')));
  const match = playMatch({ rounds: 1 });
  const markup = (text) => text.match(/```|---|[|<]|score\w+:/gi);
  const plain = saveOf(match).text;
  fc.assert(
    fc.property(name.filter(Boolean), (name) => {
      const { text } = saveOf(match, { playerName: name, names: [name, name, '', name] });
      expect(saveIn(text)).toEqual({ ...saveIn(plain), names: [name, name, '', name] });
      expect(JSON.parse(/```json\n([^]*?)```/.exec(text)[1]).playerName).toBe(name);
      expect(markup(text.replace(/"signature".*/, ''))).toEqual(markup(plain.replace(/"signature".*/, '')));
    }),
    { seed: 4, numRuns: 200 },
  );
});
