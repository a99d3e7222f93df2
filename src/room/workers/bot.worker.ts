// The worker behind bot-client.ts.
import { expose } from 'comlink';
import { hint } from '../../bots/coach/hint.ts';
import { review } from '../../bots/coach/review.ts';
import { expert } from '../../bots/expert.ts';
import { DEFAULT_THINK_MS, timeBudget } from '../../bots/search/budget.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';

const search = {
  think: (view: SeatView): Action => expert(view, Math.random, timeBudget(DEFAULT_THINK_MS)),
  hint,
  review,
};

export type Search = typeof search;

expose(search);
