// The Easy, Medium and Hard bots, which follow fixed rules and do not search.
import { type Action, nextTurn } from '../rules/round.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { chooseBasic, isAboutCourt } from './basic.ts';
import { chooseInCourt } from './court/choose-in-court.ts';
import { hardCard } from './hard.ts';
import type { SimpleLevel } from './levels.ts';
import { holdsTheRest } from './shared/card-counting.ts';
import type { Random } from './shared/random.ts';

/** As `choose`, but with no thought for courts. Hard counts cards when it plays or announces, and is otherwise Medium. */
export function chooseOrdinary(level: SimpleLevel, view: SeatView, random: Random): Action {
  if (level !== 'hard') return chooseBasic(level, view, random);
  const { rules, round, seat } = view;
  const wants = nextTurn(rules, round)?.wants;
  if (wants === 'card') return { type: 'card', seat, card: hardCard(view) };
  if (wants === 'announce') return { type: 'announce', seat, yes: holdsTheRest(view) };
  return chooseBasic('medium', view, random);
}

/** The action of a bot that does not search. It must be the seat's turn. */
export function choose(level: SimpleLevel, view: SeatView, random: Random): Action {
  if (legalActions(view).length === 0) throw new Error(`Seat ${view.seat} has nothing to do`);
  return (isAboutCourt(view) ? chooseInCourt : chooseOrdinary)(level, view, random);
}
