import type { Level } from '../../bots/levels.ts';
import { PRESETS, type Rules } from '../../rules/rules.ts';

/** Seconds for a turn; 0 is off. */
export const TIMERS = [0, 15, 30, 60] as const;
export const PACES = ['normal', 'fast', 'instant'] as const;
export type Pace = (typeof PACES)[number];

/** Shared by the table and fixed for a match. */
export interface TableSettings {
  readonly rules: Rules;
  readonly target: number;
  readonly level: Level;
  readonly timer: (typeof TIMERS)[number];
  /** Whether hints are allowed when two or more people play. Alone, they always are. */
  readonly hints: boolean;
}

export const DEFAULT_SETTINGS: TableSettings = {
  rules: PRESETS.payas,
  target: 10,
  level: 'medium',
  timer: 30,
  hints: false,
};

/** This player's own. */
export interface Preferences {
  /** Empty until the player picks one. */
  readonly name: string;
  readonly pace: Pace;
  readonly playLastCard: boolean;
}
