// What this device must do next, without being asked by its player.
import type { Absence } from '../players/absence.ts';
import { succession } from '../players/host.ts';
import { buildStartMove, changesLineup } from '../players/next-deal.ts';
import { type PendingStep, standInOf, writerOf } from '../players/pending-step.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { scoreRound } from '../protocol/score-round.ts';
import { isMatchOver, isSeen, type TableState } from '../protocol/state.ts';
import { dealMove, workAhead } from './deal-duties.ts';
import type { Duty } from './duty.ts';
import { seatNotes } from './seat-notes.ts';
import { seedHandovers } from './seed-handover.ts';
import { type TurnContext, turnDuties } from './turn-duties.ts';

export interface DutyContext extends TurnContext {
  readonly absence: Absence;
}

/** Most pressing first. The table performs the first that it can, and then asks again. */
export function* duties(snapshot: TableSnapshot, context: DutyContext): Generator<Duty> {
  const { me, presence } = snapshot;
  const { absence, jobs, preferences } = context;
  const { pending } = absence;
  const state = snapshot.head?.state;
  yield* seatNotes(snapshot, preferences.name);
  if (!state || !pending) return;
  if (isMatchOver(state)) {
    if (mustBeginForNewcomer(snapshot, state)) yield { move: buildStartMove(snapshot, absence) };
    return;
  }

  // Until a card has been seen, the simplest way to leave someone out or let someone in is to deal again.
  const isStandIn = standInOf(pending) === me;
  if (!state.deal.scored && !isSeen(state.deal) && (isStandIn || succession(snapshot)[0] === me)) {
    const start = buildStartMove(snapshot, absence, isStandIn);
    if (isStandIn || changesLineup(state, start, (person) => presence.isPresent(person)))
      yield { move: start };
  }
  if (writerOf(pending) === me) yield* stepDuties(snapshot, state, pending, context);
  yield* seedHandovers(snapshot, state, pending, jobs);
  workAhead(snapshot, state, jobs);
}

function* stepDuties(
  snapshot: TableSnapshot,
  state: TableState,
  pending: PendingStep,
  context: DutyContext,
): Generator<Duty> {
  const { step } = pending;
  if (step.kind === 'start') yield { move: buildStartMove(snapshot, context.absence) };
  else if (step.kind === 'act') yield* turnDuties(snapshot, state, pending, step.turn, context);
  else if (step.kind === 'score') {
    const falseStep = context.jobs.falseStep(state.deal);
    if (falseStep === 'pending') return;
    const tokens = scoreRound(state, falseStep)?.match.tokens;
    if (tokens) yield { move: { kind: 'score', falseStep, tokens } };
  } else {
    const move = dealMove(snapshot, state, step, context.jobs);
    if (move !== 'pending') yield { move };
  }
}

/** Only a player of the last match can write the next one's start, so the first of them does it for a newcomer. */
function mustBeginForNewcomer(snapshot: TableSnapshot, state: TableState): boolean {
  const { me, head, notes, seating, presence, mustUpdate } = snapshot;
  const asks = notes
    .of('begin')
    .filter(({ by, body }) => body.head === head?.hash && seating.seats.includes(by));
  if (!seating.lobby || mustUpdate || !asks.some(({ by }) => presence.isPresent(by))) return false;
  return (
    succession(snapshot).find((person) => state.seats.includes(person) && presence.isPresent(person)) === me
  );
}
