import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PACK, SUITS } from '../../src/rules/cards.ts';
import { freshScore, matchWinner, settle } from '../../src/rules/match.ts';
import { replay } from '../../src/rules/replay.ts';
import { act, isRedealt, newRound, nextTurn, publicAction } from '../../src/rules/round.ts';
import { PRESETS, RULE_CHOICES, TARGETS } from '../../src/rules/rules.ts';
import { legalActions, seatView } from '../../src/rules/seat-view.ts';
import { SEATS } from '../../src/rules/seats.ts';
import { winningPlay } from '../../src/rules/tricks.ts';
import { seeded } from '../sim/world.ts';
import { actionsOf } from './notation.ts';

const HANDS = [
  'AS KS QS JS TS 9S 7H 7D',
  '8S 7S 8H 9H TH JH 8D 9D',
  'AH KH QH AD KD QD JD TD',
  'AC KC QC JC TC 9C 8C 7C',
].map((hand) => hand.split(' '));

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
  const everyAction = (seat, wants) => [
    ...PACK.map((card) => ({ type: 'card', seat, card })),
    ...SUITS.map((suit) => ({ type: 'trump', seat, suit })),
    ...actionsOf(
      'half full redeal none some yes no pass-half pass-full pass-redeal ?0 ?1 ?2 ?3'.replace(
        /\S+/g,
        `${seat}:$&`,
      ),
    ),
    ...(wants === 'show' ? PACK : []).map((card) => ({ type: 'show', seat, card })),
    ...(wants === 'give' || wants === 'discard' ? PACK : []).flatMap((first, index) =>
      PACK.slice(index).map((second) => ({ type: wants, seat, cards: [first, second] })),
    ),
  ];
  const inWords = (actions) =>
    actions
      .map(({ type, cards, ...rest }) => [type, cards?.toSorted(), Object.entries(rest).sort()].join())
      .sort();
  const cardsIn = (value) => JSON.stringify(value).match(/\b[7-9TJQKA][SHDC]\b/g) ?? [];
  const endings = new Set();

  const property = fc.property(anyRules, fc.constantFrom(...TARGETS), fc.nat(), (rules, target, seed) => {
    const random = seeded(seed);
    let match = { ...freshScore(), rules, target };
    while (matchWinner(match) === null) {
      const deck = PACK.map((card) => [random(), card]).sort(([a], [b]) => a - b);
      // In some deals the callers get every spade, so that redeals come up.
      const isStacked = random() < 0.2;
      if (isStacked) deck.sort(([, a], [, b]) => Number(b[1] === 'S') - Number(a[1] === 'S'));
      const hands = SEATS.map((seat) =>
        deck
          .slice(((seat - match.caller) & 3) * 8)
          .slice(0, 8)
          .map(([, card]) => card),
      );
      // `round` has every card in it. `shared` is what each device folds, with the face-down cards kept apart.
      let round = newRound(match.caller);
      let shared = round;
      const secrets = {};
      for (let turn = nextTurn(rules, round); turn; turn = nextTurn(rules, round)) {
        const { seat, wants } = turn;
        expect(nextTurn(rules, shared)).toEqual(turn);
        const view = seatView(match, round, seat, hands[seat]);
        expect(seatView(match, shared, seat, hands[seat], secrets)).toEqual(view);
        const mayKnow = [
          ...hands[seat],
          ...cardsIn(shared),
          ...(seat === round.court?.seat ? (secrets.given ?? []) : []),
        ];
        expect(cardsIn(view).filter((card) => !mayKnow.includes(card))).toEqual([]);
        if ((round.court ?? round.offer)?.kind === 'half' || (wants === 'trump' && !round.court))
          expect(hands[seat].slice(0, 4)).toEqual(expect.arrayContaining(view.hand));

        const legal = legalActions(view);
        expect(
          inWords(everyAction(seat, wants).filter((each) => act(rules, round, each, hands[seat]).ok)),
        ).toEqual(inWords(legal));
        const isPassing = wants === 'offer' && random() < 0.7;
        const action = isPassing ? legal.at(-1) : random.pick(legal);
        if (action.cards) secrets[wants === 'give' ? 'given' : 'discarded'] = action.cards;
        round = act(rules, Object.freeze(round), action, hands[seat]).round;
        shared = act(rules, shared, publicAction(action)).round;
        expect(cardsIn(shared.court ?? null)).toEqual([]);
      }

      const next = settle(match, shared);
      expect(next).toEqual(settle(match, round));
      endings.add(isRedealt(round) ? 'redeal' : (round.court?.kind ?? 'ordinary'));
      if (isRedealt(round)) {
        const defenders = [...hands[(round.caller + 1) % 4], ...hands[(round.caller + 3) % 4]];
        expect([next, defenders.filter((card) => card[1] === round.trump)]).toEqual([match, []]);
        continue;
      }
      const { tricks, gained } = next.results.at(-1);
      if (round.court) {
        const callers = round.caller & 1;
        expect(round.plays.map(({ seat }) => seat)).not.toContain(round.court.seat ^ 2);
        expect(round.plays).toHaveLength(3 * (tricks[0] + tricks[1]));
        expect(tricks[callers]).toBe(tricks[1 - callers] === { half: 4, full: 8 }[round.court.kind] ? 0 : 1);
        expect(gained[tricks[callers] ? callers : 1 - callers]).toBe(3 + match.carry);
      } else {
        expect(round.plays.map(({ card }) => card).sort()).toEqual([...PACK].sort());
        expect(tricks[0] + tricks[1]).toBe(8);
      }
      expect(gained.filter((tokens) => tokens > 0)).toHaveLength(!round.court && tricks[0] === 4 ? 0 : 1);
      expect(next.tokens).toEqual([match.tokens[0] + gained[0], match.tokens[1] + gained[1]]);
      expect(next.caller).toBe((match.caller + 1) % 4);
      match = next;
    }
    expect(Math.min(...match.tokens)).toBeLessThan(target);
    expect(JSON.parse(JSON.stringify(match))).toEqual(match);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect([...endings].sort()).toEqual(['full', 'half', 'ordinary', 'redeal']);
});
