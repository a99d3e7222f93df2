import { expect, test } from 'vitest';
import { BadLine, readAnswer, readRequest, writeAnswer, writeRequest } from '../../src/cli/bot-lines.ts';
import { bot, cards, playedRound, seeds, viewAfter } from './views.ts';

const line = (played, hand, change = {}) =>
  JSON.stringify({ ...JSON.parse(writeRequest(viewAfter(played, hand))), ...change });
const HAND = '7S QS 8H 9H AH 7D TC JC';
const changed = (change) => line('AS', HAND, change);

test('every turn of real rounds goes through the protocol unchanged', () => {
  for (const seed of seeds(30)) {
    const { views, actions } = playedRound(seed, bot('easy'));
    views.forEach((view, index) => {
      expect(readRequest(writeRequest(view))).toEqual(view);
      expect(readAnswer(writeAnswer(actions[index]), view)).toEqual(actions[index]);
    });
  }
});

test('a request may give the score, and other fields are ignored', () => {
  const score = { target: 5, tokens: [4, 2], carry: 1 };
  expect(readRequest(`\uFEFF${changed({ ...score, id: 7 })}`)).toMatchObject(score);
});

test.each([
  ['', 'not JSON'],
  ['{"rules":', 'not JSON'],
  ['[]', 'not a JSON object'],
  ['null', 'not a JSON object'],
  ['{}', 'rules is missing'],
  [changed({ rules: 'constructor' }), 'rules must be "payas" or "traditional"'],
  [changed({ seat: 4 }), 'seat must be a seat from 0 to 3, not 4'],
  [changed({ caller: '0' }), 'caller must be a seat'],
  [changed({ trump: undefined }), 'trump is missing'],
  [changed({ trump: 'X' }), 'trump must be'],
  [changed({ hand: 'AS' }), 'hand must be a list'],
  [changed({ hand: cards('7S 10S') }), 'hand.1 must be a card'],
  [changed({ plays: [null] }), 'plays.0 must have a seat and a card'],
  [changed({ plays: [{ seat: 0 }] }), 'plays.0.card is missing'],
  [changed({ carry: -1 }), 'carry must be a whole number'],
  [changed({ tokens: [10, 0] }), 'the match is over'],
  [line('AS', '7S 7S 8H 9H AH 7D TC JC'), '7S appears twice'],
  [line('QS', HAND), 'QS appears twice'],
  [line('AS', '7S QS'), 'hand has 2 cards where it must have 8'],
  [line('', HAND, { trump: null }), 'hand has 8 cards where it must have 4'],
  [changed({ trump: null }), 'before trump is named'],
  [changed({ caller: 3 }), 'plays.0 is out of turn: seat 3 was to play'],
  [changed({ seat: 2 }), "it is seat 1's turn, not seat 2's"],
  [line('AD 7C 8D 9D KD', '7S QS 8H 9H AH 7D TC'), 'seat 1 did not follow suit in plays.1, yet held 7D'],
  [line('AD 7C 8D 9D KD QD', '7S QS 8H 9H AH 7D TC'), 'seat 1 did not follow suit in plays.1, yet held QD'],
  [line('AD 7C 8C 9C', '7S QS 8H 9H AH 7D TC'), 'no deal fits'],
  [writeRequest({ ...viewAfter('', ''), round: playedRound(1).round }), 'the round is over'],
])('%s is refused: %s', (request, message) => {
  expect(() => readRequest(request)).toThrow(BadLine);
  expect(() => readRequest(request)).toThrow(message);
});

test.each(['{"card":"AH"}', '{"card":"KS"}', '{"trump":"S"}', '{}'])('the answer %s is illegal', (answer) => {
  expect(() => readAnswer(answer, viewAfter('AS', HAND))).toThrow('"card" must be one of 7S QS');
});
