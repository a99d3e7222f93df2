// Judges whether someone who is alone in a room may have got its name wrong.

import { looksGenerated, NAME_ALPHABET, readsAsWords, roomId } from '../../room/room-name.ts';

export interface NameDoubt {
  /** `empty` is a name with nothing wrong to see. Since it was generated, its maker should be there. */
  readonly kind: 'cut-short' | 'mistyped' | 'empty';
  /** The room that was probably meant. */
  readonly suggestion?: string;
}

const GENERATED_LENGTH = 16;
const LETTER = `[${NAME_ALPHABET}]`;
const START_OF_GENERATED = new RegExp(`^(${LETTER}{4}-){1,3}${LETTER}{1,4}$`);
const GENERATED_THEN_MORE = new RegExp(`^(${LETTER}{4}(?:-${LETTER}{4}){3}).`);
/** In shorter names, one different letter is as likely to be another table. */
const SHORTEST_TO_COMPARE = 6;

/** Whether one letter added, dropped or changed, or two neighbours swapped, turns `a` into `b`. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restMatches = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restMatches(2, 2);
  return isSwap || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1);
}

function resemblanceTo(known: string, id: string): NameDoubt | null {
  const knownId = roomId(known);
  // `table-1` and `table-2` are two tables.
  const differsInNumber = id.replace(/\d+$/, '') === knownId.replace(/\d+$/, '') && !looksGenerated(known);
  if (id === knownId || id.length < SHORTEST_TO_COMPARE || differsInNumber) return null;
  if (knownId.startsWith(id)) return { kind: 'cut-short', suggestion: known };
  return isOneSlipApart(id, knownId) ? { kind: 'mistyped', suggestion: known } : null;
}

/** `knownRooms` are the shared rooms on this device. `otherReading` is what else the link could have meant. */
export function doubtAbout(
  name: string,
  knownRooms: readonly string[],
  otherReading?: string,
): NameDoubt | null {
  const id = roomId(name);
  const [resemblance] = knownRooms.flatMap((known) => resemblanceTo(known, id) ?? []);
  if (resemblance) return resemblance;
  if (otherReading) return { kind: 'mistyped', suggestion: otherReading };
  if (looksGenerated(name)) return { kind: 'empty' };
  if (readsAsWords(name)) return null;
  if (START_OF_GENERATED.test(name)) return { kind: 'cut-short' };

  const whole = GENERATED_THEN_MORE.exec(name)?.[1];
  if (whole && !readsAsWords(whole)) return { kind: 'mistyped', suggestion: whole };
  const hasGeneratedShape =
    /^[a-z\d]{3,5}(-[a-z\d]{3,5}){3}$/.test(name) || /^[a-z\d]*\d[a-z]+\d[a-z\d]*$/.test(name);
  return hasGeneratedShape && Math.abs(id.length - GENERATED_LENGTH) <= 1 ? { kind: 'mistyped' } : null;
}
