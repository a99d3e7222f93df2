import type { SeatView } from '../../rules/seat-view.ts';
import type { Hint } from '../advice.ts';
import { expert } from '../expert.ts';
import { seededRandom } from '../shared/random.ts';
import { timeBudget } from '../search/budget.ts';
import { reasonFor } from './reasons.ts';

/** A fixed seed, and a limit on samples that most devices reach first, so that asking twice gives one answer. */
export function hint(view: SeatView): Hint {
  const action = expert(view, seededRandom(1), { ...timeBudget(600), samples: 200 });
  return { action, reason: reasonFor(view, action) };
}
