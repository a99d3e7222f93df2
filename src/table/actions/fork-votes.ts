// The fork rule counts the people who have written on each branch, but a player can see several cards without writing
// anything. When a fork appears they vote for the line that they see, so what most have seen is not taken back.
import { ancestry, isTakenBack, type MoveNode, type MoveTree } from '../log/move-tree.ts';
import { players, type TableSnapshot } from '../players/snapshot.ts';
import type { Duty } from './duty.ts';

/** How long a device keeps showing a line that has lost, in case the others' votes for it are on their way. */
const VOTING_MS = 2000;

export class ForkVotes {
  /** Moves of the last two rounds that have more than one child, or may have one on a device that is not heard. */
  private forks: MoveNode[] = [];
  private away: readonly string[] = [];
  private losingSince: number | null = null;

  /** Call for each move that joins the tree. */
  add({ parent }: MoveNode): void {
    if (parent?.children.length === 2) this.forks.push(parent);
  }

  /**
   * A vote for the line on the screen, or a time until which to wait for the others' votes. Until this returns
   * null, the head must be neither shown nor built on.
   */
  objection(snapshot: TableSnapshot, tree: MoveTree, shownHash: string | null): Duty | null {
    const { me, head, now } = snapshot;
    const shown = tree.get(shownHash);
    const mayVote = shown !== undefined && shown.state.format > 1 && shown.state.seats.includes(me);
    if (!mayVote || !head || head.game !== shown.game) return null;
    this.expectForks(snapshot, shown);
    this.forks = this.forks.filter(
      (fork) => tree.get(fork.hash) === fork && fork.state.serial + 1 >= shown.state.serial,
    );
    if (this.forks.length > 0 && this.lacksSupport(shown, me))
      return { move: { kind: 'vote' }, parent: shown };

    this.losingSince = head !== shown && isTakenBack(shown, head) ? (this.losingSince ?? now) : null;
    if (this.losingSince === null || Math.abs(now - this.losingSince) >= VOTING_MS) return null;
    return { at: this.losingSince + VOTING_MS };
  }

  /**
   * Someone who drops out may be playing on by themselves. This player could be out of reach when that fork comes
   * to light, so they vote beforehand: for what they have seen so far, and for the next card.
   */
  private expectForks(snapshot: TableSnapshot, shown: MoveNode): void {
    const away = players(snapshot).filter((person) => !snapshot.presence.isPresentOrConnecting(person));
    if (away.some((person) => !this.away.includes(person))) {
      const ownLatest = [...ancestry(shown)].find(({ supporters }) => supporters.includes(snapshot.me));
      this.forks.push(shown, ownLatest ?? shown);
    }
    this.away = away;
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
