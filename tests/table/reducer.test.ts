import { describe, expect, test } from 'vitest';
import { applyMove } from '../../src/table/protocol/reducer.ts';
import { entitled, nextStep, progressOf } from '../../src/table/protocol/state.ts';
import { dealt, each, moveFrom, seatsText, stateAfter } from './notation.ts';

const DEALT = dealt('AB-C');
const CALLED = `${DEALT}, A trump 0, ${each('ABC', 'shares')}`;
const PROTESTED = `${DEALT}, A protest`;
const REVEALED = `${PROTESTED}, ${each('ABC', 'reveal')}`;
const SCORED = `${REVEALED}, B score 0-1`;

describe('after these moves, the next is this step, and these people may write it', () => {
  test.each([
    ['the author of a start deals first', 'B match AB-C', 'key', 'B'],
    ['then the others, in seat order', 'B match AB-C, B key', 'key', 'C'],
    ['a guest takes no part in the deal', 'A match Ab-C, A key', 'key', 'C'],
    ['every key comes before any shuffle', `A match AB-C, ${each('ABC', 'key')}`, 'shuffle', 'A'],
    ['the first four are opened', `A match AB-C, ${each('ABC', 'key', 'shuffle')}`, 'shares', 'A'],
    ['the caller names trump', DEALT, 'act', 'A'],
    ['only then are the second four opened', `${DEALT}, A trump 0`, 'shares', 'A'],
    ['a person plays their own seat', `${CALLED}, A card 0 AS`, 'act', 'B'],
    ["the author of the start plays a bot's", `${CALLED}, A card 0 AS, B card 1 KS`, 'act', 'A'],
    [
      "and a guest's, after the guest",
      `${dealt('Ab-C')}, A trump 0, ${each('AC', 'shares')}, A card 0 AS`,
      'act',
      'BA',
    ],
    ['a cover adds a writer, and the owner stays first', `${DEALT}, B cover A`, 'act', 'AB'],
    ['a seat that has moved has a new owner', `${DEALT}, B cover A E`, 'act', 'E'],
    ['a protest goes straight to the seeds', PROTESTED, 'reveal', 'A'],
    ['anyone seated may score', REVEALED, 'score', 'ABC'],
    ['and start the next round', SCORED, 'start', 'ABC'],
  ])('%s', (_, moves, kind, writers) => {
    const state = stateAfter(moves);
    const step = nextStep(state);
    expect([step.kind, entitled(state, step).join('')]).toEqual([kind, writers]);
  });
});

describe('a move is refused, with its reason', () => {
  test.each([
    ['', 'A key', 'wrong-step'],
    ['', 'A start AB--', 'setup-missing'],
    ['', 'E match AB--', 'bad-seats'],
    ['', 'A match aB--', 'bad-seats'],
    ['', 'A match ABB-', 'bad-seats'],
    ['A match AB-C', 'E key', 'not-seated'],
    ['A match AB-C', 'E vote', 'not-seated'],
    ['A match AB-C', 'B key', 'not-entitled'],
    ['A match AB-C', 'A shuffle', 'wrong-step'],
    ['A match AB-C', 'A protest', 'wrong-step'],
    ['A match AB-C', 'B match AB-C', 'match-in-play'],
    ['A match AB-C', 'B cover A', 'nothing-to-cover'],
    [DEALT, 'B trump 0', 'not-entitled'],
    [DEALT, 'A trump 2', 'out-of-turn'],
    [DEALT, 'A card 0 AS', 'wrong-action'],
    [DEALT, 'A score 0-1', 'wrong-step'],
    [DEALT, 'B start AB-C', 'nobody-absent'],
    [DEALT, 'B cover A B C', 'bad-proof'],
    [DEALT, 'B cover A C', 'seat-cannot-move'],
    [`${DEALT}, B cover A`, 'B cover A', 'nothing-to-cover'],
    [`${DEALT}, B cover A E`, 'A trump 0', 'not-seated'],
    [`${CALLED}, A card 0 AS`, 'B card 1 AS', 'already-played'],
    [PROTESTED, 'A reveal B', 'wrong-seed'],
    [`${PROTESTED}, A reveal`, 'B cover A E', 'seat-cannot-move'],
    [REVEALED, 'B score 1-0', 'wrong-score'],
  ])('%#: $1 is $2', (moves, move, reason) => {
    const state = stateAfter(moves);
    expect(applyMove(state, moveFrom(state, move))).toBe(reason);
  });

  test.each([
    [{ round: 2 }, 'wrong-round'],
    [{ format: 1 }, 'wrong-format'],
  ])('a call with %o is %s', (fields, reason) => {
    const state = stateAfter(DEALT);
    expect(applyMove(state, moveFrom(state, 'A trump 0', fields))).toBe(reason);
  });

  test('a match cannot begin from a score that has already won it', () => {
    const move = moveFrom(null, 'A match AB--');
    move.body.setup.from = { number: 9, caller: 0, tokens: [10, 0], carry: 0, results: [] };
    expect(applyMove(null, move)).toBe('already-won');
  });
});

describe('the state remembers', () => {
  test.each([
    ['who has not turned up for the match', 'A match AB-C, A key, B key', { noShows: ['C'] }],
    ['for whom someone else has moved', `${DEALT}, B cover A, B trump 0`, { covered: ['A'] }],
    ['until they move again', `${DEALT}, B cover A, B trump 0, A shares`, { covered: [] }],
    ['that a guest is covered from the start', 'A match Ab-C', { covered: ['B'] }],
    ['everyone who has had a seat', `${DEALT}, B cover A E`, { members: ['A', 'B', 'C', 'E'] }],
    ['that a deal before any card is seen is the same round', 'A match AB-C, B start AB-C', { serial: 1 }],
    ['that a redeal is the same round', `${DEALT}, B start aB-C`, { serial: 1, match: { number: 1 } }],
    [
      'that a false protest forfeits the round',
      SCORED,
      { played: [{ fault: { by: 'A', kind: 'false-protest' } }] },
    ],
    [
      'the score, in the next round',
      `${SCORED}, C start AB-C`,
      { serial: 2, match: { number: 2, tokens: [0, 1] } },
    ],
  ])('%s', (_, moves, expected) => {
    expect(stateAfter(moves)).toMatchObject(expected);
  });

  test('the seats that each start gives', () => {
    expect(seatsText(stateAfter(`${SCORED}, C start -BEC`).seats)).toBe('-BEC');
  });
});

// A bot's choice and the table's clocks are remembered by this name. A card chosen for one lead may not follow another.
describe("a round's progress", () => {
  test.each([
    ['differs between two leads', 'A card 0 AS', 'A card 0 AH', false],
    ['is the same after a cover', 'A card 0 AS', 'A card 0 AS, C cover B', true],
    ['and after a stay', 'A card 0 AS', 'A card 0 AS, C stay', true],
  ])('%s', (_, one, other, isSame) => {
    const [a, b] = [one, other].map((moves) => progressOf(stateAfter(`${CALLED}, ${moves}`)));
    expect(a === b).toBe(isSame);
  });
});
