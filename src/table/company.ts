// The parts of a table that matter only once other devices can reach it. They are apart from `Table` so that a solo
// game need not download them.
import type { Signer } from '../deal/signature.ts';
import type { Duty } from './actions/duty.ts';
import { EarlyDeal } from './actions/early-deal.ts';
import { ForkVotes } from './actions/fork-votes.ts';
import { RedealVeto } from './actions/redeal-veto.ts';
import type { DealJobs } from './dealing/deal-jobs.ts';
import type { MoveNode } from './log/move-tree.ts';
import type { RecordLog } from './log/record-log.ts';
import type { Absence } from './players/absence.ts';
import { mayWatchBeforeAudit } from './players/backed-score.ts';
import { gameToJoin, type OtherGame } from './players/other-game.ts';
import type { Presence } from './players/presence.ts';
import type { TableSnapshot } from './players/snapshot.ts';
import type { NetworkPort, TableEnv } from './ports.ts';
import { Heartbeat } from './sync/heartbeat.ts';

/** What a table lends to its company. */
export interface TableParts {
  readonly env: TableEnv;
  readonly signer: Signer;
  readonly log: RecordLog;
  readonly presence: Presence;
  readonly absence: Absence;
  readonly jobs: DealJobs;
}

export class Company {
  readonly heartbeat: Heartbeat;
  readonly mayWatchBeforeAudit = mayWatchBeforeAudit;
  private readonly veto = new RedealVeto();
  private readonly votes = new ForkVotes();
  private readonly earlyDeal = new EarlyDeal();

  constructor(
    network: NetworkPort,
    private readonly parts: TableParts,
  ) {
    const { env, signer, log, presence } = parts;
    this.heartbeat = new Heartbeat(network, env, signer, presence, log);
  }

  /** Call for each move that joins the tree. */
  add(node: MoveNode): void {
    this.votes.add(node);
  }

  /** What to do instead of showing the head or building on it, if this device does not accept it yet. */
  objection(snapshot: TableSnapshot, shownHead: string | null): Duty | null {
    const { log, absence } = this.parts;
    if (snapshot.catchingUp) return null;
    return (
      this.veto.objection(snapshot, log.tree, absence) ?? this.votes.objection(snapshot, log.tree, shownHead)
    );
  }

  /** What to do when nothing more pressing is left. */
  duties(snapshot: TableSnapshot): Iterable<Duty> {
    const { log, absence, jobs } = this.parts;
    return this.earlyDeal.duties(snapshot, log.tree, absence, jobs);
  }

  earlyStart(snapshot: TableSnapshot): MoveNode | undefined {
    return this.earlyDeal.match(snapshot, this.parts.log.tree, this.parts.absence);
  }

  otherGame(snapshot: TableSnapshot): OtherGame | null {
    return gameToJoin(snapshot, this.parts.log);
  }
}

/** For `Table.connect`. */
export const companyOver =
  (network: NetworkPort) =>
  (parts: TableParts): Company =>
    new Company(network, parts);
