import { expect, test } from 'vitest';
import { BUILT_IN, builtIn } from '../../src/bots/arena/built-in.ts';
import { duplicate } from '../../src/bots/arena/duplicate.ts';
import { choose } from '../../src/bots/choose.ts';
import { expert } from '../../src/bots/expert.ts';
import table from '../../src/bots/generated/trump-table.json';
import { holdsTheRest } from '../../src/bots/shared/card-counting.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { sampleBudget, timeBudget } from '../../src/bots/search/budget.ts';
import { Choices } from '../../src/bots/policy/choices.ts';
import { firstFour } from '../../src/bots/search/first-four.ts';
import { stakesOf } from '../../src/bots/search/stakes.ts';
import { PACK } from '../../src/rules/cards.ts';
import { nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { bot, callerView, cards, HOUSE, playedRound, seeds, SIX_TRICKS, viewAfter } from './views.ts';

const decide = (view, budget = sampleBudget(60)) => expert(view, seededRandom(1), budget);
const OPENING = viewAfter('', 'AS KS 8S 7H QH 8D TC JC');

test.each([
  ['traditional', {}, [-3, -2, -2, -2, 0, 1, 1, 1, 3]],
  ['traditional, defending', { seat: 1 }, [-3, -1, -1, -1, 0, 2, 2, 2, 3]],
  ['payas', { rules: PRESETS.payas }, [-2, -1, -1, -1, 0, 1, 1, 1, 2]],
  ['a waiting bonus', { carry: 2 }, [-5, -4, -4, -4, 0, 3, 3, 3, 5]],
  ['one token from winning', { tokens: [9, 0] }, [-3, -2, -2, -2, 0, 2, 2, 2, 2]],
  ['a Kapothi yet to announce', { rules: HOUSE }, [-2.75, -2, -2, -2, 0, 1, 1, 1, 2.5]],
  [
    'a Kapothi announced',
    { rules: HOUSE, round: { ...OPENING.round, announcer: 2 } },
    [-4, -4, -4, -4, -4, -4, -4, -4, 3],
  ],
])('the stakes under %s', (_, change, stakes) => {
  expect(stakesOf({ ...OPENING, ...change })).toEqual(stakes);
});

test('the trump table has a line with a named suit for all 35,960 hands', () => {
  const lines = new Set();
  let hands = 0;
  const extend = (hand, from) => {
    if (hand.length < 4)
      return PACK.slice(from).forEach((card, at) => extend([...hand, card], from + at + 1));
    lines.add(firstFour(hand).line);
    hands++;
  };
  extend([], 0);
  expect(hands).toBe(35_960);
  expect([...lines].sort()).toEqual(Object.keys(table).sort());
  expect(Object.values(table).filter((calls) => !/^[SHDC]/.test(calls))).toEqual([]);
});

test('Expert names the suit without the ace when the ace wins anyway', () => {
  expect(decide(callerView('7D AD QC KC')).suit).toBe('C');
});

test('Expert takes a chance on Kapothi, unless a quiet win ends the match', () => {
  const asked = seeds(1500)
    .flatMap((seed) => playedRound(seed, bot('hard'), HOUSE).views)
    .filter((view) => nextTurn(HOUSE, view.round).wants === 'announce' && !holdsTheRest(view));
  const chances = asked.filter((view) => decide(view).yes);
  expect(chances.length).toBeGreaterThan(5);
  expect(chances.length).toBeLessThan(asked.length / 2);
  expect(chances.filter((view) => decide({ ...view, tokens: [9, 9] }).yes)).toEqual([]);
});

test('of equal cards Expert leads the highest and follows with the lowest', () => {
  expect(decide(viewAfter(SIX_TRICKS, 'JS QS')).card).toBe('QS');
  expect(decide(viewAfter('AH', 'AS 9H 7H 8H 7D 8D 9D TC')).card).toBe('7H');
});

test('with no time for one sample, Hard’s card is played', () => {
  const searched = playedRound(5).views.filter(
    (view) => view.round.trump && new Choices(view).cards.length > 1,
  );
  expect(searched.length).toBeGreaterThan(10);
  for (const view of searched) {
    expect(decide(view, timeBudget(0))).toEqual(choose('hard', view, Math.random));
  }
});

test.each([0.05, 0.5, 3])('Expert keeps to 200 ms on a clock that gains %f ms at every look', (step) => {
  for (const view of playedRound(6).views.slice(1, 12)) {
    let now = 0;
    decide(
      view,
      timeBudget(200, () => (now += step)),
    );
    expect(now).toBeLessThanOrEqual(200);
  }
});

test.each(BUILT_IN)('%s repeats a round from its seed, whatever it has searched in between', (name) => {
  const player = (view, random) => builtIn(view.seat === 0 ? name : 'easy', random, sampleBudget(2))(view);
  const [first, other, again] = [1, 2, 1].map((seed) => playedRound(seed, player).actions);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('the arena shows a bot no card but its own and those played', async () => {
  const seen = [];
  const spy = (view) => (seen.push(view), choose('hard', view, Math.random));
  await duplicate(PRESETS.payas, [spy, spy], [spy, spy], seededRandom(1)).next();
  expect(seen).toHaveLength(66);
  for (const view of seen) {
    const named = cards(
      JSON.stringify(view)
        .match(/\b[7-9TJQKA][SHDC]\b/g)
        .join(' '),
    );
    const own = view.round.trump === null ? 4 : 8 - (view.round.plays.length >> 2);
    expect(named).toHaveLength(own + view.round.plays.length);
  }
});
