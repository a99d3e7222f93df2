// Schemas that a save's signed block and the stored match history share.
import * as v from 'valibot';

export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const pair = v.pipe(v.strictTuple([count, count]), v.readonly());
export const names = v.pipe(v.strictTuple([v.string(), v.string(), v.string(), v.string()]), v.readonly());
