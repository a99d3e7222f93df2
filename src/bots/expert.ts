// The Expert bot. It values each card over many likely deals of the hidden hands; docs/bots.md has the method.
import { type Action, nextTurn } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import { isAboutCourt } from './basic.ts';
import { choose } from './choose.ts';
import { expertInCourt } from './search/expert-in-court.ts';
import { maxBy } from './shared/max-by.ts';
import type { Random } from './shared/random.ts';
import { announces } from './search/announcing.ts';
import { Evaluator, policy } from './search/evaluator.ts';
import { cardAt, indexOf } from './bitboard/bits.ts';
import { type Budget, type Deadline, startClock } from './search/budget.ts';
import { chooseTrump } from './search/trump-choice.ts';
import { Choices } from './policy/choices.ts';
import { stakesOf } from './search/stakes.ts';
import { SampleMeans } from './search/sample-means.ts';

/**
 * Each card gets a bonus, in tokens, of its log odds under the policy times a weight. The early weight is divided
 * by the number of samples, so that the policy decides while the samples are too few to trust.
 */
const POLICY_WEIGHT = 0.003;
const EARLY_POLICY_WEIGHT = 0.1;
/** Tokens in favour of Hard's card, so that a tie goes the way that a partner expects. */
const HARD_CARD_BONUS = 0.008;
/** What each trick adds, in tokens, so that Expert goes on taking tricks when they no longer change the score. */
const TRICK_WORTH = 0.01;
/** The search stops early once it is this many standard errors sure that no other card is `SLACK` tokens better. */
const CERTAINTY = 2.5;
const SLACK = 0.01;
const FEWEST_SAMPLES = 16;

function searchCard(view: SeatView, random: Random, samples: number, deadline: Deadline): Action {
  const hard = choose('hard', view, random);
  const choices = new Choices(view);
  const options = choices.cards.map((_, option) => option);
  const play = (option: number): Action => ({
    type: 'card',
    seat: view.seat,
    card: cardAt(choices.cards[option]!),
  });
  if (options.length === 1) return play(0);

  const expected = hard.type === 'card' ? choices.optionOf(indexOf(hard.card)) : -1;
  const logOdds = choices.logOdds(policy);
  const evaluator = new Evaluator(view, choices, random, deadline);
  const stakes = stakesOf(view);
  const means = new SampleMeans(options.length);
  const merit = (option: number): number =>
    means.mean(option) +
    logOdds[option]! * (POLICY_WEIGHT + EARLY_POLICY_WEIGHT / means.samples) +
    (option === expected ? HARD_CARD_BONUS : 0);
  const settled = (best: number): boolean =>
    options.every((other) => merit(best) - merit(other) + SLACK >= CERTAINTY * means.error(best, other));

  while (means.samples < samples) {
    const values = evaluator.sample(stakes, TRICK_WORTH);
    if (!values) break;
    means.add(values);
    if (means.samples >= FEWEST_SAMPLES && settled(maxBy(options, merit))) break;
  }
  return means.samples > 0 ? play(maxBy(options, merit)) : hard;
}

/** The strongest action that the budget allows, from the seat's view alone. It must be the seat's turn. */
export function expert(view: SeatView, random: Random, budget: Budget): Action {
  const deadline = startClock(budget);
  const turn = nextTurn(view.rules, view.round);
  const wants = turn?.seat === view.seat ? turn.wants : null;
  if (wants && isAboutCourt(view)) return expertInCourt(view, random, budget.samples, deadline);
  switch (wants) {
    case 'trump':
      return chooseTrump(view, random);
    case 'announce':
      return { type: 'announce', seat: view.seat, yes: announces(view, random, deadline) };
    case 'card':
      return searchCard(view, random, budget.samples, deadline);
    default:
      return choose('hard', view, random);
  }
}
