import { describe, expect, test } from 'vitest';
import { freshScore, settle } from '../../src/rules/match.ts';
import { replay } from '../../src/rules/replay.ts';
import { isSecondFourDue, nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { offerAnswers, seatView } from '../../src/rules/seat-view.ts';
import { SEATS } from '../../src/rules/seats.ts';
import { actionsOf } from './notation.ts';

// Seat 0 calls. Neither defender has a spade, seat 1 has no club, and seat 3 has clubs.
const HANDS = [
  'AS KS QS 7H JS 7D 7C 8C',
  'AH KH QH JH TH 9H 8D 9D',
  'TS 9S 8S 8H 7S TD 9C TC',
  'AD KD QD JD AC KC QC JC',
].map((hand) => hand.split(' '));
const ALL = {
  ...PRESETS.traditional,
  halfCourt: true,
  fullCourt: true,
  redeal: true,
  blindTrump: true,
  announcedKapothi: true,
};
const matchOf = (rules = ALL) => ({ ...freshScore(), rules, target: 10, carry: 1 });

const played = (text, house = {}) =>
  replay({ rules: { ...ALL, ...house }, caller: 0, hands: HANDS, actions: actionsOf(text) });
function roundAfter(text, house = {}) {
  const { steps, refused } = played(text, house);
  expect(refused).toBeNull();
  return steps.at(-1);
}

const NO_HALF = '1:pass-half 3:pass-half';
const NO_COURT = `${NO_HALF} 1:pass-full 3:pass-full`;
const HALF = '0:S 1:half 1:H';
const HALF_MADE = `${HALF} 1:AH 2:8H 0:7H 1:KH 2:8S 0:QS 1:QH 2:9S 0:KS 1:JH 2:TS 0:AS`;
const FULL_CALLED = `0:S ${NO_HALF} 1:full`;
const FULL = `${FULL_CALLED} 3:give-AD-KD 1:discard-8D-9D 1:H`;
const FULL_SIX = `${FULL} 1:AH 2:8H 0:7H 1:KH 2:8S 0:QS 1:QH 2:9S 0:KS 1:JH 2:TS 0:AS 1:TH 2:7S 0:JS 1:9H 2:9C 0:7C`;
const FULL_MADE = `${FULL_SIX} 1:AD 2:TD 0:7D 1:KD 2:TC 0:8C`;

test.each([
  // The actions so far, rules changed, who is to do what, and whether the second four cards are dealt.
  ['0:S', {}, '1 offer half', false],
  ['0:S 1:pass-half', {}, '3 offer half', false],
  [`0:S ${NO_HALF}`, {}, '1 offer full', true],
  [`0:S ${NO_HALF} 1:pass-full`, {}, '3 offer full', true],
  [`0:S ${NO_COURT}`, {}, '1 offer redeal', true],
  [`0:H ${NO_COURT}`, {}, '1 offer redeal', true],
  [`0:H ${NO_COURT} 1:pass-redeal`, {}, '3 offer redeal', true],
  [`0:S ${NO_COURT} 1:pass-redeal 3:pass-redeal`, {}, '0 card', true],
  ['0:S', { halfCourt: false }, '1 offer full', true],
  ['0:S', { halfCourt: false, fullCourt: false }, '1 offer redeal', true],
  [`0:S ${NO_HALF}`, { fullCourt: false, redeal: false }, '0 card', true],
  ['0:?0 0:=JS', {}, '1 offer full', true],
  ['0:?0 0:=JS 1:full 3:give-AD-KD 1:discard-8D-9D', {}, '1 trump', true],
  ['0:S 1:pass-half 3:half', {}, '3 trump', false],
  [HALF, {}, '1 card', false],
  [`${HALF} 1:AH 2:8H`, {}, '0 card', false],
  [HALF_MADE, {}, 'over', false],
  ['0:S 1:half 1:S 1:AH 2:8H 0:7H 1:KH 2:8S', {}, '0 card', false],
  ['0:S 1:half 1:S 1:AH 2:8H 0:7H 1:KH 2:8S 0:QS', {}, 'over', false],
  [FULL_CALLED, {}, '3 give', true],
  [`${FULL_CALLED} 3:give-AD-KD`, {}, '1 discard', true],
  [`${FULL_CALLED} 3:give-AD-KD 1:discard-AD-9H`, {}, '1 trump', true],
  [FULL, {}, '1 card', true],
  [FULL_SIX, {}, '1 card', true],
  [FULL_MADE, {}, 'over', true],
  [`0:S ${NO_COURT} 1:redeal`, {}, '3 confirm', true],
  [`0:S ${NO_COURT} 1:pass-redeal 3:redeal 1:none`, {}, 'over', true],
  [`0:C ${NO_COURT} 1:redeal 3:some`, {}, '0 card', true],
])('after %s with %j: %s', (text, house, expected, isDealt) => {
  const round = roundAfter(text, house);
  const turn = nextTurn({ ...ALL, ...house }, round);
  expect(turn ? [turn.seat, turn.wants, round.offer?.kind].join(' ').trim() : 'over').toBe(expected);
  expect(isSecondFourDue(round)).toBe(isDealt);
});

test.each([
  ['0:S 3:half', 'out-of-turn'],
  ['0:S 2:half', 'out-of-turn'],
  ['0:S 1:full', 'wrong-action'],
  ['0:S 1:redeal', 'wrong-action'],
  [`0:S ${NO_HALF} 1:pass-half`, 'wrong-action'],
  [`0:S ${NO_HALF} 1:redeal`, 'wrong-action'],
  ['0:?0 0:=JS 1:half', 'wrong-action'],
  ['0:S 1:half 1:?0', 'rule-off'],
  [`${HALF} 1:TH`, 'not-held'],
  [`${HALF} 1:AH 2:8H 3:AD`, 'out-of-turn'],
  [`${HALF_MADE} 1:TH`, 'round-over'],
  [`${FULL_CALLED} 3:give-AD-AS`, 'not-held'],
  [`${FULL_CALLED} 3:give-AD-AD`, 'no-such-card'],
  [`${FULL_CALLED} 3:give`, 'not-held'],
  [`${FULL_CALLED} 3:give-AD-KD 1:discard-QD-8D`, 'not-held'],
  [`${FULL} 1:QD`, 'not-held'],
  [`${FULL} 1:8D`, 'not-held'],
  [`${FULL_SIX} 1:yes`, 'wrong-action'],
  [`0:H ${NO_COURT} 1:redeal`, 'false-claim'],
  [`0:C ${NO_COURT} 1:redeal 3:none`, 'false-claim'],
  [`0:S ${NO_COURT} 1:redeal 3:some`, 'false-claim'],
])('the true hands refuse the last of %s as %s', (text, reason) => {
  expect(played(text).refused).toEqual({ index: text.split(' ').length - 1, reason });
});

describe('the score, with a bonus of 1 waiting', () => {
  test.each([
    [HALF_MADE, null, { mark: 'half-court', trump: 'H', tricks: [0, 4], gained: [0, 4] }],
    [
      '0:S 1:half 1:S 1:AH 2:8H 0:7H 1:KH 2:8S 0:QS',
      null,
      { mark: 'failed-half-court', tricks: [1, 1], gained: [4, 0] },
    ],
    [FULL_MADE, null, { mark: 'full-court', tricks: [0, 8], gained: [0, 4] }],
    [
      `${FULL_CALLED} 3:give-AD-KD 1:discard-AD-KD 1:H 1:8D 2:TD 0:7D`,
      null,
      { mark: 'failed-full-court', tricks: [1, 0], gained: [4, 0] },
    ],
    [FULL_CALLED, 1, { mark: 'forfeit', trump: null, gained: [4, 0] }],
    [`0:S ${NO_COURT} 1:redeal 3:none`, 1, { mark: 'forfeit', gained: [2, 0] }],
  ])('after %s, with team %s cheating', (text, cheats, row) => {
    expect(settle(matchOf(), roundAfter(text), cheats)).toMatchObject({
      number: 2,
      caller: 1,
      carry: 0,
      results: [row],
    });
  });

  test('stands after a redeal, and so does the caller', () => {
    expect(settle(matchOf(), roundAfter(`0:S ${NO_COURT} 1:redeal 3:none`))).toEqual(matchOf());
  });
});

test('only the two defenders see the cards given, and only the declarer those put away', () => {
  const round = roundAfter(FULL);
  const seen = SEATS.map((seat) => seatView(matchOf(), round, seat, HANDS[seat]).round.court);
  expect(seen.map(({ given }) => given.cards)).toEqual([null, ['AD', 'KD'], null, ['AD', 'KD']]);
  expect(seen.map(({ discarded }) => discarded.cards)).toEqual([null, ['8D', '9D'], null, null]);
});

test('the second defender knows their answers before their turn, and the callers have none', () => {
  const answers = (text, seat) => offerAnswers(seatView(matchOf(), roundAfter(text), seat, HANDS[seat]));
  expect(answers('0:S', 3)).toEqual(actionsOf('3:half 3:pass-half'));
  expect(answers(`0:S ${NO_COURT}`, 3)).toEqual(actionsOf('3:redeal 3:pass-redeal'));
  expect(answers(`0:C ${NO_COURT}`, 3)).toEqual(actionsOf('3:pass-redeal'));
  expect([answers('0:S', 2), answers('0:S 1:pass-half', 1)]).toEqual([[], []]);
});
