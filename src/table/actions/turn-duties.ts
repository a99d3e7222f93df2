// A call or a card that this device plays by itself: for a bot, for someone away, or for its own player out of time.
import { at } from '../../deal/group.ts';
import { isAutomatic, type Turn } from '../../rules/round.ts';
import { legalActions, seatView } from '../../rules/seat-view.ts';
import type { Preferences } from '../api/settings.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { type PendingStep, turnTimer } from '../players/pending-step.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { progressOf, type TableState, unique } from '../protocol/state.ts';
import type { BotDriver } from './bot-driver.ts';
import type { Duty } from './duty.ts';
import type { EarlyAnswer } from './early-answer.ts';

export interface TurnContext {
  readonly jobs: DealJobs;
  readonly bots: BotDriver;
  readonly early: EarlyAnswer;
  readonly preferences: Preferences;
}

export function* turnDuties(
  snapshot: TableSnapshot,
  state: TableState,
  pending: PendingStep,
  turn: Turn,
  { jobs, bots, early, preferences }: TurnContext,
): Generator<Duty> {
  const { deal } = state;
  const { round } = deal;
  const dealt = jobs.dealt(deal, turn.seat, snapshot.notes);
  if (dealt.state === 'pending') return;
  const secrets = jobs.faceDown(deal, turn.seat, snapshot.notes);
  const view = seatView(state.match, round, turn.seat, dealt.cards, secrets);
  const legal = legalActions(view);
  const [first] = legal;
  const received = [...dealt.cards, ...(secrets.given ?? [])];
  const hasDouble = unique(received).length < received.length;
  const wasPlayedByAnother = round.plays.some(
    ({ seat, card }) => seat !== turn.seat && received.includes(card),
  );
  const isUnreadable = dealt.state === 'false-step' || secrets.given === null || secrets.discarded === null;
  if (isUnreadable || hasDouble || wasPlayedByAnother || !first) {
    yield { move: { kind: 'protest' } };
    return;
  }

  const owner = state.seats[turn.seat];
  const isOwn = owner === snapshot.me;
  const answer = early.to(deal);
  if (isOwn && answer?.seat === turn.seat) yield { move: jobs.moveFor(deal, answer) };

  const turnId = progressOf(state);
  const isLastCard = turn.wants === 'card' && view.hand.length === 1;
  // An offer is a person's to answer even if they can only pass, or the pause would show that they hold trumps.
  const isPlayersChoice = isOwn && !isAutomatic(turn) && !(isLastCard && preferences.playLastCard);
  const due = isPlayersChoice
    ? turnTimer(snapshot, state, pending)?.until
    : pending.since + bots.pause(turnId, preferences.pace, view);
  if (due === undefined) return;
  if (snapshot.now < due) yield { at: due };
  // A bot thinks during its pause. A person's card is not chosen for them until their time is up.
  if (isPlayersChoice && snapshot.now < due) return;
  // A court is too great a stake to call in the name of a person who has not answered.
  const mustPass = owner !== null && first.type === 'court';
  const options = mustPass ? legal.filter(({ type }) => type === 'pass') : legal;
  const level = isOwn ? 'hard' : state.settings.level;
  const action = options.length === 1 ? at(options, 0) : bots.action(turnId, level, view);
  if (action !== 'pending' && snapshot.now >= due)
    yield { move: jobs.moveFor(deal, action), timedOut: isPlayersChoice };
}
