import { expect, test } from 'vitest';
import { readAnswer, writeAnswer } from '../../src/cli/protocol/answers.ts';
import { BadLine } from '../../src/cli/protocol/lines.ts';
import { readRequest, writeRequest } from '../../src/cli/protocol/requests.ts';
import { isAutomatic, nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { bot, calling, cards, COURTS, playedRound, seeds, viewAfter } from './views.ts';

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

test('every turn of rounds with every house rule goes through the protocol unchanged', () => {
  const rules = { ...COURTS, blindTrump: true, announcedKapothi: true };
  const types = new Set();
  for (const seed of seeds(240)) {
    const player = calling(['half', 'full', 'none', 'none'][seed % 4], bot(seed % 3 ? 'hard' : 'easy'));
    const { views, actions } = playedRound(seed, player, rules);
    views.forEach((view, index) => {
      if (isAutomatic(nextTurn(rules, view.round))) return;
      expect(readRequest(writeRequest(view))).toEqual(view);
      const answer = readAnswer(writeAnswer(actions[index]), view);
      expect({ ...answer, cards: answer.cards?.toSorted() }).toEqual({
        ...actions[index],
        cards: actions[index].cards?.toSorted(),
      });
      types.add(answer.type);
    });
  }
  expect([...types].sort().join(' ')).toBe('announce blind card court discard give pass redeal trump');
});

const house = (change, rules = COURTS) => changed({ rules, ...change });
const HALF = { kind: 'half', seat: 1, firstTrump: 'D' };

test('house rules build on a preset, and offers that are not mentioned were passed', () => {
  expect(readRequest(house({}, { preset: 'traditional', halfCourt: true }))).toMatchObject({
    rules: { ...PRESETS.traditional, halfCourt: true },
    round: { plays: [{ card: 'AS' }] },
  });
  expect(readRequest(house({}, {})).rules).toEqual(PRESETS.payas);
});

test('under a preset, the fields of house rules are neither written nor read', () => {
  expect(Object.keys(JSON.parse(changed({}))).join(' ')).toBe('rules seat caller trump hand plays');
  expect(readRequest(changed({ court: 'centre', offer: 'half' }))).toEqual(readRequest(changed({})));
});

test.each([
  [house({}, { jokers: true }), 'rules: there is no rule "jokers"'],
  [house({}, { kapothi: 9 }), 'rules: kapothi must be one of 2, 3, 4'],
  [house({}, { preset: 'poker' }), 'rules.preset must be "payas" or "traditional"'],
  [house({ court: { kind: 'half' } }), 'court.seat is missing'],
  [house({ court: HALF, plays: [] }, {}), 'court does not fit'],
  [house({ court: { ...HALF, seat: 2 }, plays: [] }), 'court does not fit'],
  [house({ court: { ...HALF, given: ['7C', '8C'] }, plays: [] }), 'court.given does not fit'],
  [house({ court: HALF, plays: [] }), 'hand has 8 cards where it must have 4'],
  [house({ court: HALF }), 'plays.0 is out of turn: seat 1 was to play'],
  [house({ court: { ...HALF, kind: 'full', discarded: ['7S', '8C'] }, plays: [] }), '7S appears twice'],
  [house({ offer: 'full' }), 'plays does not fit'],
  [house({ offer: 'full', plays: [] }, { halfCourt: true }), 'offer does not fit'],
  [house({ blind: { index: 0, card: 'AS' } }), 'blind does not fit'],
  [house({ blind: { index: 0, card: 'QS' } }, { blindTrump: true }), "QS must be the caller's"],
  [house({ announcer: 0 }), 'announcer does not fit'],
  [house({ askedRedeal: 1 }), 'seat 1 asked for a redeal, yet held 7S'],
])('%s is refused: %s', (request, message) => {
  expect(() => readRequest(request)).toThrow(BadLine);
  expect(() => readRequest(request)).toThrow(message);
});

test.each(['["7S"]', '["7S","7S"]', '["7S","AS"]', '"7S"', 'null'])('giving %s is illegal', (given) => {
  const view = readRequest(
    house({ court: { kind: 'full', seat: 3, firstTrump: 'S' }, trump: null, plays: [] }),
  );
  expect(() => readAnswer(`{"give":${given}}`, view)).toThrow('"give" must be two cards of the hand');
});
