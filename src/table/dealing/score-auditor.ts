import { ancestry, type MoveTree, type MoveNode } from '../log/move-tree.ts';
import type { DealJobs } from './deal-jobs.ts';

const REMEMBERED = 4;

/**
 * Checks each score against this device's own audit of the deal. The fold takes a score's word about the
 * shuffle, so that a newcomer need not wait for every old round's audit; a false one is dropped here.
 */
export class ScoreAuditor {
  private unchecked: MoveNode[] = [];

  constructor(
    private readonly secrets: DealJobs,
    public checked: readonly string[],
  ) {}

  add(link: MoveNode): void {
    if (link.move?.body.kind === 'score' && !this.checked.includes(link.hash)) this.unchecked.push(link);
  }

  /** Goes on with the audits, the latest round's first. */
  check(chain: MoveTree): void {
    this.unchecked = this.unchecked.filter((link) => chain.get(link.hash) === link);
    for (let link = this.nextFor(chain.head); link; link = this.nextFor(chain.head)) {
      const found = this.secrets.falseStep(link.state.deal);
      if (found === undefined) return;
      const { hash, move } = link;
      if (move?.body.kind === 'score' && move.body.falseStep !== found) chain.refute(link);
      else if (link.state.serial + 1 >= (chain.head?.state.serial ?? 0)) {
        this.checked = [...this.checked, hash].slice(-REMEMBERED);
      }
      this.unchecked = this.unchecked.filter((other) => other.hash !== hash && chain.get(other.hash));
    }
  }

  /** Whether the latest score on a line has been checked. */
  isChecked(head: MoveNode): boolean {
    return !this.unchecked.some((link) => isLatest(link, head));
  }

  /** The score before the latest, once it and all before it are checked. Forks seldom reach back so far. */
  settledScore(head: MoveNode): MoveNode | null {
    if (this.nextFor(head)) return null;
    let scores = 0;
    for (const link of ancestry(head)) if (link.move?.body.kind === 'score' && ++scores === 2) return link;
    return null;
  }

  private nextFor(head: MoveNode | null): MoveNode | undefined {
    const ours = this.unchecked.filter(({ tree }) => tree === head?.tree);
    return ours.find((link) => head && isLatest(link, head)) ?? ours.at(-1);
  }
}

const isLatest = (score: MoveNode, head: MoveNode): boolean =>
  score.state.lastScored === head.state.lastScored;
