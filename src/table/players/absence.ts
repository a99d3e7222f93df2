import { thresholdFor } from '../../deal/dealing.ts';
import { hasQuorum, isAnyoneReady, othersPresent, type TableSnapshot, succession } from './snapshot.ts';
import { entitled, isSeen, nextStep, progressOf, type Step, type TableState } from '../protocol/state.ts';
import type { Countdown, Wait } from '../api/view.ts';

export const COVER_MS = 10_000;
export const KEEP_WAITING_MS = 60_000;
/** How long a device that is here may sit on a step that needs no thought, before it counts as away. */
const STALL_MS = 20_000;
/** How long the host has for a move that anyone may write, before the next in line writes it. */
const DEPUTY_MS = 8000;

/** Who is to write the next move, or why nobody can. */
export interface Hold {
  readonly step: Step;
  /** When this step fell to whoever it now falls to. */
  readonly since: number;
  readonly writer: string | null;
  readonly wait: (Omit<Wait, 'seat'> & { readonly who: string }) | null;
  /** Set once this device has given up on all who hold the seed that the step needs: who should get it next. */
  readonly heir: string | null;
}

/** Follows the table's progress on this device's own clock, and decides when to stop waiting for someone. */
export class Absence {
  /** People found to be here but not dealing, with the round in which they were. */
  readonly stalled = new Map<string, number>();
  private progress = '';
  private turn = { key: '', since: 0 };
  private readonly countdowns = new Map<string, Countdown>();
  /** People whom this player has chosen to carry on without. */
  private readonly excused = new Set<string>();
  private coveringSince: number | null = null;

  keepWaiting(who: string, now: number): void {
    this.excused.delete(who);
    if (this.countdowns.has(who)) this.countdowns.set(who, { from: now, until: now + KEEP_WAITING_MS });
  }

  carryOn(who: string): void {
    this.excused.add(who);
  }

  hold(scene: TableSnapshot, state: TableState): Hold {
    const { me, now, presence, seating } = scene;
    const step = nextStep(state);
    const isAnyones = step.kind === 'start' || step.kind === 'score';
    const writers = isAnyones ? succession(scene) : entitled(state, step);
    const here = writers.filter(
      (person) => presence.isPresentOrConnecting(person) && !seating.gone.includes(person),
    );
    const isWanted = isAnyoneReady(state, scene.notes) || isAnyones;
    const since = this.track(
      scene,
      progressOf(state),
      `${here[0]} ${isWanted} ${othersPresent(scene).length > 0}`,
    );
    const overdue = isWanted ? Math.floor((now - since) / patience(state, step)) : 0;
    const late = here.slice(0, overdue).filter((person) => person !== me);
    const going = { step, since, wait: null, heir: null };
    if (isAnyones) return { ...going, writer: here.find((person) => !late.includes(person)) ?? null };

    let wait: Hold['wait'] = null;
    for (const who of writers) {
      if (here.includes(who) && !late.includes(who)) {
        this.countdowns.delete(who);
        this.coveringSince = null;
        return { ...going, writer: who };
      }
      if (!isWanted) return { ...going, writer: null };
      wait = this.waitFor(scene, state, who);
      if (wait) break;
    }
    if (wait?.stage === 'countdown') return { ...going, writer: null, wait };

    // Only a redeal helps if too few are here to rebuild the seed, or if their shares do not come.
    const who = wait?.who ?? writers.at(-1) ?? me;
    const { dealers } = state.deal.dealing;
    const holders = dealers.filter(
      (person, dealer) => dealer !== step.dealer && presence.isPresentOrConnecting(person),
    );
    const hasWriter = here.some((person) => !late.includes(person));
    const isShort = isSeen(state.deal) && !hasWriter && holders.length < thresholdFor(dealers.length);
    const mayGoOn =
      hasQuorum(scene) || writers.some((person) => this.excused.has(person) || seating.gone.includes(person));
    if (wait || !mayGoOn) {
      return { ...going, writer: null, wait: { who, stage: isShort ? 'redeal' : 'ask', countdown: null } };
    }
    const tries = Math.floor((now - (this.coveringSince ??= now)) / STALL_MS);
    const heirs = succession(scene).filter((person) => !writers.includes(person));
    if (!isSeen(state.deal)) for (const person of late) this.stalled.set(person, state.serial);
    return {
      ...going,
      writer: null,
      wait: { who, stage: isShort || tries > 0 ? 'redeal' : 'covering', countdown: null },
      heir: heirs[tries % heirs.length] ?? null,
    };
  }

  /** Null once the table may pass over this person. */
  private waitFor(scene: TableSnapshot, state: TableState, who: string): Hold['wait'] {
    const { now, seating } = scene;
    if (seating.gone.includes(who) || this.excused.has(who)) return null;
    if (state.covered.includes(who)) return null;
    const countdown = this.countdowns.get(who) ?? { from: now, until: now + COVER_MS };
    this.countdowns.set(who, countdown);
    if (now < countdown.until) return { who, stage: 'countdown', countdown };
    return hasQuorum(scene) ? null : { who, stage: 'ask', countdown: null };
  }

  private track({ now, presence }: TableSnapshot, progress: string, situation: string): number {
    if (progress !== this.progress || now < this.turn.since) {
      this.progress = progress;
      this.countdowns.clear();
      this.coveringSince = null;
      for (const person of this.excused) if (presence.isPresent(person)) this.excused.delete(person);
    }
    const key = `${progress} ${situation}`;
    if (key !== this.turn.key || now < this.turn.since) this.turn = { key, since: now };
    return this.turn.since;
  }
}

/** A player's own device runs their turn timer. The others allow it twice over, unless it has failed to before. */
function patience({ seats, settings, covered }: TableState, step: Step): number {
  if (step.kind === 'start' || step.kind === 'score') return DEPUTY_MS;
  const owner = step.kind === 'act' ? seats[step.turn.seat] : null;
  if (owner === null) return STALL_MS;
  if (settings.timer === 0) return Infinity;
  return settings.timer * (covered.includes(owner) ? 1000 : 2000) + COVER_MS;
}
