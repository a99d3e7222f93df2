// A call or a card that this device plays by itself: for a bot, for someone away, or for its own player out of time.
import type { Turn } from '../../rules/round.ts';
import { legalActions, seatView } from '../../rules/seat-view.ts';
import type { Preferences } from '../api/settings.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { type PendingStep, turnTimer } from '../players/pending-step.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { progressOf, type TableState, unique } from '../protocol/state.ts';
import type { BotDriver } from './bot-driver.ts';
import type { Duty } from './duty.ts';

export interface TurnContext {
  readonly jobs: DealJobs;
  readonly bots: BotDriver;
  readonly preferences: Preferences;
}

export function* turnDuties(
  snapshot: TableSnapshot,
  state: TableState,
  pending: PendingStep,
  turn: Turn,
  { jobs, bots, preferences }: TurnContext,
): Generator<Duty> {
  const { round } = state.deal;
  const dealt = jobs.dealt(state.deal, turn.seat, snapshot.notes);
  if (dealt.state === 'pending') return;
  const view = seatView(state.match, round, turn.seat, dealt.cards);
  const [first, ...others] = legalActions(view);
  const hasDouble = unique(dealt.cards).length < dealt.cards.length;
  const wasPlayedByAnother = round.plays.some(
    ({ seat, card }) => seat !== turn.seat && dealt.cards.includes(card),
  );
  if (dealt.state === 'false-step' || hasDouble || wasPlayedByAnother || !first) {
    yield { move: { kind: 'protest' } };
    return;
  }

  const turnId = progressOf(state);
  const isOwn = state.seats[turn.seat] === snapshot.me;
  const isLastCard = turn.wants === 'card' && view.hand.length === 1;
  const isPlayersChoice = isOwn && turn.wants !== 'show' && !(isLastCard && preferences.playLastCard);
  const due = isPlayersChoice
    ? turnTimer(snapshot, state, pending)?.until
    : pending.since + bots.pause(turnId, preferences.pace, view);
  if (due === undefined) return;
  if (snapshot.now < due) yield { at: due };
  // A bot thinks during its pause. A person's card is not chosen for them until their time is up.
  if (isPlayersChoice && snapshot.now < due) return;
  const action =
    others.length === 0 ? first : bots.action(turnId, isOwn ? 'hard' : state.settings.level, view);
  if (action !== 'pending' && snapshot.now >= due)
    yield { move: { kind: 'act', action }, timedOut: isPlayersChoice };
}
