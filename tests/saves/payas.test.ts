import { expect, test } from 'vitest';
import { PRESETS } from '../../src/rules/rules.ts';
import { startingScore } from '../../src/saves/read-save.ts';
import { edit, payas } from './files.ts';
import { saveIn } from './matches.ts';

const bare = (round, us, them, target = 10) =>
  `---\nround: ${round}\nscoreUs: ${us}\nscoreThem: ${them}\nwinScore: ${target}\n---`;
const without = (rounds) => edit(payas, new RegExp(`^\\| [${rounds}] .*\n`, 'gm'), '');

test('a Payas Omi save gives its score, settings, history, bonus and next call', () => {
  const { score, ...rest } = saveIn(payas);
  expect(rest).toMatchObject({
    settings: { rules: PRESETS.payas, target: 15, level: 'easy', timer: 60 },
    signedBy: null,
    doubts: [],
  });
  expect(score).toMatchObject({ number: 7, caller: 1, tokens: [3, 4], carry: 1 });
  expect(
    score.results.map(({ trump, caller, tricks, mark }) => `${trump}${caller} ${tricks} ${mark}`),
  ).toEqual([
    'S3 5,3 ambaya',
    'D0 8,0 kapothi',
    'C1 4,4 draw',
    'H2 0,8 kapothi',
    'C3 2,6 null',
    'S0 4,4 draw',
  ]);
});

test.each([
  [0, 0, 0, 3],
  [1, 1, 0, 0],
  [5, 4, 1, 0],
  [8, 6, 4, 3],
])('the four keys alone, after %i rounds at %i–%i, give the call to seat %i', (round, us, them, caller) => {
  const save = saveIn(bare(round, us, them, 7));
  expect(save.score).toEqual({ number: round + 1, caller, tokens: [us, them], carry: 0, results: [] });
  expect(save.settings).toEqual({ rules: PRESETS.payas, target: 7 });
  expect(save.doubts).toEqual(round ? ['rounds-missing', 'bonus-unknown', 'caller-assumed'] : []);
});

test.each([
  ['123', 1, ['rounds-missing']],
  ['3', 1, ['rounds-missing']],
  ['12345', 1, ['rounds-missing']],
  ['6', 0, ['rounds-missing', 'bonus-unknown']],
  ['456', 0, ['rounds-missing', 'bonus-unknown']],
])('a history without rounds %s keeps the score and the call', (rounds, carry, doubts) => {
  expect(saveIn(without(rounds))).toMatchObject({
    score: { number: 7, caller: 1, tokens: [3, 4], carry },
    doubts,
  });
});

test('a bonus still waits after unlisted rounds in which nobody scored', () => {
  expect(saveIn(edit(payas, 'round: 6', 'round: 7')).score).toMatchObject({ number: 8, caller: 2, carry: 1 });
});

test('the history, where there is one, says whose call is next', () => {
  const opposite = { East: 'West', South: 'North', West: 'East', North: 'South' };
  const turned = edit(payas, /East|South|West|North/g, (point) => opposite[point]);
  expect(saveIn(turned).score.caller).toBe(3);
});

test('blank notes are filled in from the tricks', () => {
  expect(saveIn(edit(payas, /Ambaya|Kapothi!|Draw/g, ''))).toEqual(saveIn(payas));
});

test("a level or timer that Omi lacks is left to the player's own setting", () => {
  const odd = edit(edit(payas, '"easy"', '"insane"'), '60', '45');
  expect(saveIn(odd).settings).toEqual({ rules: PRESETS.payas, target: 15 });
});

test.each(['a|b|c|d|e|1', '```', '---', 'scoreUs: 9', '“Kasun”', 'Us: 9', '{"version": 2}'])(
  'the name %s changes nothing',
  (name) => {
    expect(saveIn(edit(payas, '"Player"', JSON.stringify(name)))).toEqual(saveIn(payas));
  },
);

test('a finished match starts a rematch', () => {
  expect(startingScore(saveIn(bare(9, 11, 4)))).toEqual({
    number: 1,
    caller: 0,
    tokens: [0, 0],
    carry: 0,
    results: [],
  });
});
