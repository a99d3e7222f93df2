import type { Hold } from '../players/absence.ts';
import type { MoveTree, MoveNode } from '../log/move-tree.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { nextSeats, seatingOf } from '../players/seating.ts';
import { isSeen, peopleIn } from '../protocol/state.ts';

/** How long a link must have held for a device to be sure that the other end was never away. */
const STEADY_MS = 5000;
/** How long objectors hold out for each other before they go along with the start after all. */
const OBJECT_MS = 3000;

/**
 * The chain cannot tell whether someone was really away, so it lets any seated player deal again without them.
 * Devices that have been in steady touch know better. They put their weight on another branch, and the fork
 * rule does the rest.
 */
export class RedealVeto {
  private readonly judged = new Set<string>();
  private against: { readonly start: MoveNode; readonly until: number } | null = null;

  /** `before` is how the table was held just before its latest moves. Returns the start objected to, if any. */
  judge(
    scene: TableSnapshot,
    chain: MoveTree,
    before: Hold | null,
    stalled: ReadonlyMap<string, number>,
  ): MoveNode | null {
    const start = chain.get(scene.head?.state.deal.dealing.id ?? null);
    if (start && !this.judged.has(start.hash)) {
      this.judged.add(start.hash);
      if (isUnfair(scene, start, before, stalled)) this.against = { start, until: scene.now + OBJECT_MS };
    }
    return this.against && this.against.start === start && scene.now < this.against.until ? start : null;
  }
}

function isUnfair(
  scene: TableSnapshot,
  start: MoveNode,
  before: Hold | null,
  stalled: ReadonlyMap<string, number>,
): boolean {
  const { me, notes, presence } = scene;
  const state = start.parent?.state ?? null;
  const seating = seatingOf(state, notes);
  const due = peopleIn(nextSeats(seating, () => false)).filter((person) => seating.seats.includes(person));
  const steady = due.filter((person) => presence.presentFor(person) >= STEADY_MS);
  if (start.move?.by === me || !due.includes(me) || steady.length < 2 || steady.length * 2 <= due.length)
    return false;

  const isExcused = (person: string): boolean =>
    person === before?.wait?.who || stalled.get(person) === start.state.serial;
  const { dealers } = start.state.deal.dealing;
  if (steady.some((person) => !dealers.includes(person) && !isExcused(person))) return true;
  const isRedeal = state !== null && !state.deal.scored && isSeen(state.deal);
  return isRedeal && (before?.wait?.stage ?? 'countdown') === 'countdown';
}
