// Things that the player is told once. Most are found by comparing each snapshot with the one shown before it.
import type { Notice } from '../api/view.ts';
import { ancestry, isTakenBack, type MoveNode } from '../log/move-tree.ts';
import { players, type TableSnapshot } from '../players/snapshot.ts';
import type { Move, NewerRecord } from '../protocol/records.ts';
import { isSeen, lastDealId, seatOf } from '../protocol/state.ts';

/** Moves that an honest page signs only once for a turn. Others may differ, as two hosts' starts do. */
const SIGNED_ONCE = ['key', 'shuffle', 'shares', 'act'];

export class Notices {
  shown: readonly Notice[] = [];
  private readonly told = new Set<string>();
  private before: TableSnapshot | null = null;
  /** Moves that contradict a sibling, and have not been looked at yet. */
  private doubles: MoveNode[] = [];

  constructor(private readonly log: (event: string) => void) {}

  tell(notice: Notice): void {
    if (this.told.has(notice.id)) return;
    this.told.add(notice.id);
    this.log(`notice: ${notice.kind}`);
    this.shown = [...this.shown.filter(({ kind }) => kind !== notice.kind), notice];
  }

  dismiss({ id }: Notice): void {
    this.shown = this.shown.filter((notice) => notice.id !== id);
  }

  /** Call for each move that joins the tree. */
  add(node: MoveNode): void {
    if (node.parent?.children.some(({ move }) => contradicts(node.move, move))) this.doubles.push(node);
  }

  compare(snapshot: TableSnapshot, newer: readonly NewerRecord[]): void {
    const { before } = this;
    const { head, notes } = snapshot;
    this.before = snapshot;
    if (newer.some(({ by }) => !head || head.state.members.includes(by))) {
      this.tell({ id: 'newer-format', kind: 'newer-format' });
    }
    for (const { move, state, game } of this.doubles.splice(0)) {
      const seat = move && seatOf(state.seats, move.by);
      if (!move || seat === null || game !== head?.game || state.serial + 1 < head.state.serial) continue;
      this.tell({ id: `two-moves ${move.parent}`, kind: 'two-moves', name: notes.nameOf(move.by), seat });
    }
    if (!before) return;
    this.compareSeats(before, snapshot);
    if (head && before.head && head !== before.head) this.compareMoves(before.head, head);
  }

  private compareSeats(before: TableSnapshot, snapshot: TableSnapshot): void {
    const { me, notes, now, seating } = snapshot;
    const hasLostSeat = players(before).includes(me) && !players(snapshot).includes(me);
    if (!hasLostSeat || notes.latest('sit', me)?.body.seat === null) return;
    const isSinceAsking = ({ at }: { readonly at: number }): boolean => at > notes.askedAt(me);
    const hasMoved = notes
      .of('approve')
      .some((note) => note.body.from === me && isSinceAsking(note) && seating.seats.includes(note.body.to));
    const wasRemoved = notes.of('remove').some((note) => note.body.who === me && isSinceAsking(note));
    if (hasMoved || wasRemoved) this.tell({ id: `out ${now}`, kind: hasMoved ? 'seat-moved' : 'removed' });
  }

  private compareMoves(before: MoveNode, head: MoveNode): void {
    const [was, now] = [before.state, head.state];
    if (was.game !== now.game) return;
    const isSameRound = was.matchId === now.matchId && was.serial === now.serial;
    const hasNewDeal = isSameRound && was.deal.dealing.id !== now.deal.dealing.id;
    if (hasNewDeal && isSeen(was.deal) && !was.deal.scored)
      this.tell({ id: `redealt ${now.deal.dealing.id}`, kind: 'redealt' });
    for (const { hash, move, state } of ancestry(head)) {
      if (hash === before.hash || state.serial + 1 < now.serial) break;
      const { dealing, round } = state.deal;
      // A false claim is scored as a round. An honest one is not.
      if (move?.body.kind === 'score' && round.redeal?.granted && lastDealId(state) !== dealing.id)
        this.tell({ id: `no-trumps ${dealing.id}`, kind: 'no-trumps', seat: round.redeal.seat });
    }
    if (isTakenBack(before, head)) this.tell({ id: `taken-back ${before.hash}`, kind: 'taken-back' });
  }
}

/**
 * Whether one page load has signed two different moves for one turn. Two loads may do so honestly, if storage lost
 * the first move. A format-1 move does not say which load signed it, so it is never held against anyone.
 */
function contradicts(a: Move | null, b: Move | null): boolean {
  if (!a || !b || a.by !== b.by || a.load === undefined || a.load !== b.load) return false;
  return (
    [a, b].every(({ body }) => SIGNED_ONCE.includes(body.kind)) &&
    JSON.stringify(a.body) !== JSON.stringify(b.body)
  );
}
