export const LEVELS = ['easy', 'medium', 'hard', 'expert'] as const;
export type Level = (typeof LEVELS)[number];
/** The levels that follow fixed rules and do not search. */
export type SimpleLevel = Exclude<Level, 'expert'>;
