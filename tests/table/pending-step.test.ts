import { describe, expect, test } from 'vitest';
import { Absence } from '../../src/table/players/absence.ts';
import { dealt, snapshotOf, stateAfter } from './notation.ts';

/** What one device makes of a state after `seconds`, as `due A`, `ask A` or `covering A by B`. */
function outcome(moves, seconds, { carriedOn = '', ...facts }) {
  const state = stateAfter(moves);
  const absence = new Absence();
  for (const person of carriedOn) absence.carryOn(person);
  for (let now = 0; now <= seconds * 1000; now += 1000) absence.update(snapshotOf(state, { ...facts, now }));
  const { status, writer, wait, standIn } = absence.pending;
  if (status === 'due') return `due ${writer}`;
  return `${wait.stage} ${wait.who}${standIn ? ` by ${standIn}` : ''}`;
}

const [TWO, THREE, FOUR] = ['AB--', 'AB-C', 'ABCD'].map(dealt);

describe("when it is A's turn to call", () => {
  test.each([
    ['A is waited for while they are here', FOUR, 69, { present: 'BACD' }, 'due A'],
    ['unless their page sits out twice the turn timer', FOUR, 70, { present: 'BACD' }, 'countdown A'],
    ['a majority counts down', FOUR, 9, { present: 'BCD' }, 'countdown A'],
    ['and then covers, unasked', FOUR, 10, { present: 'BCD' }, 'covering A by B'],
    ['and tries the next in line if no shares come', FOUR, 30, { present: 'BCD' }, 'redeal A by C'],
    ['half with the relay covers too', TWO, 10, { present: 'B', relayUp: true }, 'covering A by B'],
    ['half without it waits', TWO, 9, { present: 'B' }, 'waiting A'],
    ['and is then asked', TWO, 10, { present: 'B' }, 'ask A'],
    ['and covers once its player has said so', TWO, 0, { present: 'B', carriedOn: 'A' }, 'covering A by B'],
    [
      'even a majority is asked if A has not been here in this sitting',
      FOUR,
      10,
      { present: 'BCD', met: '' },
      'ask A',
    ],
    ['fewer than half can only wait', THREE, 10, { present: 'B', relayUp: true }, 'too-few A'],
    ['whatever they chose before', THREE, 10, { present: 'B', carriedOn: 'AC' }, 'too-few A'],
    [
      'someone who has left for good is covered at once',
      FOUR,
      0,
      { present: 'BCD', notes: 'A leave' },
      'covering A by B',
    ],
    [
      'and no longer counts as one of the table',
      FOUR,
      10,
      { present: 'BC', notes: 'D leave' },
      'covering A by B',
    ],
    [
      'someone already covered gets no second countdown',
      `${FOUR}, B cover A`,
      0,
      { present: 'BCD' },
      'due B',
    ],
    [
      'but in a new sitting the table asks again',
      `${FOUR}, B cover A`,
      10,
      { present: 'BCD', met: '' },
      'ask A',
    ],
    ['and on returning they have their seat back', `${FOUR}, B cover A`, 0, { present: 'BACD' }, 'due A'],
    [
      "a guest holds no share of A's seed, so a redeal is needed",
      dealt('ABCd'),
      10,
      { present: 'BD' },
      'redeal A',
    ],
    [
      'a page that may have forgotten asks before it plays alone',
      TWO,
      0,
      { present: 'A', catchingUp: true },
      'ask B',
    ],
  ])('%s', (_, moves, seconds, facts, expected) => {
    expect(outcome(moves, seconds, facts)).toBe(expected);
  });
});

describe('when B has not turned up for the match', () => {
  test.each([
    ['they are dealt out at once', { present: 'A', met: '' }, 0, 'covering B by A'],
    ['but not by a page that is cut off', { present: 'A', reached: false }, 10, 'ask B'],
  ])('%s', (_, facts, seconds, expected) => {
    expect(outcome('A match AB--, A key', seconds, facts)).toBe(expected);
  });
});

test('a countdown that ran out while too few were here starts again when enough are back', () => {
  const state = stateAfter(THREE);
  const absence = new Absence();
  for (const now of [0, 60_000]) absence.update(snapshotOf(state, { present: 'B', now }));
  absence.update(snapshotOf(state, { present: 'BC', now: 61_000 }));
  expect(absence.pending.wait).toEqual({
    who: 'A',
    stage: 'countdown',
    countdown: { from: 61_000, until: 71_000 },
  });
});
