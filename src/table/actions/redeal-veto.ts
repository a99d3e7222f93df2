// The reducer cannot tell whether someone was really away, so it lets any seated player deal without them. Devices
// that have been in steady touch know better. They support another branch, and the fork rule does the rest.
import { divergence, type MoveNode, type MoveTree } from '../log/move-tree.ts';
import type { Absence } from '../players/absence.ts';
import { savedScoreNote } from '../players/next-setup.ts';
import { waitOf } from '../players/pending-step.ts';
import { nextSeats, type Seating, seatingOf } from '../players/seating.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { isSeen, peopleIn } from '../protocol/state.ts';
import type { Duty } from './duty.ts';
import { followNote } from './follow-note.ts';

/** How long a link must have held for a device to be sure that the other end was never away. */
const STEADY_MS = 5000;
/** How long objectors hold out for each other, before they go along with the start after all. */
const OBJECT_MS = 3000;

export class RedealVeto {
  private readonly judged = new Set<string>();
  /** The hash of the head at the last call. Undefined before the first. */
  private lastHead: string | null | undefined;
  private against: { readonly start: MoveNode; readonly until: number } | null = null;

  /**
   * What to do about an unfair start on the head's line. Until this returns null, the head must be neither shown
   * nor built on. Call it before `absence` is updated, which must still say how the table stood before.
   */
  objection(snapshot: TableSnapshot, tree: MoveTree, absence: Absence): Duty | null {
    const { me, head, now, notes } = snapshot;
    const [dropped, taken] = this.changesSinceLastCall(head, tree);
    if (this.against && (dropped.includes(this.against.start) || now >= this.against.until))
      this.against = null;
    for (const start of taken) {
      // A start whose parent is not held comes from a recap. Most of the table has long since accepted it.
      const isFromRecap = !start.parent && start.move?.parent !== null;
      if (start.move?.body.kind !== 'start' || isFromRecap || this.judged.has(start.hash)) continue;
      this.judged.add(start.hash);
      if (!this.against && isUnfair(snapshot, start, absence))
        this.against = { start, until: now + OBJECT_MS };
    }
    if (!this.against) return null;

    const { start, until } = this.against;
    // A game's first move has no branch beside it. The objectors leave that game, and so stay in the lobby.
    if (!start.parent) return { note: followNote(notes, me, start.state.game, null) };
    const { parent } = start;
    const isStart = ({ move }: MoveNode): boolean => move?.body.kind === 'start';
    const hasPlayedAfter = (node: MoveNode): boolean =>
      node !== start && isStart(node) && tree.bestBelow(parent, [node])?.supporters.has(me) === true;
    // Objectors who each wrote a `stay` at once must come together on the best one.
    const rival = tree.bestBelow(
      parent,
      parent.children.filter((node) => !isStart(node)),
    );
    if (rival?.supporters.has(me) || parent.children.some(hasPlayedAfter)) return { at: until };
    const mayVote = rival !== undefined && rival.tip.state.format > 1;
    return { move: { kind: mayVote ? 'vote' : 'stay' }, parent: rival?.tip ?? parent };
  }

  private changesSinceLastCall(head: MoveNode | null, tree: MoveTree): [MoveNode[], MoveNode[]] {
    const { lastHead } = this;
    this.lastHead = head?.hash ?? null;
    const before = lastHead === null ? null : tree.get(lastHead ?? null);
    return before === undefined ? [[], []] : divergence(before, head);
  }
}

function isUnfair(snapshot: TableSnapshot, start: MoveNode, absence: Absence): boolean {
  const { me, notes, presence } = snapshot;
  const state = start.parent?.state ?? null;
  const seating = seatingOf(state, notes, (person) => presence.isPresent(person));
  const due = peopleIn(nextSeats(seating, () => false)).filter((person) => seating.seats.includes(person));
  const mayObject = due.includes(me) && (state ? state.seats.includes(me) : absence.pending === null);
  if (start.supporters.includes(me) || !mayObject) return false;
  if (!state && dropsSavedScore(snapshot, start, seating)) return true;

  const steady = due.filter((person) => presence.presentFor(person) >= STEADY_MS);
  if (steady.length < 2 || steady.length * 2 <= due.length) return false;
  const wait = waitOf(absence.pending);
  const heldUsUp = (person: string): boolean =>
    person === wait?.who || absence.isStalled(person, start.state.serial);
  if (steady.some((person) => !start.state.deal.dealing.dealers.includes(person) && !heldUsUp(person)))
    return true;
  const isRedeal = state !== null && !state.deal.scored && isSeen(state.deal);
  const hadGivenUp = wait !== null && wait.countdown === null;
  return isRedeal && !hadGivenUp;
}

/** Whether a game was started from nothing, by someone whom the lobby's saved score had not reached. */
const dropsSavedScore = ({ notes }: TableSnapshot, { move }: MoveNode, seating: Seating): boolean =>
  move?.body.kind === 'start' &&
  move.body.setup?.from === null &&
  savedScoreNote(null, seating, notes) !== null;
