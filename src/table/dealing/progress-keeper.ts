// Stores what lets a reload pick up where this page left off: its latest records, and a checkpoint.
import { checkpointAt } from '../log/checkpoint.ts';
import type { MoveNode } from '../log/move-tree.ts';
import type { Recent, TableEnv } from '../ports.ts';
import type { Entry } from '../protocol/records.ts';
import type { Standing } from '../protocol/state.ts';
import type { ScoreAuditor } from './score-auditor.ts';

export class ProgressKeeper {
  private recent: Recent | null = null;
  private lastHead: MoveNode | null = null;
  /** The latest score at the time of the last checkpoint. */
  private checkpointedAt: Standing | null = null;

  constructor(
    private readonly env: TableEnv,
    private readonly me: string,
    private readonly auditor: ScoreAuditor,
  ) {}

  /** Writes only what has changed. */
  keep(head: MoveNode | null, own: readonly Entry[]): void {
    const recent = { head: head?.hash ?? null, checked: this.auditor.checked, own };
    // Storing takes a millisecond or so. Another player's move can wait for the next tick, and be drawn first.
    const isDrawn = head === this.lastHead;
    this.lastHead = head;
    const hasMovedOn = this.recent?.head !== recent.head || this.recent.checked !== recent.checked;
    if (this.recent?.own !== own || (hasMovedOn && isDrawn)) {
      this.recent = recent;
      this.env.keepRecent(recent);
    }
    if (!head?.game.writers.has(this.me) || this.checkpointedAt === head.state.lastScored) return;
    const settled = this.auditor.settledScore(head);
    if (!settled) return;
    this.checkpointedAt = head.state.lastScored;
    this.env.keepCheckpoint(checkpointAt(settled, this.env.map));
  }
}
