import { expect, test } from 'vitest';
import { PRESETS } from '../../src/rules/rules.ts';
import { startingScore } from '../../src/saves/read-save.ts';
import { readReplayCode, replayCode } from '../../src/saves/replay-link.ts';
import { edit } from './files.ts';
import { playMatch, playRound, read, saveIn, saveOf } from './matches.ts';

const FULL = { ...PRESETS.payas, fullCourt: true };
const withCourts = playMatch({ rules: FULL, rounds: 3, target: 15 });
const blockOf = (match) => JSON.parse(/## Record[^]*```json\n([^]*)```/.exec(saveOf(match).text)[1]);

test('a save is version 2 only if the first release would misread it', () => {
  const goneOn = playMatch({ from: startingScore(saveIn(saveOf(withCourts).text)), rounds: 1, target: 15 });
  const plain = playMatch({ rules: { ...PRESETS.payas, blindTrump: true } });
  const unplayed = playMatch({ rules: { ...PRESETS.payas, redeal: true }, rounds: 0 });
  expect([withCourts, goneOn, unplayed, plain].map((match) => blockOf(match).version)).toEqual([2, 2, 2, 1]);
  expect(saveOf(plain).text).not.toMatch(/court|redeal/i);
});

test('an unsigned court must fit its rules and its tokens', () => {
  const unsigned = edit(edit(saveOf(withCourts).text, /## Record[^]*/, ''), 'omiSave: 1\n', '');
  expect(saveIn(unsigned).score.results.map(({ mark }) => mark)).toContain('failed-full-court');
  for (const [from, to] of [
    ['"fullCourt": true', '"fullCourt": false'],
    ['Failed Full Court', 'Full Court'],
    ['Failed Full Court', 'Failed Half Court'],
  ])
    expect(read(edit(unsigned, from, to)).fault?.code).toBe('contradiction');
});

test('two cards have one link, whichever was picked first', () => {
  const open = [1, 2, 3, 4]
    .map((label) => playRound(FULL, 0, label).open)
    .find(({ actions }) => actions.some(({ cards }) => cards));
  const swapped = open.actions.map((action) =>
    action.cards ? { ...action, cards: action.cards.toReversed() } : action,
  );
  expect(readReplayCode(replayCode({ open: { ...open, actions: swapped }, seat: 0 }))).toEqual({
    open,
    seat: 0,
  });
});
