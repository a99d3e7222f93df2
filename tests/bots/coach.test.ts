import { expect, test } from 'vitest';
import { ORDINARY_REASONS } from '../../src/bots/advice.ts';
import { hint } from '../../src/bots/coach/hint.ts';
import { reasonFor } from '../../src/bots/coach/reasons.ts';
import { judge, review } from '../../src/bots/coach/review.ts';
import { expert } from '../../src/bots/expert.ts';
import { sampleBudget } from '../../src/bots/search/budget.ts';
import { strength, suitOf } from '../../src/rules/cards.ts';
import { handOf } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { legalActions } from '../../src/rules/seat-view.ts';
import { beats, playableCards, trickInPlay, tricksWon, winningPlay } from '../../src/rules/tricks.ts';
import { bot, callerView, cards, HOUSE, playedRound, seeds, viewAfter } from './views.ts';

test('a hint gives an action and its reason', () => {
  expect(hint(callerView('AH 7D 9D KC'))).toMatchObject({ action: { suit: 'D' }, reason: 'longest-suit' });
  expect(hint(viewAfter('7H 8H 9H', 'AS TH AH 7D 8D 9D TC JC'))).toEqual({
    action: { type: 'card', seat: 3, card: 'TH' },
    reason: 'win-cheaply',
  });
});

/** What each reason claims of a card, checked against the true hands. */
function claims({ round, seat, hand }, card, dealt) {
  const { trump } = round;
  const suit = suitOf(card);
  const held = (steps, wanted) =>
    handOf(round, (seat + steps) & 3, dealt[(seat + steps) & 3]).filter((each) => suitOf(each) === wanted);
  const top = [1, 2, 3].every((steps) => held(steps, suit).every((each) => strength(each) < strength(card)));
  const trick = trickInPlay(round);
  const best = trick.length > 0 ? winningPlay(trick, trump) : null;
  const winners = playableCards(round, hand).filter((each) => best && beats(each, best.card, trump));
  const wins = winners.includes(card);
  const partners = best?.seat === (seat ^ 2);
  const follows = best && suit === suitOf(trick[0].card);
  return {
    'only-card': playableCards(round, hand).length === 1,
    'all-alike': playableCards(round, hand).every((each) => suitOf(each) === suit),
    'draw-trumps': !best && suit === trump,
    'cash-winner': !best && top,
    'partner-can-trump': !best && suit !== trump && held(2, suit).length === 0,
    'force-trump': !best && suit !== trump && held(1, suit).length * held(3, suit).length === 0,
    'make-void': !best && held(0, suit).length === 1 && held(0, trump).length > 0,
    'set-up-suit': !best && !top && held(0, suit).length > 1,
    'give-up-lead': !best && !top,
    'partner-winning': partners,
    'protect-partner': partners && wins && trick.length === 2,
    'take-lead': partners && wins,
    'win-cheaply': wins && trick.length === 3 && winners.every((each) => strength(each) >= strength(card)),
    'take-trick': wins && (top || trick.length === 3),
    'play-high': wins && follows,
    'trump-in': wins && !follows && suitOf(best.card) !== trump,
    overtrump: wins && !follows && !partners && suitOf(best.card) === trump,
    'hold-back': !wins && winners.length > 0,
    'cannot-win': follows && winners.length === 0,
    discard: best && !follows && winners.length === 0,
  };
}

test('every reason is used, and every reason for a card is true of the real hands', () => {
  const used = new Set();
  const untrue = [];
  for (const seed of seeds(250)) {
    const { views, hands } = playedRound(seed, bot(seed % 2 ? 'hard' : 'easy'), HOUSE);
    for (const view of views) {
      for (const action of legalActions(view)) {
        const reason = reasonFor(view, action);
        used.add(reason);
        if (action.type === 'card' && !claims(view, action.card, hands)[reason]) untrue.push([seed, reason]);
      }
    }
  }
  expect(untrue).toEqual([]);
  expect([...used].sort()).toEqual([...ORDINARY_REASONS].sort());
});

test('trumping partner’s ace is costly, and one low discard for another is not', () => {
  const view = viewAfter('7H AH 8H', 'AS 7D 8D TD 7C 8C TC JC');
  expect(judge(view, 'AS')).toMatchObject({ play: 3, card: 'AS', reason: 'partner-winning' });
  expect(judge(view, 'AS').cost).toBeGreaterThan(0.3);
  expect([judge(view, '7D'), judge(view, '7C')]).toEqual([null, null]);
});

test('a review finds Easy’s mistakes, and none in Expert’s play', () => {
  const player = (view, random) =>
    view.seat === 0 ? expert(view, random, sampleBudget(100)) : bot('easy')(view, random);
  const rounds = seeds(4).map((seed) => playedRound(seed, player));
  expect(rounds.flatMap((round) => review(round, 0).costly)).toEqual([]);
  expect(rounds.flatMap((round) => review(round, 1).costly).length).toBeGreaterThan(1);
});

test('costly cards do not depend on the hidden hands, but hindsight does', () => {
  const hands = [
    'AS KS QS AH KH AD 7C 8C',
    'JS 7S 7H 8H 7D 8D AC KC',
    'TS 8S 9H TH 9D TD QC JC',
    '9S JH QH JD QD KD 9C TC',
  ].map(cards);
  const blunder = (view, random) =>
    view.round.plays.length === 0 && view.round.trump
      ? { type: 'card', seat: 0, card: '7C' }
      : bot('hard')(view, random);
  const [first, second] = [hands, [hands[0], hands[2], hands[1], hands[3]]].map((dealt) =>
    review(playedRound(1, blunder, PRESETS.traditional, dealt), 0),
  );
  expect(first.costly[0]).toMatchObject({ play: 0, card: '7C' });
  expect(second.costly[0]).toEqual(first.costly[0]);
  expect(second.hindsight.possible).toBeGreaterThan(first.hindsight.possible);
});

test('hindsight accounts for every trick that the player gave up', () => {
  const open = playedRound(11, bot('easy'), HOUSE);
  const { round } = open;
  const { plays } = round;
  const { possible, taken, course, cards: lost } = review(open, 2).hindsight;
  expect([course.length, course[0], taken]).toEqual([33, possible, tricksWon(round)[0]]);
  const drops = plays.flatMap(({ seat, card }, play) => {
    const tricks = course[play] - course[play + 1];
    expect(seat % 2 === 0 ? tricks : -tricks).toBeGreaterThanOrEqual(0);
    return seat === 2 && tricks > 0 ? { play, card, tricks } : [];
  });
  expect(drops.length).toBeGreaterThan(0);
  expect(lost).toMatchObject(drops);
});

test('an unfinished round is refused', () => {
  const open = playedRound(1);
  expect(() => review({ ...open, actions: open.actions.slice(0, 9) }, 0)).toThrow('played out');
});
