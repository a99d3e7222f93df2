import { describe, expect, test } from 'vitest';
import { PACK } from '../../src/rules/cards.ts';
import { freshScore, matchWinner, settle } from '../../src/rules/match.ts';
import { newRound } from '../../src/rules/round.ts';
import { dealerFor, presetOf, PRESETS } from '../../src/rules/rules.ts';

/** A finished round, called by seat 0, in which team 0 takes `tricks`. Only who wins each trick matters to a score. */
function roundOf(tricks, announcer = null) {
  const plays = PACK.map((card, index) => ({ card, seat: (index + (index >> 2 < tricks ? 1 : 0)) % 4 }));
  return { ...newRound(0), trump: 'S', plays, announcer };
}

const matchOf = (rules) => ({ ...freshScore(), rules, target: 10 });
const after = (rules, ...rounds) =>
  rounds.reduce((match, tricks) => settle(match, roundOf(tricks)), matchOf(rules));
const row = ({ results }) => `${results.at(-1).gained.join('-')} ${results.at(-1).mark ?? ''}`.trim();

describe('what a round pays the callers and the defenders', () => {
  test.each([
    [8, '2-0 kapothi', '3-0 kapothi'],
    [7, '1-0', '1-0'],
    [6, '1-0', '1-0'],
    [5, '1-0', '1-0'],
    [4, '0-0 draw', '0-0 draw'],
    [3, '0-1 ambaya', '0-2'],
    [2, '0-1 ambaya', '0-2'],
    [1, '0-1 ambaya', '0-2'],
    [0, '0-2 kapothi', '0-3 kapothi'],
  ])('callers take %i: payas %s, traditional %s', (tricks, payas, traditional) => {
    expect([row(after(PRESETS.payas, tricks)), row(after(PRESETS.traditional, tricks))]).toEqual([
      payas,
      traditional,
    ]);
  });

  test.each([
    [[4, 5], '2-0', '2-0'],
    [[4, 4, 3], '0-2', '0-4'],
    [[4, 4, 4, 8], '3-0', '6-0'],
    [[4, 5, 5], '3-0', '3-0'],
  ])('rounds of %j leave payas at %s and traditional at %s', (rounds, payas, traditional) => {
    const tokens = (rules) => after(rules, ...rounds).tokens.join('-');
    expect([tokens(PRESETS.payas), tokens(PRESETS.traditional)]).toEqual([payas, traditional]);
  });

  test.each([
    [{ callersWin: 2 }, [5], '2-0'],
    [{ callersWin: 2 }, [3], '0-1 ambaya'],
    [{ defendersWin: 2 }, [3], '0-2 ambaya'],
    [{ defendersWin: 3 }, [1], '0-3 ambaya'],
    [{ ambaya: false }, [3], '0-1'],
    [{ kapothi: 3 }, [8], '3-0 kapothi'],
    [{ kapothi: 4 }, [0], '0-4 kapothi'],
    [{ drawBonus: 0 }, [4, 5], '1-0'],
    [{ drawBonus: 0, drawsStack: true }, [4, 4, 5], '1-0'],
    [{ drawsStack: true }, [4, 4, 4, 5], '4-0'],
    [{ direction: 'counter-clockwise', caller: 'after', blindTrump: true }, [5], '1-0'],
    [{ announcedKapothi: true }, [8], '1-0 kapothi'],
    [{ announcedKapothi: true, defendersWin: 2 }, [0], '0-2 kapothi'],
  ])('the house rule %j, after %j, pays %s', (change, rounds, paid) => {
    const rules = { ...PRESETS.payas, ...change };
    expect([row(after(rules, ...rounds)), presetOf(rules)]).toEqual([paid, null]);
  });

  test.each([
    [0, 8, 0, '3-0 kapothi'],
    [2, 7, 0, '0-4 failed-kapothi'],
    [0, 6, 1, '0-5 failed-kapothi'],
    [1, 0, 1, '0-4 kapothi'],
    [3, 1, 0, '4-0 failed-kapothi'],
  ])('seat %i announces, team 0 takes %i, with a bonus of %i: %s', (seat, tricks, carry, paid) => {
    const match = { ...matchOf({ ...PRESETS.traditional, announcedKapothi: true }), carry };
    expect(row(settle(match, roundOf(tricks, seat)))).toBe(paid);
  });

  test.each([
    [0, roundOf(8), '0-2 forfeit'],
    [0, roundOf(0), '0-3 forfeit'],
    [1, roundOf(4), '1-0 forfeit'],
    [1, newRound(0), '1-0 forfeit'],
  ])(
    'cheating by team %i pays an ordinary win, or what was won if that is more (%#)',
    (cheats, round, paid) => {
      expect(row(settle(matchOf(PRESETS.traditional), round, cheats))).toBe(paid);
    },
  );
});

test('the call moves on one seat, and the caller sits where the preset says', () => {
  expect(after(PRESETS.payas, 5)).toMatchObject({ number: 2, caller: 1 });
  expect([dealerFor(PRESETS.payas, 0), dealerFor(PRESETS.traditional, 0)]).toEqual([1, 3]);
});

test.each([
  [[4, 4], 5, null],
  [[5, 4], 5, 0],
  [[9, 12], 10, 1],
  [[14, 10], 15, null],
])('at %j of %i the winner is %s', (tokens, target, winner) => {
  expect(matchWinner({ tokens, target })).toBe(winner);
});
