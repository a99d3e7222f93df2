// Plays a round's actions against the true hands. The audit, saves and the replay screen all use it.
import type { Card } from './cards.ts';
import { act, type Action, newRound, type ActionRefusal, type Round } from './round.ts';
import type { Rules } from './rules.ts';
import type { BySeat, Seat } from './seats.ts';

/** A round with every hand open: all that a replay or a review needs. */
export interface OpenRound {
  readonly rules: Rules;
  readonly caller: Seat;
  /** Eight cards a seat, in the order dealt. */
  readonly hands: BySeat<readonly Card[]>;
  /** With the face-down cards of a full court filled in. */
  readonly actions: readonly Action[];
}

export interface Replay {
  /** The round before any action, then after each one that was accepted. */
  readonly steps: readonly Round[];
  /** The first action that the true hands did not allow. */
  readonly refused: { readonly index: number; readonly reason: ActionRefusal } | null;
}

export function replay({ rules, caller, hands, actions }: OpenRound): Replay {
  let round = newRound(caller);
  const steps = [round];
  for (const [index, action] of actions.entries()) {
    const outcome = act(rules, round, action, hands[action.seat]);
    if (!outcome.ok) return { steps, refused: { index, reason: outcome.reason } };
    round = outcome.round;
    steps.push(round);
  }
  return { steps, refused: null };
}
