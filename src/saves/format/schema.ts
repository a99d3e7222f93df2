import * as v from 'valibot';
import { SUITS } from '../../rules/cards.ts';
import { MARKS } from '../../rules/scoring.ts';
import { SEATS } from '../../rules/seats.ts';

// What a save's signed record and the player's record both store.

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const seat = v.picklist(SEATS);
export const pair = v.pipe(v.strictTuple([count, count]), v.readonly());
export const names = v.pipe(v.strictTuple([v.string(), v.string(), v.string(), v.string()]), v.readonly());

/** The entries of a `RoundResult`. */
export const result = {
  number: count,
  caller: seat,
  trump: v.nullable(v.picklist(SUITS)),
  tricks: pair,
  gained: pair,
  tokens: pair,
  mark: v.nullable(v.picklist(MARKS)),
};
