// The Easy, Medium and Hard bots, which follow fixed rules and do not search.
import type { Action } from '../rules/round.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { chooseInCourt } from './court/choose-in-court.ts';
import type { SimpleLevel } from './levels.ts';
import { chooseOrdinary, isAboutCourt } from './ordinary.ts';
import type { Random } from './shared/random.ts';

/** The action of a bot that does not search. It must be the seat's turn. */
export function choose(level: SimpleLevel, view: SeatView, random: Random): Action {
  if (legalActions(view).length === 0) throw new Error(`Seat ${view.seat} has nothing to do`);
  return (isAboutCourt(view) ? chooseInCourt : chooseOrdinary)(level, view, random);
}
