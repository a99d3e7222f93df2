import type { MoveNode } from '../log/move-tree.ts';
import type { NoteStore } from '../log/note-store.ts';
import type { NewerRecord } from '../protocol/records.ts';
import { isMatchOver, peopleIn } from '../protocol/state.ts';
import type { Seating } from './seating.ts';

/**
 * Whether the next match has been set up or begun in a way that only a later release can read. A match cannot
 * gain a feature once it has begun, so this is never so in mid-match.
 */
export function mustUpdate(
  me: string,
  head: MoveNode | null,
  { seats }: Seating,
  notes: NoteStore,
  newer: readonly NewerRecord[],
): boolean {
  if (newer.length === 0 || (head && !isMatchOver(head.state))) return false;
  const others = peopleIn(seats).filter((person) => person !== me);
  // In a room of a later format, this page cannot even read who is seated.
  const counts = (person: string): boolean => others.includes(person) || (!head && others.length === 0);
  const lastSetupAt = notes.of('setup').at(-1)?.at ?? 0;
  return newer.some(
    ({ by, parent, setupAt }) => counts(by) && (parent === (head?.hash ?? null) || setupAt > lastSetupAt),
  );
}
