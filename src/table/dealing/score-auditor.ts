import { ancestry, type Chain, type Link } from '../log/move-tree.ts';
import type { Secrets } from './deal-jobs.ts';

const REMEMBERED = 4;

/**
 * Checks each score against this device's own audit of the deal. The fold takes a score's word about the
 * shuffle, so that a newcomer need not wait for every old round's audit; a false one is dropped here.
 */
export class Auditor {
  private unchecked: Link[] = [];

  constructor(
    private readonly secrets: Secrets,
    public checked: readonly string[],
  ) {}

  add(link: Link): void {
    if (link.move?.body.kind === 'score' && !this.checked.includes(link.hash)) this.unchecked.push(link);
  }

  /** Goes on with the audits, the latest round's first. */
  check(chain: Chain): void {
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
  isChecked(head: Link): boolean {
    return !this.unchecked.some((link) => isLatest(link, head));
  }

  /** The score before the latest, once it and all before it are checked. Forks seldom reach back so far. */
  settledScore(head: Link): Link | null {
    if (this.nextFor(head)) return null;
    let scores = 0;
    for (const link of ancestry(head)) if (link.move?.body.kind === 'score' && ++scores === 2) return link;
    return null;
  }

  private nextFor(head: Link | null): Link | undefined {
    const ours = this.unchecked.filter(({ tree }) => tree === head?.tree);
    return ours.find((link) => head && isLatest(link, head)) ?? ours.at(-1);
  }
}

const isLatest = (score: Link, head: Link): boolean => score.state.lastScored === head.state.lastScored;
