// The clocks and choices from which `pendingStep` decides when to stop waiting for someone.
import type { Countdown } from '../api/view.ts';
import { isSeen, progressOf, type TableState } from '../protocol/state.ts';
import { candidatesFor, type PendingStep, pendingStep, rightToPassOver } from './pending-step.ts';
import { hasQuorum } from './quorum.ts';
import { othersPresent, type TableSnapshot } from './snapshot.ts';

export const KEEP_WAITING_MS = 60_000;

/**
 * Invariants:
 * - Every time here is from this device's own clock, so each device sees an absence for itself.
 * - A countdown lasts for one step. A choice to carry on lasts until its person is back.
 * - Nothing here is stored or sent, so a reloaded page judges afresh.
 */
export class Absence {
  /** The result of the latest `update`. Null in the room's first lobby. */
  pending: PendingStep | null = null;
  private readonly countdowns = new Map<string, Countdown>();
  private readonly excused = new Set<string>();
  /** People found to be here but not dealing, each with the serial of the round in which they were. */
  private readonly stalled = new Map<string, number>();
  private progress = '';
  private turn = { key: '', since: 0 };
  private coveringSince: number | null = null;
  private hadQuorum = false;

  /** Call whenever time has passed or the table has changed. */
  update(snapshot: TableSnapshot): void {
    const state = snapshot.head?.state;
    this.pending = null;
    if (!state) return;
    this.restartClocks(snapshot, state);
    const { countdowns, excused, coveringSince } = this;
    const pending = pendingStep(snapshot, state, {
      since: this.turn.since,
      countdowns,
      coveringSince,
      excused,
    });
    this.pending = pending;

    this.coveringSince = pending.status === 'covering' ? (coveringSince ?? snapshot.now) : null;
    if (pending.status === 'due') countdowns.delete(pending.writer);
    if (pending.status === 'held-up' && pending.wait.countdown)
      countdowns.set(pending.wait.who, pending.wait.countdown);
    if (pending.status === 'covering' && !isSeen(state.deal)) {
      for (const person of pending.late) this.markStalled(person, state.serial);
    }
  }

  keepWaiting(who: string, now: number): void {
    this.excused.delete(who);
    if (this.countdowns.has(who)) this.countdowns.set(who, { from: now, until: now + KEEP_WAITING_MS });
  }

  carryOn(who: string): void {
    this.excused.add(who);
  }

  /** Leaves someone who is here but does not move out of this round's next deal. */
  markStalled(person: string, serial: number): void {
    this.stalled.set(person, serial);
  }

  isStalled(person: string, serial: number): boolean {
    return this.stalled.get(person) === serial;
  }

  mayPassOver(snapshot: TableSnapshot, state: TableState, who: string): boolean {
    return rightToPassOver(snapshot, state, this.excused, who) !== 'none';
  }

  private restartClocks(snapshot: TableSnapshot, state: TableState): void {
    const { now, presence } = snapshot;
    const progress = progressOf(state);
    const wasSetBack = now < this.turn.since;
    if (progress !== this.progress || wasSetBack) {
      this.progress = progress;
      this.countdowns.clear();
      this.coveringSince = null;
      for (const person of this.excused) if (presence.isPresent(person)) this.excused.delete(person);
    }
    // When a broken network mends, people come back one by one. The last of them gets a countdown of their own.
    const isQuorate = hasQuorum(snapshot);
    if (isQuorate && !this.hadQuorum) {
      for (const [person, { until }] of this.countdowns) if (until <= now) this.countdowns.delete(person);
    }
    this.hadQuorum = isQuorate;

    const { here, isWanted } = candidatesFor(snapshot, state);
    const key = `${progress} ${here[0]} ${isWanted} ${othersPresent(snapshot).length > 0}`;
    if (key !== this.turn.key || wasSetBack) this.turn = { key, since: now };
  }
}
