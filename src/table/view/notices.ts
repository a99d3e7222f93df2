import { type MoveNode, divergence } from '../log/move-tree.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { isSeen, seatOf } from '../protocol/state.ts';
import type { Notice } from '../api/view.ts';

/** Moves that an honest device signs only once for a turn. Others may differ, as two hosts' starts do. */
const SIGNED_ONCE = ['key', 'shuffle', 'shares', 'act'];

/** Things that the player is told once, found by comparing each scene with the last. */
export class Notices {
  shown: readonly Notice[] = [];
  private readonly told = new Set<string>();
  private before: TableSnapshot | null = null;
  private doubles: MoveNode[] = [];

  tell(notice: Notice): void {
    if (this.told.has(notice.id)) return;
    this.told.add(notice.id);
    this.shown = [...this.shown.filter(({ kind }) => kind !== notice.kind), notice];
  }

  dismiss({ id }: Notice): void {
    this.shown = this.shown.filter((notice) => notice.id !== id);
  }

  /** Call for each move that joins the chain. */
  add(link: MoveNode): void {
    const { move } = link;
    const isRival = ({ move: other }: MoveNode): boolean =>
      other?.by === move?.by &&
      [move, other].every((each) => SIGNED_ONCE.includes(each?.body.kind ?? '')) &&
      JSON.stringify(other?.body) !== JSON.stringify(move?.body);
    if (link.parent?.children.some((sibling) => sibling !== link && isRival(sibling)))
      this.doubles.push(link);
  }

  compare(scene: TableSnapshot, newerAuthors: ReadonlySet<string>): void {
    const { before } = this;
    const { me, head, notes, seating } = scene;
    this.before = scene;
    if ([...newerAuthors].some((person) => !head || head.state.members.includes(person))) {
      this.tell({ id: 'newer-format', kind: 'newer-format' });
    }
    for (const { move, state, tree } of this.doubles.splice(0)) {
      const seat = move && seatOf(state.seats, move.by);
      if (!move || seat === null || tree !== head?.tree || state.serial + 1 < head.state.serial) continue;
      this.tell({ id: `two-moves ${move.parent}`, kind: 'two-moves', name: notes.nameOf(move.by), seat });
    }
    if (!before) return;

    const isIn = ({ seating: { seats, gone } }: TableSnapshot): boolean =>
      seats.includes(me) && !gone.includes(me);
    const wish = notes.latest('sit', me);
    if (isIn(before) && !isIn(scene) && wish?.body.seat !== null) {
      const hasMoved = notes
        .of('sit')
        .some(({ by, body }) => body.claim === me && seating.seats.includes(by));
      const wasRemoved = notes.of('remove').some(({ body }) => body.who === me);
      if (hasMoved || wasRemoved)
        this.tell({ id: `out ${scene.now}`, kind: hasMoved ? 'seat-moved' : 'removed' });
    }

    if (!head || !before.head || head === before.head) return;
    const [was, now] = [before.head.state, head.state];
    if (was.serial === now.serial && was.deal.dealing.id !== now.deal.dealing.id && isSeen(was.deal)) {
      if (!was.deal.scored) this.tell({ id: `redealt ${now.deal.dealing.id}`, kind: 'redealt' });
    }
    if (isTakenBack(before.head, head))
      this.tell({ id: `taken-back ${before.head.hash}`, kind: 'taken-back' });
  }
}

/** Whether a call or a card that was on the table is no longer. Two hosts playing the same card take nothing back. */
function isTakenBack(before: MoveNode, head: MoveNode): boolean {
  const [dropped, taken] = divergence(before, head).map((links) =>
    links.flatMap(({ move, state }) =>
      move?.body.kind === 'act' ? state.deal.dealing.id + JSON.stringify(move.body.action) : [],
    ),
  );
  return dropped?.some((action) => !taken?.includes(action)) === true;
}
