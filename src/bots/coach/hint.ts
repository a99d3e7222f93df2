import type { SeatView } from '../../rules/seat-view.ts';
import type { Hint } from '../advice.ts';
import { expert } from '../expert.ts';
import { seededRandom } from '../shared/random.ts';
import { timeBudget } from '../search/budget.ts';
import { reasonFor } from './reasons.ts';

/**
 * Expert's action, with a reason. Asking twice should give the same answer, so the seed is fixed and the search
 * has a limit on samples, which most devices reach before the time limit.
 */
export function hint(view: SeatView): Hint {
  const action = expert(view, seededRandom(1), { ...timeBudget(600), samples: 200 });
  return { action, reason: reasonFor(view, action) };
}
