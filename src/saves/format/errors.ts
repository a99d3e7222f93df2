// Why a save is refused, and the small readers that refuse one.

/** A value as the file has it. `field` is the file's own word for it: a key or a column's heading. */
export interface SourceValue {
  readonly field: string;
  readonly line: number;
  readonly value: string;
}

export type SavePart = 'front-matter' | 'history' | 'settings' | 'record';

/** Why a file was refused. The terminal and the page each put it into their own words. */
export type Fault =
  | { readonly code: 'too-large' | 'empty' | 'not-a-save' | 'no-record' }
  /** `rule` is set if the format is known, but that rule or its value is not. */
  | { readonly code: 'newer'; readonly version: number; readonly rule?: string }
  | { readonly code: 'two-saves' | 'bad-signature'; readonly line: number }
  | { readonly code: 'unreadable'; readonly part: SavePart; readonly line: number }
  | { readonly code: 'missing'; readonly field: string }
  | { readonly code: 'row-removed' | 'row-added' | 'false-round'; readonly round: number }
  | ({ readonly code: 'bad-value' | 'impossible' } & SourceValue)
  | ({ readonly code: 'bad-number'; readonly min: number; readonly max: number } & SourceValue)
  | ({ readonly code: 'ambiguous'; readonly other: SourceValue } & SourceValue)
  | ({ readonly code: 'contradiction' | 'altered'; readonly expected: string } & SourceValue);

/** Something that a readable file leaves unsaid, so that it had to be assumed. */
export type Assumption = 'rounds-missing' | 'bonus-unknown' | 'caller-assumed' | 'trumps-lost';

export class SaveError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.code);
  }
}

export function refuse(fault: Fault): never {
  throw new SaveError(fault);
}

/** A value short and plain enough to quote in a message. */
export function quotable(value: string): string {
  const plain = value.replace(/[\p{Cc}\p{Cf}]/gu, ' ');
  return plain.length > 40 ? `${plain.slice(0, 40)}…` : plain;
}

export function wholeNumber(stated: SourceValue, min: number, max: number): number {
  // A spreadsheet writes 4 as "4.0". "4.000" is not taken, since it may mean four thousand.
  const digits = /^\+?(\d+)(?:[.,]00?)?$/.exec(stated.value.normalize('NFKC'))?.[1];
  const number = Number(digits);
  return number >= min && number <= max ? number : refuse({ code: 'bad-number', ...stated, min, max });
}

/** A key or a heading without its letter case, spacing or punctuation. */
export const normalizeKey = (word: string): string => word.toLowerCase().replace(/[^\p{L}\d]/gu, '');
