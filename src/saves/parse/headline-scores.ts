// Reads the round, the two scores and the target from the front matter, and wherever the file repeats them.
import { MAX_TARGET } from '../../table/api/score-schema.ts';
import { normalizeKey, refuse, type SourceValue, wholeNumber } from '../format/errors.ts';
import { MAX_ROUNDS, MAX_TOKENS } from '../format/limits.ts';
import type { SaveSections } from './sections.ts';

/** The four keys that Payas Omi reads, with the least and the most that each may be. */
const RANGES = {
  round: [0, MAX_ROUNDS],
  scoreUs: [0, MAX_TOKENS],
  scoreThem: [0, MAX_TOKENS],
  winScore: [1, MAX_TARGET],
} as const;
export type HeadlineName = keyof typeof RANGES;

export interface HeadlineScore {
  readonly number: number;
  readonly stated: SourceValue;
  /** Where the rest of the file gives the same figure again. */
  readonly repeats: readonly Omit<HeadlineScore, 'repeats'>[];
}

export function readHeadlineScores({
  front,
  scores,
  settings,
}: SaveSections): Readonly<Record<HeadlineName, HeadlineScore>> {
  const figure = (
    name: HeadlineName,
    elsewhere: readonly SourceValue[] = [],
    nameElsewhere: string = name,
  ): HeadlineScore => {
    const named = (fields: readonly SourceValue[], key: string): HeadlineScore['repeats'] =>
      fields
        .filter(({ field }) => normalizeKey(field) === normalizeKey(key))
        .map((stated) => ({ stated, number: wholeNumber(stated, RANGES[name][0], RANGES[name][1]) }));
    const [first = refuse({ code: 'missing', field: name }), ...duplicates] = named(front, name);
    const conflict = duplicates.find(({ number }) => number !== first.number);
    if (conflict) refuse({ code: 'ambiguous', ...conflict.stated, other: first.stated });
    return { ...first, repeats: named(elsewhere, nameElsewhere) };
  };
  return {
    round: figure('round'),
    scoreUs: figure('scoreUs', scores, 'Us'),
    scoreThem: figure('scoreThem', scores, 'Them'),
    winScore: figure('winScore', settings),
  };
}
