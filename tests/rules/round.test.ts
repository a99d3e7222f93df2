import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PACK, SUITS } from '../../src/rules/cards.ts';
import { freshScore, matchWinner, settle } from '../../src/rules/match.ts';
import { replay } from '../../src/rules/replay.ts';
import { act, newRound, nextTurn } from '../../src/rules/round.ts';
import { PRESETS, RULE_CHOICES, TARGETS } from '../../src/rules/rules.ts';
import { legalActions, seatView } from '../../src/rules/seat-view.ts';
import { SEATS } from '../../src/rules/seats.ts';
import { winningPlay } from '../../src/rules/tricks.ts';
import { seeded } from '../sim/world.ts';

const HANDS = [
  'AS KS QS JS TS 9S 7H 7D',
  '8S 7S 8H 9H TH JH 8D 9D',
  'AH KH QH AD KD QD JD TD',
  'AC KC QC JC TC 9C 8C 7C',
].map((hand) => hand.split(' '));

/** `0:S` names trump, `0:?2` picks a blind card, `0:=7H` shows it, `0:yes` announces, and `0:AS` plays. */
const actionsOf = (text) =>
  text.split(' ').map((word) => {
    const [seat, what] = [Number(word[0]), word.slice(2)];
    if (what.length === 1) return { type: 'trump', seat, suit: what };
    if (what[0] === '?') return { type: 'blind', seat, index: Number(what[1]) };
    if (what[0] === '=') return { type: 'show', seat, card: what.slice(1) };
    return ['yes', 'no'].includes(what)
      ? { type: 'announce', seat, yes: what === 'yes' }
      : { type: 'card', seat, card: what };
  });
const played = (text, house = {}) =>
  replay({ rules: { ...PRESETS.payas, ...house }, caller: 0, hands: HANDS, actions: actionsOf(text) });

const SIX_TRICKS =
  '0:S 0:AS 1:7S 2:TD 3:7C 0:KS 1:8S 2:JD 3:8C 0:QS 1:8H 2:QD 3:9C 0:JS 1:9H 2:KD 3:TC ' +
  '0:TS 1:TH 2:QH 3:JC 0:9S 1:8D 2:KH 3:QC';
const LAST_TWO = '0:7H 1:JH 2:AH 3:KC 2:AD 3:AC 0:7D 1:9D';

describe('the reducer', () => {
  test.each([
    ['1:S', {}, 'out-of-turn'],
    ['0:AS', {}, 'wrong-action'],
    ['0:S 0:H', {}, 'wrong-action'],
    ['0:S 0:AH', {}, 'not-held'],
    ['0:S 0:AS 2:AH', {}, 'out-of-turn'],
    ['0:S 0:AS 1:AS', {}, 'already-played'],
    ['0:S 0:AS 1:8H', {}, 'must-follow'],
    ['0:?1', {}, 'rule-off'],
    ['0:?4', { blindTrump: true }, 'no-such-card'],
    ['0:?2 0:=7D', { blindTrump: true }, 'not-held'],
    [`${SIX_TRICKS} 0:yes`, {}, 'wrong-action'],
    [`${SIX_TRICKS} 0:7H`, { announcedKapothi: true }, 'wrong-action'],
    [`${SIX_TRICKS} ${LAST_TWO} 2:AD`, {}, 'round-over'],
  ])('refuses the last of %s under %j as %s', (text, house, reason) => {
    expect(played(text, house).refused).toEqual({ index: text.split(' ').length - 1, reason });
  });

  test.each([
    ['0:C 0:AS 1:7S 2:AH 3:7C 3:AC', {}, { trump: 'C' }],
    ['0:H 0:AS 1:7S 2:TD 3:7C 0:KS', {}, { trump: 'H' }],
    ['0:?2 0:=7H 0:AS', { blindTrump: true }, { trump: 'H', blind: { index: 2, card: '7H' } }],
    [`${SIX_TRICKS} 0:yes ${LAST_TWO}`, { announcedKapothi: true }, { announcer: 0 }],
    [`${SIX_TRICKS} 0:no 2:yes 0:7H`, { announcedKapothi: true }, { announcer: 2 }],
    [`${SIX_TRICKS} 0:no 2:no 0:7H`, { announcedKapothi: true }, { announcer: null }],
  ])('accepts %s under %j', (text, house, round) => {
    const { refused, steps } = played(text, house);
    expect([refused, steps.at(-1)]).toMatchObject([null, round]);
  });

  test.each([
    ['0:9H 1:TH 2:7H 3:AD', 1],
    ['0:AH 1:7S 2:KH 3:AD', 1],
    ['0:AH 1:7S 2:8S 3:AD', 2],
    ['0:JS 1:AH 2:QS 3:TS', 2],
  ])('with spades as trump, %s goes to seat %i', (trick, seat) => {
    expect(winningPlay(actionsOf(trick), 'S').seat).toBe(seat);
  });
});

test('any match of legal moves keeps the rules and ends', () => {
  const anyRules = fc.record(
    Object.fromEntries(
      Object.entries(RULE_CHOICES).map(([name, choices]) => [name, fc.constantFrom(...choices)]),
    ),
  );
  const everyAction = (seat) => [
    ...PACK.map((card) => ({ type: 'card', seat, card })),
    ...SUITS.map((suit) => ({ type: 'trump', seat, suit })),
  ];
  const property = fc.property(anyRules, fc.constantFrom(...TARGETS), fc.nat(), (rules, target, seed) => {
    const random = seeded(seed);
    let match = { ...freshScore(), rules, target };
    while (matchWinner(match) === null) {
      const deck = PACK.map((card) => [random(), card]).sort(([a], [b]) => a - b);
      const hands = SEATS.map((seat) => deck.slice(seat * 8, seat * 8 + 8).map(([, card]) => card));
      let round = newRound(match.caller);
      for (let turn = nextTurn(rules, round); turn; turn = nextTurn(rules, round)) {
        const { seat } = turn;
        const view = seatView(match, round, seat, hands[seat]);
        const legal = legalActions(view);
        if (turn.wants === 'trump') expect(view.hand).toEqual(hands[seat].slice(0, 4));
        const accepted = everyAction(seat).filter((action) => act(rules, round, action, hands[seat]).ok);
        const offered = legal.filter(({ type }) => type === 'card' || type === 'trump');
        expect(accepted.map((each) => JSON.stringify(each)).sort()).toEqual(
          offered.map((each) => JSON.stringify(each)).sort(),
        );
        round = act(rules, Object.freeze(round), random.pick(legal), hands[seat]).round;
      }
      expect(round.plays.map(({ card }) => card).sort()).toEqual([...PACK].sort());

      const next = settle(match, round);
      const { tricks, gained } = next.results.at(-1);
      expect(tricks[0] + tricks[1]).toBe(8);
      expect(gained.filter((tokens) => tokens > 0)).toHaveLength(tricks[0] === 4 ? 0 : 1);
      expect(next.tokens).toEqual([match.tokens[0] + gained[0], match.tokens[1] + gained[1]]);
      expect(next.caller).toBe((match.caller + 1) % 4);
      match = next;
    }
    expect(Math.min(...match.tokens)).toBeLessThan(target);
    expect(JSON.parse(JSON.stringify(match))).toEqual(match);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
