// The bots that the omi command knows by name.
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { choose } from '../choose.ts';
import { expert } from '../expert.ts';
import { LEVELS } from '../levels.ts';
import type { Random } from '../shared/random.ts';
import type { Budget } from '../search/budget.ts';
import { payasHard, plainSampler } from './references.ts';

/** The game's levels, and two reference bots to measure them against. */
export const BUILT_IN = [...LEVELS, 'payas-hard', 'sampler'] as const;
export type BuiltIn = (typeof BUILT_IN)[number];

export function builtIn(name: BuiltIn, random: Random, budget: Budget): (view: SeatView) => Action {
  switch (name) {
    case 'expert':
      return (view) => expert(view, random, budget);
    case 'payas-hard':
      return (view) => payasHard(view, random);
    case 'sampler':
      return (view) => plainSampler(view, random);
    default:
      return (view) => choose(name, view, random);
  }
}
