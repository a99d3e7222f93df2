// Gathers what this device knows of the other devices, and joins it with the records into a snapshot.
import type { RecordLog } from '../log/record-log.ts';
import { mustUpdate } from '../players/must-update.ts';
import { Presence } from '../players/presence.ts';
import { SeatingCache } from '../players/seating.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { TableEnv } from '../ports.ts';
import { CatchUp, isAhead } from './catch-up.ts';
import type { Heartbeat } from './heartbeat.ts';

export class Surroundings {
  readonly presence: Presence;
  readonly catchUp: CatchUp;
  /** Null while the table has no network. */
  heartbeat: Heartbeat | null = null;
  private readonly seatings = new SeatingCache();
  private isOutdated = false;

  constructor(
    private readonly env: TableEnv,
    private readonly me: string,
    loadId: string,
    private readonly log: RecordLog,
  ) {
    const gameOfMove = (hash: string): string | undefined => log.tree.get(hash)?.state.game;
    this.presence = new Presence(me, loadId, () => env.clock.now(), gameOfMove);
    this.catchUp = new CatchUp(log, env.mayHaveForgotten);
  }

  snapshot(): TableSnapshot {
    const { me, presence, heartbeat } = this;
    const { notes, newer, tree } = this.log;
    const { head } = tree;
    const state = head?.state ?? null;
    presence.update({ head: head?.hash ?? null, state, isOutdated: this.isOutdated });
    const seating = this.seatings.get(state, notes, (person) => presence.isPresent(person));
    this.isOutdated = mustUpdate(me, head, seating, notes, newer);
    const snapshot: TableSnapshot = {
      me,
      now: this.env.clock.now(),
      head,
      notes,
      seating,
      presence,
      relayUp: heartbeat?.network.relayUp ?? false,
      reached: heartbeat?.reached ?? false,
      mustUpdate: this.isOutdated,
      catchingUp: false,
    };
    return this.catchUp.mustHearFirst(snapshot) ? { ...snapshot, catchingUp: true } : snapshot;
  }

  /** Whether a visitor knows what the room holds: they have its match, or have heard whoever is there, if anyone is. */
  hasFoundRoom({ head, reached, presence }: TableSnapshot): boolean {
    if (head) return true;
    const others = presence.inTouch();
    if (others.length === 0) return reached;
    return this.log.newer.length > 0 || !others.every((person) => isAhead(presence, this.log, person));
  }

  /** The player has chosen to go on without these people. The others at the table then need not be asked too. */
  goOnWithout(people: readonly string[]): void {
    this.catchUp.stopWaiting();
    for (const person of people) this.presence.meet(person);
  }
}
