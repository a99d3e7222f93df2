import { type Action, nextTurn } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import { choose } from './choose.ts';
import { maxBy } from './shared/max-by.ts';
import type { Random } from './shared/random.ts';
import { announces } from './search/announcing.ts';
import { Evaluator, policy } from './search/evaluator.ts';
import { cardAt, indexOf } from './bitboard/bits.ts';
import { type Budget, type Deadline, startClock } from './search/budget.ts';
import { tableCall } from './search/trump-choice.ts';
import { Choices } from './policy/choices.ts';
import { stakesOf } from './search/stakes.ts';
import { SampleMeans } from './search/sample-means.ts';

/** Tokens for each step of the instinct's log odds: always a little, and more while samples are few. */
const INSTINCT = 0.003;
const INSTINCT_AT_FIRST = 0.1;
/** Tokens in favour of Hard's card, so that a tie goes the way that a partner expects. */
const CUSTOM = 0.008;
/** Tokens for a trick: just enough to go on taking them once the round is settled. */
const TRICK_WORTH = 0.01;
/** The search ends early once no card is within this many standard errors of being better by `SLACK` tokens. */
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
  const feel = choices.logOdds(policy);
  const appraisal = new Evaluator(view, choices, random, deadline);
  const stakes = stakesOf(view);
  const tally = new SampleMeans(options.length);
  const merit = (option: number): number =>
    tally.mean(option) +
    feel[option]! * (INSTINCT + INSTINCT_AT_FIRST / tally.samples) +
    (option === expected ? CUSTOM : 0);
  const settled = (best: number): boolean =>
    options.every((other) => merit(best) - merit(other) + SLACK >= CERTAINTY * tally.error(best, other));

  while (tally.samples < samples) {
    const values = appraisal.sample(stakes, TRICK_WORTH);
    if (!values) break;
    tally.add(values);
    if (tally.samples >= FEWEST_SAMPLES && settled(maxBy(options, merit))) break;
  }
  return tally.samples > 0 ? play(maxBy(options, merit)) : hard;
}

/** The strongest action that the budget allows, from the seat's view alone. It must be the seat's turn. */
export function expert(view: SeatView, random: Random, budget: Budget): Action {
  const deadline = startClock(budget);
  const turn = nextTurn(view.rules, view.round);
  switch (turn?.seat === view.seat ? turn.wants : null) {
    case 'trump':
      return tableCall(view, random);
    case 'announce':
      return { type: 'announce', seat: view.seat, yes: announces(view, random, deadline) };
    case 'card':
      return searchCard(view, random, budget.samples, deadline);
    default:
      return choose('hard', view, random);
  }
}
