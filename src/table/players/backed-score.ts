import { ancestry } from '../log/move-tree.ts';
import { peopleIn } from '../protocol/state.ts';
import type { TableSnapshot } from './snapshot.ts';

/**
 * Whether this is a watcher who may be shown the head while their own audit of its latest score is still running.
 * An honest page builds only on a score that it has audited, so most of the round's players must have, and at
 * least two. A `stay` does not count, since it can be written before the audit.
 */
export function mayWatchBeforeAudit({ me, head }: TableSnapshot): boolean {
  if (head?.state.seats.includes(me)) return false;
  const builders = new Set<string>();
  for (const { move, state } of ancestry(head)) {
    if (move?.body.kind === 'score') {
      const people = peopleIn(state.seats);
      const count = people.filter((person) => builders.has(person)).length;
      return count > 1 && count * 2 > people.length;
    }
    if (move && move.body.kind !== 'stay') builders.add(move.by);
  }
  return false;
}
