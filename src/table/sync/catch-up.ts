// Keeps a page from acting on a table that the others have already left behind.
import type { RecordLog } from '../log/record-log.ts';
import { countedPlayers } from '../players/quorum.ts';
import { otherPlayers, othersPresent, type TableSnapshot } from '../players/snapshot.ts';
import { isMatchOver } from '../protocol/state.ts';

/** How long duties wait for the moves that another player's beat has named. The beat may be a lie. */
const AHEAD_MS = 5000;
/** The same, for a page that may have forgotten its own moves. It leaves time for a resend. */
const AHEAD_OF_FORGETFUL_MS = 12_000;

/** Whether a person's latest beat names a move that this device does not have. */
export function isAhead(presence: TableSnapshot['presence'], log: RecordLog, person: string): boolean {
  const head = presence.headOf(person);
  return head !== null && !log.knows(head);
}

export class CatchUp {
  private aheadSince: number | null = null;

  constructor(
    private readonly log: RecordLog,
    private mayHaveForgotten: boolean,
  ) {}

  /**
   * Whether this page must hear from the others before it signs anything. If its storage lost a move that they
   * have, it could otherwise sign a second one for the same turn.
   */
  mustHearFirst(snapshot: TableSnapshot): boolean {
    const { me, head, presence, relayUp } = snapshot;
    if (!this.mayHaveForgotten || !head || isMatchOver(head.state)) return false;
    const hasToldAll = (person: string): boolean =>
      !isAhead(presence, this.log, person) || presence.presentFor(person) > AHEAD_OF_FORGETFUL_MS;
    const others = othersPresent(snapshot);
    const hasHeard = others.length > 0 ? others.every(hasToldAll) : relayUp && !presence.waking;
    if (hasHeard && !this.log.behind) this.stopWaiting();
    const counted = countedPlayers(snapshot);
    return this.mayHaveForgotten && counted.includes(me) && counted.length > 1;
  }

  /** Call once this page has signed a move, or its player has chosen to carry on regardless. */
  stopWaiting(): void {
    this.mayHaveForgotten = false;
  }

  /** Whether to put duties off for a moment, because the others may well be further on than this device knows. */
  isLikelyBehind(snapshot: TableSnapshot): boolean {
    const { now, presence } = snapshot;
    const others = othersPresent(snapshot);
    const isAnyoneAhead = others.some((person) => isAhead(presence, this.log, person));
    this.aheadSince = isAnyoneAhead ? (this.aheadSince ?? now) : null;
    if (this.aheadSince !== null) return Math.abs(now - this.aheadSince) < AHEAD_MS;
    return presence.waking && others.length === 0 && otherPlayers(snapshot).length > 0;
  }
}
