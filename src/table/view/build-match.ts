// The part of the view that is about the match: a lobby, a round in play, or a result.
import { at } from '../../deal/group.ts';
import { freshScore } from '../../rules/match.ts';
import { isAutomatic, newRound, type Turn } from '../../rules/round.ts';
import { legalActions, type SeatView, seatView } from '../../rules/seat-view.ts';
import type { EarlyAnswer } from '../actions/early-answer.ts';
import type { FinishedRound, TableView } from '../api/view.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { ancestry } from '../log/move-tree.ts';
import { type PendingStep, turnTimer } from '../players/pending-step.ts';
import { hasReadResult, isReading } from '../players/result-reading.ts';
import { otherPlayers, othersPresent, players, type TableSnapshot } from '../players/snapshot.ts';
import type { Setup } from '../protocol/schema.ts';
import { halvesDue, isMatchOver, seatOf, type Standing, type TableState } from '../protocol/state.ts';

/** What a view has while this player has no hand and no turn. */
const IDLE_VIEW = {
  turn: null,
  hand: [],
  legal: [],
  hintsAllowed: false,
  hintView: null,
  turnTimer: null,
  awaited: false,
  unreceived: 0,
} as const;

export type MatchView = Pick<
  TableView,
  keyof typeof IDLE_VIEW | 'phase' | 'settings' | 'match' | 'matchId' | 'number' | 'round' | 'history'
>;

/** What this device alone knows of its player's hand and answers. */
export interface HandSources {
  readonly jobs: DealJobs;
  readonly early: EarlyAnswer;
}

export function buildMatch(
  snapshot: TableSnapshot,
  pending: PendingStep | null,
  next: Setup,
  sources: HandSources,
): MatchView {
  const { me, notes, seating } = snapshot;
  const state = snapshot.head?.state;
  if (!state || !pending) return lobbyView(snapshot, next);
  const { lastScored } = state;
  const hasResultToRead =
    lastScored?.played.at(-1)?.seats.includes(me) === true && !hasReadResult(state, notes, me);
  if (seating.lobby && !hasResultToRead) return lobbyView(snapshot, next);
  if (lastScored && (isMatchOver(state) || isReading(state, notes, me))) {
    return resultView(snapshot, state, lastScored, pending);
  }
  return roundView(snapshot, state, pending, sources);
}

function lobbyView(snapshot: TableSnapshot, { settings, from }: Setup): MatchView {
  const score = from ?? freshScore(snapshot.head?.state.match.caller);
  const match = { ...score, rules: settings.rules, target: settings.target };
  return {
    ...IDLE_VIEW,
    phase: 'lobby',
    settings,
    match,
    matchId: null,
    number: match.number,
    round: newRound(match.caller),
    history: historyOf(snapshot, { match, played: [] }),
  };
}

function resultView(
  snapshot: TableSnapshot,
  state: TableState,
  scored: Standing,
  pending: PendingStep,
): MatchView {
  const { round, result } = at(scored.played, scored.played.length - 1);
  const { step } = pending;
  const awaited =
    step.kind === 'act' &&
    state.seats[step.turn.seat] === snapshot.me &&
    players(snapshot).includes(snapshot.me);
  return {
    ...IDLE_VIEW,
    phase: isMatchOver(scored) ? 'over' : 'result',
    settings: scored.settings,
    match: scored.match,
    matchId: scored.matchId,
    number: result.number,
    round,
    history: historyOf(snapshot, scored),
    awaited,
    turnTimer: awaited ? turnTimer(snapshot, state, pending) : null,
  };
}

function roundView(
  snapshot: TableSnapshot,
  state: TableState,
  pending: PendingStep,
  { jobs, early }: HandSources,
): MatchView {
  const { me, notes } = snapshot;
  const { deal, match, matchId, settings } = state;
  const seat = players(snapshot).includes(me) ? seatOf(state.seats, me) : null;
  const round = deal.scored ? newRound(match.caller) : deal.round;
  const hintsAllowed = seat !== null && (settings.hints || players(snapshot).length === 1);
  const dealing: MatchView = {
    ...IDLE_VIEW,
    phase: 'dealing',
    hintsAllowed,
    settings,
    match,
    matchId,
    number: match.number,
    round,
    history: historyOf(snapshot, state),
    unreceived: deal.scored ? 0 : unreceived(snapshot, state),
  };
  if (deal.scored) return dealing;
  const dealt = seat === null ? null : jobs.dealt(deal, seat, notes);
  const own =
    seat === null || !dealt
      ? null
      : seatView(match, round, seat, dealt.cards, jobs.faceDown(deal, seat, notes));
  const hand = own?.hand ?? [];
  const areShared = halvesDue(round).every(
    (half) => deal.shares[half].length === deal.dealing.dealers.length,
  );
  if (!areShared || dealt?.state === 'pending') return { ...dealing, hand };

  const turn = pending.step.kind === 'act' ? pending.step.turn : null;
  const mayChoose = dealt?.state === 'open' && !snapshot.catchingUp && early.to(deal)?.seat !== seat;
  const view = own && turn && mayChoose ? viewToChooseFrom(own, turn) : null;
  return {
    ...dealing,
    phase: round.trump === null ? 'trump' : 'play',
    round: own?.round ?? round,
    turn,
    hand,
    legal: view ? legalActions(view) : [],
    hintView: hintsAllowed ? view : null,
    turnTimer: turnTimer(snapshot, state, pending),
  };
}

/** The view from which a player chooses, if they have a choice now. A defender who is yet to answer an offer need not wait for their turn. */
function viewToChooseFrom(view: SeatView, turn: Turn): SeatView | null {
  const { round, seat } = view;
  if (!round.offer?.waiting.includes(seat)) return turn.seat === seat && !isAutomatic(turn) ? view : null;
  return { ...view, round: { ...round, offer: { ...round.offer, waiting: [seat] } } };
}

export const historyOf = (
  { me, notes }: TableSnapshot,
  { match, played }: Pick<Standing, 'match' | 'played'>,
): FinishedRound[] =>
  match.results.map((result, index) => {
    // Rounds from a save file come first, and were not played here.
    const round = played[index - match.results.length + played.length];
    const { open = null, seeds = null, fault = null } = round ?? {};
    return {
      result,
      open,
      seeds,
      fault: fault && { kind: fault.kind, seat: fault.seat, name: notes.nameOf(fault.by) },
      seat: round ? seatOf(round.seats, me) : null,
    };
  });

const COUNTED_ACTIONS = ['trump', 'blind', 'show', 'card'];

/** Counts this device's latest calls and cards that no other player has built on or named in a beat. */
function unreceived(snapshot: TableSnapshot, state: TableState): number {
  const others = otherPlayers(snapshot);
  // Once everyone else is covered by a bot, there is nobody left to receive them.
  if (othersPresent(snapshot).length === 0 && others.every((person) => state.covered.includes(person)))
    return 0;
  const heads = others.map((person) => snapshot.presence.headOf(person));
  let count = 0;
  for (const { hash, move } of ancestry(snapshot.head)) {
    if (move?.by !== snapshot.me || heads.includes(hash) || move.body.kind === 'start') break;
    if (move.body.kind === 'act' && COUNTED_ACTIONS.includes(move.body.action.type)) count++;
  }
  return count;
}
