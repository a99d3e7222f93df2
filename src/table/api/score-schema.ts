// What a table accepts as a score to go on from. Save files and the match history store the same rows.
import * as v from 'valibot';
import { SUITS } from '../../rules/cards.ts';
import { MARKS } from '../../rules/scoring.ts';
import { SEATS } from '../../rules/seats.ts';

/** The most tokens that a match can be played to. */
export const MAX_TARGET = 99;
/** The most rows of an earlier score sheet that a match can begin with. */
export const MAX_ROWS = 200;

export const integer = (min: number, max: number): v.GenericSchema<number> =>
  v.custom((value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max);

const byTeam = (most: number): v.GenericSchema<readonly [number, number]> =>
  v.tuple([integer(0, most), integer(0, most)]);

export const seatSchema = v.picklist(SEATS);
export const tokensSchema = byTeam(9999);
const roundNumber = integer(1, 99_999);

/** A `RoundResult`. */
export const roundResultSchema = v.object({
  number: roundNumber,
  caller: seatSchema,
  trump: v.nullable(v.picklist(SUITS)),
  tricks: byTeam(8),
  gained: tokensSchema,
  tokens: tokensSchema,
  mark: v.nullable(v.picklist(MARKS)),
});

export const list = <T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<readonly T[]> =>
  v.pipe(v.array(item), v.maxLength(most));

/** A `Score`. */
export const scoreSchema = v.object({
  number: roundNumber,
  caller: seatSchema,
  tokens: tokensSchema,
  carry: integer(0, 9999),
  results: list(roundResultSchema, MAX_ROWS),
});
