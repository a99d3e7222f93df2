import { describe, expect, test } from 'vitest';
import { caption } from '../../src/ui/coach/caption.ts';
import { cardPositions } from '../../src/ui/coach/card-positions.ts';
import { ReplaySteps } from '../../src/ui/coach/replay-steps.ts';
import { FULL_COURT_MADE, HALF_COURT_FAILED } from './court-rounds.ts';

const full = new ReplaySteps(FULL_COURT_MADE, 0, null);
const half = new ReplaySteps(HALF_COURT_FAILED, 0, null);

const cardsThatAre = (state, replay, step) =>
  cardPositions(replay, step).flatMap((position) => (position.state === state ? position.card : []));

test.each([0, 1, 2, 3])(
  'seen from seat %i, every step of a court places each card once, on the board',
  (viewer) => {
    for (const open of [FULL_COURT_MADE, HALF_COURT_FAILED]) {
      const replay = new ReplaySteps(open, viewer, null);
      expect(replay.last).toBe(open.actions.length);
      for (const step of replay.steps.keys()) {
        const positions = cardPositions(replay, step);
        expect(positions.map(({ card }) => card)).toEqual(open.hands.flat().sort());
        // The board is 106 units wide, and a card 14.
        expect(Math.max(...positions.map(({ x }) => Math.abs(x)))).toBeLessThanOrEqual(46);
      }
    }
  },
);

describe('a full court', () => {
  test('is told step by step', () => {
    expect([2, 4, 5, 6, 7, 10, full.last].map((step) => caption(full, step))).toEqual([
      'West did not call half court.',
      'West called full court.',
      'East passed the 7 of Hearts and the 8 of Hearts and sits out.',
      'West put away the 7 of Clubs and the 8 of Clubs.',
      'West called Hearts, and plays alone.',
      'South played the Ace of Spades. West took the trick.',
      'South played the 7 of Spades. Every trick, alone: the court is made.',
    ]);
  });

  test('takes the discards away, dims the partner, and shows three cards a trick', () => {
    expect(cardsThatAre('gone', full, 7)).toEqual(['7C', '8C']);
    expect(cardsThatAre('barred', full, 7)).toEqual(['9C', 'AC', 'JC', 'KC', 'QC', 'TC']);
    expect([cardsThatAre('winning', full, 13), cardsThatAre('played', full, 13)]).toEqual([
      ['KH'],
      ['KD', 'KS'],
    ]);
  });

  test.each([
    [0, 1, 10],
    [10, 1, 13],
    [12, -1, 10],
    [10, -1, 7],
    [7, -1, 0],
    [31, 1, 31],
  ])('from step %i, a trick in the direction %i is step %i', (step, direction, expected) => {
    expect(full.trickFrom(step, direction)).toBe(expected);
  });
});

test('a half court never turns up the second four, and ends at the trick that is lost', () => {
  const secondFours = HALF_COURT_FAILED.hands.flatMap((hand) => hand.slice(4)).sort();
  for (const step of half.steps.keys()) {
    expect(cardsThatAre(step < 3 ? 'undealt' : 'unused', half, step)).toEqual(secondFours);
  }
  expect(caption(half, half.last)).toBe(
    'North played the 7 of Diamonds. North took the trick, so the court fails.',
  );
});
