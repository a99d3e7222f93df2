import type { Hint, Review } from '../bots/advice.ts';
import { choose } from '../bots/choose.ts';
import type { Level } from '../bots/levels.ts';
import type { OpenRound } from '../rules/replay.ts';
import type { Action } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import type { Seat } from '../rules/seats.ts';

export function think(level: Level, view: SeatView): Promise<Action> {
  return Promise.resolve(choose(level === 'expert' ? 'hard' : level, view, Math.random));
}

export async function hint(view: SeatView): Promise<Hint> {
  const action = await think('expert', view);
  return { action, reason: action.type === 'trump' ? 'longest-suit' : 'give-up-lead' };
}

/** Rejects if the search cannot be loaded. */
export function review(round: OpenRound, seat: Seat): Promise<Review> {
  return Promise.reject(new Error(`Seat ${seat}'s ${round.actions.length} actions cannot be reviewed yet`));
}
