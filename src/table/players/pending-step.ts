// Who is to write the next move, or why nobody can. A pure function of a snapshot and the clocks that `Absence` keeps.
import { thresholdFor } from '../../deal/dealing.ts';
import { isAutomatic } from '../../rules/round.ts';
import type { Countdown, Wait } from '../api/view.ts';
import { entitled, isSeen, nextStep, type Step, type TableState } from '../protocol/state.ts';
import { succession } from './host.ts';
import { hasQuorum, tableShare } from './quorum.ts';
import { isAnyoneReady } from './result-reading.ts';
import { otherPlayers, othersPresent, players, type TableSnapshot } from './snapshot.ts';

/** How long the table waits for someone who is away, before a bot covers or the players are asked. */
export const COVER_MS = 10_000;
/** How long a device that is here may sit on a step that needs no thought, before it counts as away. */
const STALL_MS = 20_000;
/** How long the host has for a move that anyone may write, before the next in line writes it. */
const DEPUTY_MS = 8000;

/** What this device remembers about the step in hand. */
export interface StepClocks {
  /** When the step fell to whoever it now falls to. */
  readonly since: number;
  readonly countdowns: ReadonlyMap<string, Countdown>;
  /** When this device gave up on everyone who holds the seed that the step needs. */
  readonly coveringSince: number | null;
  /** People whom this player has chosen to carry on without. */
  readonly excused: ReadonlySet<string>;
}

/** The person who holds the table up, and what the players are told. */
export type HoldUp = Omit<Wait, 'seat'> & { readonly who: string };

export type PendingStep = { readonly step: Step; readonly since: number } & (
  | { readonly status: 'due'; readonly writer: string }
  /** Nobody is here to write it, but nobody is kept waiting either. */
  | { readonly status: 'idle' }
  | { readonly status: 'held-up'; readonly wait: HoldUp }
  /** Everyone who holds the seed has been passed over. It is to go to `standIn`. `late` are here, but do not move. */
  | {
      readonly status: 'covering';
      readonly wait: HoldUp;
      readonly standIn: string | null;
      readonly late: readonly string[];
    }
);

export const writerOf = (pending: PendingStep | null): string | null =>
  pending?.status === 'due' ? pending.writer : null;

export const waitOf = (pending: PendingStep | null): HoldUp | null =>
  pending && 'wait' in pending ? pending.wait : null;

export const standInOf = (pending: PendingStep): string | null =>
  pending.status === 'covering' ? pending.standIn : null;

/** Who may write the next step, the best right first, and which of them are here. */
export function candidatesFor(
  snapshot: TableSnapshot,
  state: TableState,
): { step: Step; writers: string[]; here: string[]; isWanted: boolean } {
  const { presence, seating, notes } = snapshot;
  const step = nextStep(state);
  const writers = 'dealer' in step ? entitled(state, step) : succession(snapshot);
  const here = writers.filter(
    (person) => presence.isPresentOrConnecting(person) && !seating.gone.includes(person),
  );
  return { step, writers, here, isWanted: !('dealer' in step) || isAnyoneReady(state, notes) };
}

export function pendingStep(snapshot: TableSnapshot, state: TableState, clocks: StepClocks): PendingStep {
  const { me, now, presence } = snapshot;
  const { step, writers, here, isWanted } = candidatesFor(snapshot, state);
  const base = { step, since: clocks.since };
  const overdue = isWanted ? Math.floor((now - clocks.since) / patience(state, step)) : 0;
  const late = here.slice(0, overdue).filter((person) => person !== me);
  const able = here.filter((person) => !late.includes(person));
  const isTooFew = tableShare(snapshot) === 'minority';
  const askAbout = (who: string, stage: Wait['stage']): HoldUp => ({
    who,
    stage: isTooFew ? 'too-few' : stage,
    countdown: null,
  });

  const unheard = snapshot.catchingUp && !presence.waking && othersPresent(snapshot).length === 0;
  if (unheard) return { ...base, status: 'held-up', wait: askAbout(otherPlayers(snapshot)[0] ?? me, 'ask') };
  if (!('dealer' in step))
    return able[0] ? { ...base, status: 'due', writer: able[0] } : { ...base, status: 'idle' };

  // Only a redeal helps if cards have been seen, and too few are here to rebuild the seed.
  const { dealers } = state.deal.dealing;
  const shareholders = dealers.filter(
    (person, dealer) => dealer !== step.dealer && presence.isPresentOrConnecting(person),
  );
  const lacksShares =
    isSeen(state.deal) && able.length === 0 && shareholders.length < thresholdFor(dealers.length);

  for (const who of writers) {
    if (able.includes(who)) return { ...base, status: 'due', writer: who };
    if (!isWanted) return { ...base, status: 'idle' };
    const right = rightToPassOver(snapshot, state, clocks.excused, who);
    if (right === 'now') continue;
    const countdown = clocks.countdowns.get(who) ?? { from: now, until: now + COVER_MS };
    if (now < countdown.until) {
      return {
        ...base,
        status: 'held-up',
        wait: { who, stage: right === 'none' ? 'waiting' : 'countdown', countdown },
      };
    }
    if (right === 'none')
      return { ...base, status: 'held-up', wait: askAbout(who, lacksShares ? 'redeal' : 'ask') };
  }

  // If the shares do not come, the next in line is tried, and a redeal is offered.
  const tries = Math.floor((now - (clocks.coveringSince ?? now)) / STALL_MS);
  const standIns = succession(snapshot).filter((person) => !writers.includes(person));
  const who = writers.at(-1) ?? me;
  const wait: HoldUp =
    lacksShares || tries > 0 ? askAbout(who, 'redeal') : { who, stage: 'covering', countdown: null };
  return { ...base, status: 'covering', wait, standIn: standIns[tries % standIns.length] ?? null, late };
}

/** Whether, and how soon, this device may let a bot play for someone who does not move. */
export function rightToPassOver(
  snapshot: TableSnapshot,
  { covered, noShows }: TableState,
  excused: ReadonlySet<string>,
  who: string,
): 'now' | 'after-countdown' | 'none' {
  const isCovered = covered.includes(who);
  // Start game means "with those who are here", even if someone's page had only just closed.
  const startedWithout = noShows.includes(who) && (isCovered || hasQuorum(snapshot));
  if (snapshot.seating.gone.includes(who) || startedWithout) return 'now';
  if (excused.has(who) && tableShare(snapshot) !== 'minority') return 'now';
  if (!snapshot.presence.hasMet(who) || !hasQuorum(snapshot)) return 'none';
  return isCovered ? 'now' : 'after-countdown';
}

/** Runs on a person's turn, while someone else is there to be kept waiting. */
export function turnTimer(
  snapshot: TableSnapshot,
  { settings, seats }: TableState,
  pending: PendingStep,
): Countdown | null {
  const { step, since } = pending;
  if (step.kind !== 'act' || isAutomatic(step.turn) || settings.timer === 0) return null;
  const isPersonsTurn = pending.status === 'due' && seats[step.turn.seat] === pending.writer;
  const hasCompany = players(snapshot).filter((person) => snapshot.presence.isPresent(person)).length > 1;
  return isPersonsTurn && hasCompany ? { from: since, until: since + settings.timer * 1000 } : null;
}

/**
 * How long a device that is here has for a step. A player's own device runs their turn timer. The others allow
 * twice that time, unless they have already had to cover for it.
 */
function patience({ seats, settings, covered }: TableState, step: Step): number {
  if (!('dealer' in step)) return DEPUTY_MS;
  const owner = step.kind === 'act' ? seats[step.turn.seat] : null;
  if (owner === null) return STALL_MS;
  if (settings.timer === 0) return Infinity;
  return settings.timer * (covered.includes(owner) ? 1000 : 2000) + COVER_MS;
}
