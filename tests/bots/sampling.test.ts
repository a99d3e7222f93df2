import { expect, test } from 'vitest';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { policy } from '../../src/bots/search/evaluator.ts';
import { Beliefs } from '../../src/bots/beliefs/beliefs.ts';
import { count, holding, indexOf, setOf } from '../../src/bots/bitboard/bits.ts';
import { Deals } from '../../src/bots/beliefs/deals.ts';
import { Position } from '../../src/bots/bitboard/position.ts';
import { PACK } from '../../src/rules/cards.ts';
import { replay } from '../../src/rules/replay.ts';
import { bot, HOUSE, playedRound, seeds, viewAfter } from './views.ts';

const dealsOf = (view) => new Deals(view, Position.history(view.round).at(-1));

function supposed(view, samples = 4000) {
  const beliefs = new Beliefs(view, Position.history(view.round), policy, seededRandom(1), () => false);
  return seeds(samples).map(() => {
    const hands = new Int32Array(4);
    beliefs.drawDeal(hands);
    return hands;
  });
}
const mean = (deals, of) => deals.reduce((sum, hands) => sum + of(hands), 0) / deals.length;
const holds = (seat, card) => (hands) => (hands[seat] >>> indexOf(card)) & 1;

/** Every way to share out the unseen cards under which the rules accept the round so far. */
function fittingDeals(view, actions) {
  const { round, rules, seat } = view;
  const shown = round.blind?.card;
  const played = [0, 1, 2, 3].map((each) => round.plays.filter((p) => p.seat === each).map((p) => p.card));
  const unseen = PACK.filter((card) => !view.hand.includes(card) && !played.flat().includes(card));
  const give = (index, left) => {
    if (index < unseen.length) {
      const open = [0, 1, 2, 3].filter((each) => left[each].length + played[each].length < 8);
      return open.flatMap((each) => give(index + 1, left.with(each, [...left[each], unseen[index]])));
    }
    const hands = left.map((hand, each) => {
      const dealt = [...hand, ...played[each]];
      return dealt.includes(shown)
        ? dealt.filter((c) => c !== shown).toSpliced(4 + round.blind.index, 0, shown)
        : dealt;
    });
    return replay({ rules, caller: round.caller, hands, actions }).refused ? [] : [left.map(setOf).join()];
  };
  return give(0, [[], [], [], []].with(seat, view.hand));
}

test('each deal that fits has exactly one number, so that a uniform number is a uniform deal', () => {
  let pinned = 0;
  for (const seed of seeds(40)) {
    const easy = bot('easy');
    const blindly = (view, random) =>
      view.round.blind || view.round.trump
        ? easy(view, random)
        : { type: 'blind', seat: view.seat, index: 1 };
    const { views, actions } = playedRound(seed, seed % 2 ? blindly : easy, HOUSE);
    const at = views.findIndex(({ round }) => round.plays.length === 21 + (seed % 3));
    const { round, hand } = views[at];
    const shown = round.blind?.card;
    if (shown && !hand.includes(shown) && !round.plays.some(({ card }) => card === shown)) pinned++;

    const deals = dealsOf(views[at]);
    const numbered = seeds(deals.total).map((number) => {
      const hands = new Int32Array(4);
      deals.write(number, hands);
      return hands.join();
    });
    expect(numbered.sort(), `seed ${seed}`).toEqual(fittingDeals(views[at], actions.slice(0, at)).sort());
  }
  expect(pinned).toBeGreaterThan(1);
});

test('with nothing to go on, every unseen card is as likely in one hand as another', () => {
  const view = viewAfter('', 'AS KS 8S 7H QH 8D TC JC');
  expect(dealsOf(view).total).toBe(9_465_511_770);
  const deals = supposed(view);
  for (const card of PACK.filter((each) => !view.hand.includes(each))) {
    for (const seat of [1, 2, 3]) expect(Math.abs(mean(deals, holds(seat, card)) - 1 / 3)).toBeLessThan(0.08);
  }
});

test('the caller is supposed to be long in trumps, but not after a blind call', () => {
  const named = viewAfter('AH', '7S 8S 7H 8H 7D 8D 7C 8C');
  const blind = { ...named, round: { ...named.round, blind: { index: 0, card: 'QS' } } };
  const trumps = (seat) => (hands) => count(holding(hands[seat], 0));
  expect(mean(supposed(named), trumps(0))).toBeGreaterThan(mean(supposed(named), trumps(2)) + 0.5);
  expect(mean(supposed(blind), holds(0, 'QS'))).toBe(1);
});

test('a seat that let a trick go is unlikely to hold the ace, yet may', () => {
  const share = mean(supposed(viewAfter('KH 7H 8H 9H', 'AS KS 8S QH 8D TC JC')), holds(3, 'AH'));
  expect(share).toBeGreaterThan(0);
  expect(share).toBeLessThan(0.12);
});

test('weighted deals lie nearer the truth than even ones', () => {
  let gain = 0;
  for (const seed of seeds(40)) {
    const { views, hands } = playedRound(seed);
    const view = views[14];
    const right = (guess) => hands.reduce((sum, dealt, seat) => sum + count(setOf(dealt) & guess[seat]), 0);
    const deals = dealsOf(view);
    const random = seededRandom(seed);
    const even = seeds(200).map(() => {
      const guess = new Int32Array(4);
      deals.write(Math.floor(random() * deals.total), guess);
      return guess;
    });
    gain += (mean(supposed(view, 200), right) - mean(even, right)) / 40;
  }
  expect(gain).toBeGreaterThan(0.4);
});
