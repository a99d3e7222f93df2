import { expect, test } from 'vitest';
import { randomOpening } from '../../src/bots/offline/opening.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { setOf } from '../../src/bots/bitboard/bits.ts';
import { Position } from '../../src/bots/bitboard/position.ts';
import { Solver } from '../../src/bots/solver/solver.ts';
import { handOf, nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { playableCards, tricksWon } from '../../src/rules/tricks.ts';
import { plainLeadValues } from './plain-solver.ts';
import { leadValues } from './solver-bench.ts';
import { bot, playedRound, seeds } from './views.ts';

/** Team 0's tricks, trying every legal card through the rules themselves. */
function bruteForce(round, hands) {
  const turn = nextTurn(PRESETS.payas, round);
  if (!turn) return tricksWon(round)[0];
  const { seat } = turn;
  const results = playableCards(round, hands[seat]).map((card) =>
    bruteForce(
      { ...round, plays: [...round.plays, { seat, card }] },
      hands.with(
        seat,
        hands[seat].filter((each) => each !== card),
      ),
    ),
  );
  return seat % 2 === 0 ? Math.max(...results) : Math.min(...results);
}

test('the solver agrees with brute force, from any point of a trick', () => {
  const solver = new Solver();
  for (const seed of seeds(200)) {
    const { round, hands } = playedRound(seed, bot('easy'));
    const ending = { ...round, plays: round.plays.slice(0, seed < 12 ? 16 : 17 + (seed % 15)) };
    const position = Position.history(ending, hands.map(setOf)).at(-1);
    const tricks = bruteForce(
      ending,
      hands.map((dealt, seat) => handOf(ending, seat, dealt)),
    );
    expect([solver.tricks(position, 0), solver.tricks(position, 3)], `seed ${seed}`).toEqual([
      tricks,
      8 - tricks,
    ]);
  }
});

test('its bounds, ordering and shared table change no value of an opening lead', () => {
  const solver = new Solver();
  const random = seededRandom(3);
  for (let deal = 0; deal < 100; deal++) {
    const opening = randomOpening(random);
    expect(leadValues(solver, opening)).toEqual(plainLeadValues(opening.hands, 0, opening.trump));
  }
});

test('a search gives up when time is out, and leaves the solver sound', () => {
  const solver = new Solver();
  const opening = randomOpening(seededRandom(4));
  expect(
    solver.until(
      () => true,
      () => leadValues(solver, opening),
    ),
  ).toBeNull();
  expect(leadValues(solver, opening)).toEqual(plainLeadValues(opening.hands, 0, opening.trump));
});
