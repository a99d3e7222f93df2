import { describe, expect, test } from 'vitest';
import { COURT_REASONS } from '../../src/bots/advice.ts';
import { builtIn } from '../../src/bots/arena/built-in.ts';
import { gainFromCalling } from '../../src/bots/arena/calling.ts';
import { dealHands, duplicate } from '../../src/bots/arena/duplicate.ts';
import { setOf } from '../../src/bots/bitboard/bits.ts';
import { chooseOrdinary } from '../../src/bots/choose.ts';
import { hint } from '../../src/bots/coach/hint.ts';
import { reasonFor } from '../../src/bots/coach/reasons.ts';
import { review } from '../../src/bots/coach/review.ts';
import { pickCards } from '../../src/bots/court/hidden-hands.ts';
import { courtChance } from '../../src/bots/court/odds.ts';
import { canWinTrick, courtSolver } from '../../src/bots/court/open-hands.ts';
import { expert } from '../../src/bots/expert.ts';
import { LEVELS } from '../../src/bots/levels.ts';
import { sampleBudget, timeBudget } from '../../src/bots/search/budget.ts';
import { countCards } from '../../src/bots/shared/card-counting.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { replay } from '../../src/rules/replay.ts';
import { handOf, nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { legalActions, seatView } from '../../src/rules/seat-view.ts';
import { SEATS } from '../../src/rules/seats.ts';
import { playableCards, tricksWon } from '../../src/rules/tricks.ts';
import { actionsOf } from '../rules/notation.ts';
import { bot, calling, cards, COURTS, playedRound, seeds } from './views.ts';

const decide = (level, view) => builtIn(level, seededRandom(1), sampleBudget(30))(view);

/** The view of whoever acts after these actions, holding `dealt`. Seat 0 calls, and no other hand is known. */
function viewOf(text, dealt, rules = COURTS) {
  const round = replay({ rules, caller: 0, hands: [], actions: actionsOf(text) }).steps[
    text.split(' ').length
  ];
  return seatView(
    { rules, target: 10, tokens: [0, 0], carry: 0 },
    round,
    nextTurn(rules, round).seat,
    cards(dealt),
  );
}

const NO_HALF = '0:S 1:pass-half 3:pass-half';
const NO_COURT = `${NO_HALF} 1:pass-full 3:pass-full`;
const FULL = `${NO_HALF} 1:full 3:give 1:discard 1:H`;

describe.each(LEVELS)('%s', (level) => {
  test.each([
    ['calls half court on sure tricks', '0:S', 'AH KH QH JH', '1:half'],
    ['passes half court on a weak hand', '0:S', 'AH 7H 9D TC', '1:pass-half'],
    ['names the long suit in a half court', '0:S 1:half', 'AD KH AH QH', '1:H'],
    ['calls full court on sure tricks', NO_HALF, 'AH KH QH JH TH 9H AD AC', '1:full'],
    ['passes full court on a fair hand', NO_HALF, 'AH KH 7H AD 8D 9S 7C 9C', '1:pass-full'],
    ['gives its aces', `${NO_HALF} 1:full`, '7S AH 9H 8D QD 7C 9C AC', '3:give-AH-AC'],
    ['puts its losers away', `${NO_HALF} 1:full 3:give-AD-AC`, 'AH KH QH 8H 7H KD 9S TC', '1:discard-9S-TC'],
    ['draws trumps first', '0:S 1:half 1:H', 'AD KH AH 7H', '1:AH'],
    ['trumps the declarer’s ace', '0:S 1:half 1:H 1:AD', '7H 9S TS 8C', '2:7H'],
    ['asks for a redeal with no trump', NO_COURT, 'AH 7H 9H 8D QD 7C 9C AC', '1:redeal'],
    ['does not with one', NO_COURT, '7S 7H 9H 8D QD 7C 9C AC', '1:pass-redeal'],
  ])('%s', (_, text, dealt, action) => {
    expect(decide(level, viewOf(text, dealt))).toEqual(actionsOf(action)[0]);
  });

  test.each(['half', 'full'])('plays both sides of a %s court by the rules', (kind) => {
    const player = calling(kind, (view, random) => builtIn(level, random, sampleBudget(2))(view));
    const rounds = seeds(25).map(
      (seed) => playedRound(seed, player, { ...COURTS, blindTrump: kind === 'full' }).round,
    );
    expect(rounds.map(({ court }) => court.kind)).toEqual(Array(25).fill(kind));
  });
});

test.each(['hard', 'expert'])('%s throws a useless queen before the guard of its king', (level) => {
  const view = viewOf('0:S 1:half 1:H 1:AH', 'KD 7D AC QC');
  expect(decide(level, view).card).toBe('QC');
});

test('Expert calls less when an ordinary win would end the match, and a failed court lose it', () => {
  const rules = { ...PRESETS.payas, halfCourt: true };
  const views = seeds(300).map((seed) => viewOf('0:S', dealHands(seededRandom(seed))[1].join(' '), rules));
  const calls = (tokens) =>
    views.filter((view) => decide('expert', { ...view, tokens }).type === 'court').length;
  expect(calls([7, 9])).toBeLessThan(0.8 * calls([0, 0]));
});

test('without the code for courts, a bot still moves legally', () => {
  const player = calling('full', (view, random) => chooseOrdinary('hard', view, random));
  expect(
    seeds(20).filter((seed) => playedRound(seed, player, { ...COURTS, blindTrump: true }).round.court),
  ).toHaveLength(20);
});

test('a refused redeal shows who has no trump', () => {
  const view = viewOf(`${NO_COURT} 1:redeal 3:some`, 'AS KS 7H 9H 8D QD 7C 9C');
  expect([1, 3].map((steps) => countCards(view).lacks(steps, 'S'))).toEqual([true, false]);
});

test.each([0.05, 0.5, 3])('Expert keeps to 200 ms on a clock that gains %f ms at every look', (step) => {
  for (const view of [
    viewOf('0:S', 'AH KH 7H AD'),
    viewOf('0:S 1:half', 'AH KH 7H AD'),
    viewOf(NO_HALF, 'AH KH QH JH 7H AD KD 9C'),
    viewOf(`${FULL} 1:AH`, 'KD 7D AC QC 7S 8S JS 9C'),
  ]) {
    let now = 0;
    expect(legalActions(view)).toContainEqual(
      expert(
        view,
        seededRandom(1),
        timeBudget(200, () => (now += step)),
      ),
    );
    expect(now).toBeGreaterThan(10 * step);
    expect(now).toBeLessThanOrEqual(200);
  }
});

test('the verdict with open hands agrees with trying every card', () => {
  const bruteForce = (round, hands) => {
    const seat = nextTurn(COURTS, round)?.seat;
    if (seat === undefined) return tricksWon(round)[round.caller & 1] === 0;
    const wins = (card) => bruteForce({ ...round, plays: [...round.plays, { seat, card }] }, hands);
    const options = playableCards(round, handOf(round, seat, hands[seat]));
    return seat === round.court.seat ? options.some(wins) : options.every(wins);
  };
  const verdicts = seeds(200).flatMap((seed) => {
    const { views, hands } = playedRound(seed, calling('half', bot('easy')), COURTS);
    return views
      .filter(({ round }) => round.court && round.trump)
      .map(({ round }) => {
        const isMade = courtSolver(round)(SEATS.map((seat) => setOf(handOf(round, seat, hands[seat]))));
        expect(isMade, `seed ${seed}`).toBe(bruteForce(round, hands));
        return isMade;
      });
  });
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(100);
});

test.each(['AH 9H 8H 7H', 'AH KH 7H AD', 'AH KH QH KD', 'AH KH QH 8H 7H AD KD QC'])(
  'the odds of %s with hearts as trump are near those of random deals',
  (text) => {
    const [hand, size, random] = [setOf(cards(text)), cards(text).length, seededRandom(3)];
    const made = seeds(5000).filter(() => {
      const first = pickCards(~hand, size, random);
      return ![first, pickCards(~hand & ~first, size, random)].some((other) => canWinTrick(other, hand, 1));
    });
    expect(Math.abs(courtChance(hand, ~hand, 1) - made.length / 5000)).toBeLessThan(0.03);
  },
);

describe('the gain from calling', () => {
  const rules = { ...COURTS, redeal: false };

  test.each([
    ['hard', 1500],
    ['expert', 400],
  ])('is clear for %s over %i deals', async (level, deals) => {
    const { mean, margin } = await gainFromCalling(level, rules, deals, 7, sampleBudget(5));
    expect(mean - margin).toBeGreaterThan(0);
  });

  test('is what playing every deal twice gives', async () => {
    const calls = (view) => decide('hard', view);
    const passes = (view) => (view.round.offer ? legalActions(view).at(-1) : calls(view));
    // `gainFromCalling` draws a seed for its bots after each deal.
    const random = seededRandom(7);
    let total = 0;
    const results = duplicate(rules, [calls, calls], [passes, passes], random);
    for (let deal = 0; deal < 150; deal++, random()) total += (await results.next()).value;
    expect(total).not.toBe(0);
    expect((await gainFromCalling('hard', rules, 150, 7, sampleBudget(1))).mean).toBeCloseTo(total / 150);
  });
});

test('the arena plays another deal in place of one that is redealt', async () => {
  const hasNone = (hands, suit) => ![...hands[1], ...hands[3]].some((card) => card[1] === suit);
  const seed = seeds(20_000).find((each) => hasNone(dealHands(seededRandom(each)), 'S'));
  const firstHands = [];
  const player = (view) => {
    if (view.round.trump !== null) return decide('medium', view);
    firstHands.push(view.hand.join());
    return { type: 'trump', seat: 0, suit: 'S' };
  };
  await duplicate(
    { ...PRESETS.payas, redeal: true },
    [player, player],
    [player, player],
    seededRandom(seed),
  ).next();
  const [first, second] = firstHands;
  expect(second).not.toBe(first);
  expect(firstHands).toEqual([first, second, first, second]);
});

describe('the coach', () => {
  test('hints at each new step', () => {
    expect(hint(viewOf('0:S', 'AH KH QH JH'))).toEqual({
      action: actionsOf('1:half')[0],
      reason: 'court-likely',
    });
    expect(hint(viewOf('0:S 1:half 1:H 1:KD', '7D AD 9S 8C'))).toEqual({
      action: actionsOf('2:AD')[0],
      reason: 'break-court',
    });
  });

  test('uses every reason for courts, and says that a card breaks one only when it does', () => {
    const used = new Set();
    for (const seed of seeds(90)) {
      const { views, actions, round } = playedRound(
        seed,
        calling(['half', 'full', 'none'][seed % 3], bot('easy')),
        COURTS,
      );
      for (const view of views) for (const action of legalActions(view)) used.add(reasonFor(view, action));
      const reasons = views.map((view, index) => reasonFor(view, actions[index]));
      const first = reasons.findIndex((reason) => reason === 'break-court' || reason === 'court-broken');
      if (first < 0) continue;
      expect(tricksWon(round)[round.caller & 1]).toBe(1);
      expect(first).toBeGreaterThanOrEqual(reasons.length - 2);
    }
    expect([...used]).toEqual(expect.arrayContaining([...COURT_REASONS]));
  });

  const hands = [
    'AS KS 7H 9C 7S 8S 9S TS',
    'AH KH QH AD JH TH 9H KD',
    'QS JS 8H 8C QD JD TD 9D',
    '7D 8D 7C TC JC QC KC AC',
  ].map(cards);
  const halfCourt = (text) => ({
    rules: COURTS,
    caller: 0,
    hands,
    actions: actionsOf(`0:S 1:half 1:H ${text}`),
  });

  test('finds the lead that threw a court away', () => {
    const { costly, hindsight, choices } = review(halfCourt('1:AD 2:8H 0:9C'), 1);
    expect(costly).toMatchObject([{ play: 0, card: 'AD', better: 'AH', reason: 'draw-trumps' }]);
    expect(hindsight).toEqual({
      possible: 4,
      taken: 0,
      course: [4, 0, 0, 0],
      cards: [{ play: 0, card: 'AD', better: 'AH', tricks: 4, tokens: 6 }],
      court: { couldBeMade: true },
    });
    expect(choices).toBe(1);
  });

  test('finds the defender who let it through, and has nothing to say to the partner who sat out', () => {
    const open = halfCourt('1:AD 2:8C 0:9C 1:AH 2:8H 0:7H 1:KH 2:JS 0:KS 1:QH 2:QS 0:AS');
    const { costly, hindsight } = review(open, 2);
    expect(costly).toMatchObject([{ play: 1, card: '8C', better: '8H', reason: 'break-court' }]);
    expect(hindsight.course.slice(0, 4)).toEqual([0, 1, 1, 0]);
    expect(review(open, 3)).toMatchObject({ choices: 0, costly: [], hindsight: { taken: 4, cards: [] } });
  });

  test('reviews every seat of a full court', () => {
    const open = playedRound(3, calling('full', bot('hard')), COURTS);
    for (const seat of SEATS) {
      const { course, taken } = review(open, seat).hindsight;
      expect([course.length, course.at(-1)]).toEqual([open.round.plays.length + 1, taken]);
    }
  });
});
