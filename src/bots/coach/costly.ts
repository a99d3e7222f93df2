/** A card is costly if it gives up this many tokens, by this many standard errors. */
export const LEAST_COST = 0.1;
const CERTAINTY = 3;

export const isCostly = (cost: number, error: number): boolean =>
  cost >= Math.max(LEAST_COST, CERTAINTY * error);
