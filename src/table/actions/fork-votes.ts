// The fork rule counts the people who have written on each branch, but a player can see several cards without writing
// anything. When a fork appears they vote for the line that they see, so what most have seen is not taken back.
import { ancestry, isTakenBack, type MoveNode, type MoveTree } from '../log/move-tree.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { Duty } from './duty.ts';

/** How long a device keeps showing a line that has lost, in case the others' votes for it are on their way. */
const VOTING_MS = 2000;

export class ForkVotes {
  /** Moves of the last two rounds that have more than one child. */
  private forks: MoveNode[] = [];
  private losingSince: number | null = null;

  /** Call for each move that joins the tree. */
  add({ parent }: MoveNode): void {
    if (parent?.children.length === 2) this.forks.push(parent);
  }

  /**
   * A vote for the line on the screen, or a time until which to wait for the others' votes. Until this returns
   * null, the head must be neither shown nor built on.
   */
  objection({ me, head, now }: TableSnapshot, tree: MoveTree, shownHash: string | null): Duty | null {
    const shown = tree.get(shownHash);
    const mayVote = shown !== undefined && shown.state.format > 1 && shown.state.seats.includes(me);
    if (!mayVote || !head || head.game !== shown.game) return null;
    this.forks = this.forks.filter(
      (fork) => tree.get(fork.hash) === fork && fork.state.serial + 1 >= shown.state.serial,
    );
    if (this.forks.length > 0 && this.lacksSupport(shown, me))
      return { move: { kind: 'vote' }, parent: shown };

    this.losingSince = head !== shown && isTakenBack(shown, head) ? (this.losingSince ?? now) : null;
    if (this.losingSince === null || Math.abs(now - this.losingSince) >= VOTING_MS) return null;
    return { at: this.losingSince + VOTING_MS };
  }

  /** Whether a call or a card has been shown since a fork, without this player having written since that fork. */
  private lacksSupport(shown: MoveNode, me: string): boolean {
    let hasAction = false;
    for (const node of ancestry(shown)) {
      if (hasAction && this.forks.includes(node)) return true;
      if (node.supporters.includes(me) || node.state.serial + 1 < shown.state.serial) return false;
      hasAction ||= node.move?.body.kind === 'act';
    }
    return false;
  }
}
