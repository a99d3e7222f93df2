import { normalizeKey, refuse, type SourceValue, wholeNumber } from '../format/errors.ts';
import { MAX_ROUNDS, MAX_TARGET, MAX_TOKENS } from '../format/limits.ts';
import type { SaveSections } from './sections.ts';

/** The four keys that Payas Omi reads, with the least and the most that each may be. */
const RANGES = {
  round: [0, MAX_ROUNDS],
  scoreUs: [0, MAX_TOKENS],
  scoreThem: [0, MAX_TOKENS],
  winScore: [1, MAX_TARGET],
} as const;
export type FigureName = keyof typeof RANGES;

export interface Figure {
  readonly number: number;
  readonly stated: SourceValue;
  /** Where the rest of the file gives the same figure again. */
  readonly repeats: readonly Omit<Figure, 'repeats'>[];
}

export function readFigures({ front, scores, settings }: SaveSections): Readonly<Record<FigureName, Figure>> {
  const figure = (
    name: FigureName,
    elsewhere: readonly SourceValue[] = [],
    calledThere: string = name,
  ): Figure => {
    const named = (fields: readonly SourceValue[], key: string): Figure['repeats'] =>
      fields
        .filter(({ field }) => normalizeKey(field) === normalizeKey(key))
        .map((stated) => ({ stated, number: wholeNumber(stated, RANGES[name][0], RANGES[name][1]) }));
    const [first = refuse({ code: 'missing', field: name }), ...twins] = named(front, name);
    const twin = twins.find(({ number }) => number !== first.number);
    if (twin) refuse({ code: 'ambiguous', ...twin.stated, other: first.stated });
    return { ...first, repeats: named(elsewhere, calledThere) };
  };
  return {
    round: figure('round'),
    scoreUs: figure('scoreUs', scores, 'Us'),
    scoreThem: figure('scoreThem', scores, 'Them'),
    winScore: figure('winScore', settings),
  };
}
