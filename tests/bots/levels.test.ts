import { describe, expect, test } from 'vitest';
import { builtIn } from '../../src/bots/arena/built-in.ts';
import { duplicate, estimate } from '../../src/bots/arena/duplicate.ts';
import { payasHard } from '../../src/bots/arena/references.ts';
import { choose } from '../../src/bots/choose.ts';
import { LEVELS } from '../../src/bots/levels.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import { sampleBudget } from '../../src/bots/search/budget.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { tricksWon } from '../../src/rules/tricks.ts';
import { bot, callerView, HOUSE, playedRound, seeds, SIX_TRICKS, viewAfter } from './views.ts';

const decide = (level, view) => builtIn(level, seededRandom(1), sampleBudget(30))(view);

test('Easy plays every legal card and no other', () => {
  const view = viewAfter('9H', 'AS 7H TH AH 7D 8D 9D TC');
  const played = seeds(60).map((seed) => choose('easy', view, seededRandom(seed)).card);
  expect(new Set(played)).toEqual(new Set(['7H', 'TH', 'AH']));
});

test.each([
  ['leads its highest card outside trumps', '', 'AS KS 7H QH 8D 9D TC JC', 'QH'],
  ['wins as cheaply as it can', '9H', 'AS 7H TH AH 7D 8D 9D TC', 'TH'],
  ['plays low when it cannot win', 'AH', 'AS 7H TH KH 7D 8D 9D TC', '7H'],
  ['trumps low when void', 'AH', 'AS 8S 7D 8D 9D TC JC QC', '8S'],
  ['throws its lowest side card on partner’s trick', 'AH 7H', '7S AS 8D 9D TD TC JC QC', '8D'],
  ['leaves partner’s trick alone when last', '7H KH 8H', 'AS 9H AH 7D 8D 9D TC JC', '9H'],
])('Medium %s', (_, played, hand, card) => {
  expect(decide('medium', viewAfter(played, hand)).card).toBe(card);
});

test.each([
  ['draws trumps', '', 'AS KS 8S 7H QH 8D TC JC', 'AS'],
  ['cashes a king once the ace has gone', '7H AH 8H 9H', 'KH 7D QD 8D KC 9C 8C', 'KH'],
  ['leads a suit that partner can trump', 'AH 7H 7D 8H', '9H TH 8D 9D TD 8C 9C', '9H'],
  ['plays low in second seat without a sure winner', '9H', 'AS 7H QH 7D 8D 9D TC JC', '7H'],
  ['plays high in third seat', '7H 9H', 'AS 8H TH KH 8D 9D TC JC', 'KH'],
  ['does not trump partner’s winner', 'AH 7H', '7S 8S 8D AD TD TC JC QC', '8D'],
  ['leaves partner’s trick alone when last', '7H KH 8H', 'AS 9H AH 7D 8D 9D TC JC', '9H'],
])('Hard %s', (_, played, hand, card) => {
  expect(decide('hard', viewAfter(played, hand)).card).toBe(card);
});

test('the copy of Payas Omi’s bot leads trumps and overtakes its partner', () => {
  expect(payasHard(viewAfter('', '9S 8S AH QH 8D 9D TC JC'), Math.random).card).toBe('9S');
  expect(payasHard(viewAfter('7H KH 8H', 'AS 9H AH 7D 8D 9D TC JC'), Math.random).card).toBe('AH');
});

describe.each(LEVELS)('%s', (level) => {
  test('names its longest suit', () => {
    expect(decide(level, callerView('AH 7D 9D KC', HOUSE))).toEqual({ type: 'trump', seat: 0, suit: 'D' });
  });

  test('goes blind on four suits, where the rules allow it', () => {
    expect(decide(level, callerView('7H 8D 9S 7C', HOUSE)).type).toBe('blind');
    expect(decide(level, callerView('7H 8D 9S 7C')).type).toBe('trump');
  });

  test('announces Kapothi on the last two trumps, and not on two losers', () => {
    expect(decide(level, viewAfter(SIX_TRICKS, 'QS JS', HOUSE))).toMatchObject({ yes: true });
    expect(decide(level, viewAfter(SIX_TRICKS, 'JH JC', HOUSE))).toMatchObject({ yes: false });
  });

  test('acts legally through whole rounds under house rules', () => {
    const player = (view, random) => builtIn(level, random, sampleBudget(1))(view);
    const rounds = seeds(30).map((seed) => playedRound(seed, player, HOUSE));
    expect(rounds.map(({ round }) => round.plays.length)).toEqual(Array(30).fill(32));
    expect(rounds.some(({ round }) => round.blind?.card)).toBe(true);
  });

  test('will not act out of turn', () => {
    expect(() => decide(level, { ...viewAfter('', 'AS KS 8S 7H QH 8D TC JC'), seat: 1 })).toThrow(
      'nothing to do',
    );
  });
});

test('Hard never loses a Kapothi that it announces', () => {
  const rounds = seeds(1500).map((seed) => playedRound(seed, bot('hard'), HOUSE).round);
  const announced = rounds.filter(({ announcer }) => announcer !== null);
  expect(announced.length).toBeGreaterThan(20);
  for (const round of announced) {
    expect(tricksWon(round)[round.announcer & 1]).toBe(8);
  }
});

test.each([
  ['medium', 'easy', 300, 0.2],
  ['hard', 'payas-hard', 3000, 0.15],
  ['expert', 'payas-hard', 60, 0],
])('%s beats %s over %i deals by more than %f', async (a, b, deals, least) => {
  const random = seededRandom(77);
  const [first, second] = [a, b].map((name) => builtIn(name, random, sampleBudget(2)));
  const results = [];
  for await (const result of duplicate(PRESETS.traditional, [first, first], [second, second], random)) {
    if (results.push(result) === deals) break;
  }
  const { mean, margin } = estimate(results);
  expect(mean - margin).toBeGreaterThan(least);
});
