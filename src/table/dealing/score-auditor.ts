// Checks each score against this device's own audit of the deal. The reducer takes a score's word about the shuffle,
// so that a newcomer need not wait for the audit of every old round. A false score is dropped here.
import { ancestry, type MoveNode, type MoveTree } from '../log/move-tree.ts';
import type { DealJobs } from './deal-jobs.ts';

const SCORES_REMEMBERED = 4;

/**
 * Invariants:
 * - Every score of the game shown is audited in the end, the latest first.
 * - A player's table neither shows nor builds on a line until `isChecked` says that its latest score is true.
 */
export class ScoreAuditor {
  private unchecked: MoveNode[] = [];

  /** `checked` holds the hashes of the latest scores found true, so that a reload need not audit them again. */
  constructor(
    private readonly jobs: DealJobs,
    public checked: readonly string[],
    private readonly log: (event: string) => void,
  ) {}

  /** Call for each move that joins the tree. */
  add(node: MoveNode): void {
    if (node.move?.body.kind === 'score' && !this.checked.includes(node.hash)) this.unchecked.push(node);
  }

  /** Goes on with the audits, as far as their results have come in. */
  check(tree: MoveTree): void {
    this.unchecked = this.unchecked.filter((node) => tree.get(node.hash) === node);
    for (let score = this.nextFor(tree.head); score; score = this.nextFor(tree.head)) {
      const falseStep = this.jobs.falseStep(score.state.deal);
      if (falseStep === 'pending') return;
      const { hash, move } = score;
      if (move?.body.kind === 'score' && move.body.falseStep !== falseStep) {
        this.log('dropped a score that the audit disproved');
        tree.refute(score);
      } else if (score.state.serial + 1 >= (tree.head?.state.serial ?? 0)) {
        this.checked = [...this.checked, hash].slice(-SCORES_REMEMBERED);
      }
      this.unchecked = this.unchecked.filter((other) => other.hash !== hash && tree.get(other.hash));
    }
  }

  /** Whether the latest score on a line has been checked. */
  isChecked(head: MoveNode | null): boolean {
    return !this.unchecked.some((score) => isLatest(score, head));
  }

  /** Whether every score of a line's game has been checked. */
  isAllChecked(head: MoveNode | null): boolean {
    return !this.nextFor(head);
  }

  /** The score before the latest, once it and all before it are checked. Forks seldom reach back so far. */
  settledScore(head: MoveNode): MoveNode | null {
    if (!this.isAllChecked(head)) return null;
    let scores = 0;
    for (const node of ancestry(head)) if (node.move?.body.kind === 'score' && ++scores === 2) return node;
    return null;
  }

  private nextFor(head: MoveNode | null): MoveNode | undefined {
    const ofThisGame = this.unchecked.filter(({ game }) => game === head?.game);
    return ofThisGame.find((score) => isLatest(score, head)) ?? ofThisGame.at(-1);
  }
}

const isLatest = (score: MoveNode, head: MoveNode | null): boolean =>
  score.state.lastScored === head?.state.lastScored;
