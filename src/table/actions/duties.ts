import { matchWinner } from '../../rules/match.ts';
import { legalActions, seatView } from '../../rules/seat-view.ts';
import type { Preferences } from '../api/settings.ts';
import type { Countdown } from '../api/view.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import type { Hold } from '../players/absence.ts';
import { buildStartMove, changesLineup } from '../players/next-deal.ts';
import {
  announcedHost,
  isAnyoneReady,
  othersPresent,
  players,
  succession,
  type TableSnapshot,
} from '../players/snapshot.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';
import { scoreRound } from '../protocol/score-round.ts';
import { isSeen, progressOf, type Step, type TableState, unique } from '../protocol/state.ts';
import type { BotDriver } from './bot-driver.ts';
import { handovers } from './seed-handover.ts';

/** Something for this device to write, or a time at which to look again. */
export type Duty =
  | { readonly move: MoveBody; readonly timedOut?: boolean }
  | { readonly note: NoteBody }
  | { readonly at: number };

export interface DutyContext {
  readonly secrets: DealJobs;
  readonly mind: BotDriver;
  readonly preferences: Preferences;
  readonly stalled: ReadonlyMap<string, number>;
}

/** What this device must do next, most pressing first. */
export function* duties(scene: TableSnapshot, hold: Hold | null, means: DutyContext): Generator<Duty> {
  const { me, notes, now } = scene;
  const state = scene.head?.state;
  const isHost = succession(scene)[0] === me;
  const announced = announcedHost(scene);
  const hasHalf = 2 * (othersPresent(scene).length + 1) >= players(scene).length;
  if (isHost && announced?.by !== me && hasHalf && notes.stamp(now) > (announced?.at ?? 0)) {
    yield { note: { kind: 'host' } };
  }
  if (!state || !hold) return;

  if (!state.deal.scored && !isSeen(state.deal) && (isHost || hold.heir === me)) {
    const start = buildStartMove(scene, means.stalled, hold.heir === me);
    if (hold.heir === me || changesLineup(state, start)) yield { move: start };
  }
  if (hold.writer === me) yield* stepDuties(scene, state, hold, means);
  yield* handovers(scene, state, hold, means.secrets);
  workAhead(scene, state, means.secrets);
}

function* stepDuties(
  scene: TableSnapshot,
  state: TableState,
  hold: Hold,
  means: DutyContext,
): Generator<Duty> {
  const { step } = hold;
  const { secrets } = means;
  if (step.kind === 'start') {
    if (matchWinner(state.match) === null) yield { move: buildStartMove(scene, means.stalled, false) };
  } else if (step.kind === 'score') {
    const falseStep = secrets.falseStep(state.deal);
    const tokens = falseStep === undefined ? undefined : scoreRound(state, falseStep)?.match.tokens;
    if (tokens && falseStep !== undefined) yield { move: { kind: 'score', falseStep, tokens } };
  } else if (step.kind === 'act') {
    yield* turnDuties(scene, state, hold, step, means);
  } else {
    const move = dealMove(scene, state, step, secrets);
    if (move !== undefined) yield { move: move ?? { kind: 'protest' } };
  }
}

/** Undefined while it is being worked out; null if an earlier step makes it impossible. */
function dealMove(
  { notes }: TableSnapshot,
  state: TableState,
  step: Exclude<Step, { kind: 'act' | 'start' | 'score' }>,
  secrets: DealJobs,
): MoveBody | null | undefined {
  const { deal } = state;
  const seed = secrets.seed(deal, step.dealer, notes);
  if (!seed) return undefined;
  switch (step.kind) {
    case 'key': {
      const key = secrets.key(deal, step.dealer, seed);
      return key && { kind: 'key', key };
    }
    case 'shuffle': {
      const isSound = secrets.keysAreSound(deal);
      const deck = secrets.deck(deal, seed);
      if (isSound === undefined || deck === undefined) return undefined;
      return isSound && deck !== null ? { kind: 'shuffle', deck } : null;
    }
    case 'shares': {
      const shares = isAnyoneReady(state, notes)
        ? secrets.shares(deal, step.half, step.dealer, seed)
        : undefined;
      return shares && { kind: 'shares', shares };
    }
    case 'reveal':
      return { kind: 'reveal', seed };
  }
}

function* turnDuties(
  scene: TableSnapshot,
  state: TableState,
  hold: Hold,
  { turn }: Extract<Step, { kind: 'act' }>,
  { secrets, mind, preferences }: DutyContext,
): Generator<Duty> {
  const { round } = state.deal;
  const dealt = secrets.dealt(state.deal, turn.seat, scene.notes);
  if (dealt.state === 'coming') return;
  const view = seatView(state.match, round, turn.seat, dealt.cards);
  const [first, ...others] = legalActions(view);
  const isTaken = round.plays.some(({ seat, card }) => seat !== turn.seat && dealt.cards.includes(card));
  if (dealt.state === 'false' || unique(dealt.cards).length < dealt.cards.length || isTaken || !first) {
    yield { move: { kind: 'protest' } };
    return;
  }

  const id = progressOf(state);
  const isOwn = state.seats[turn.seat] === scene.me;
  const isLastCard = turn.wants === 'card' && view.hand.length === 1;
  const isChoice = isOwn && turn.wants !== 'show' && !(isLastCard && preferences.playLastCard);
  const due = isChoice
    ? turnTimer(scene, state, hold)?.until
    : hold.since + mind.pause(id, preferences.pace, view);
  if (due === undefined) return;
  if (scene.now < due) yield { at: due };
  // A bot thinks during its pause. A person's card is not chosen for them until their time is up.
  if (isChoice && scene.now < due) return;
  const action = others.length === 0 ? first : mind.action(id, isOwn ? 'hard' : state.settings.level, view);
  if (action && scene.now >= due) yield { move: { kind: 'act', action }, timedOut: isChoice };
}

/** Runs on a person's turn while someone else is there to be kept waiting. */
export function turnTimer(
  scene: TableSnapshot,
  { settings, seats }: TableState,
  { step, since, writer }: Hold,
): Countdown | null {
  const isPersons =
    step.kind === 'act' && step.turn.wants !== 'show' && writer !== null && seats[step.turn.seat] === writer;
  const hasCompany = players(scene).filter((person) => scene.presence.isPresent(person)).length > 1;
  return isPersons && hasCompany && settings.timer > 0
    ? { from: since, until: since + settings.timer * 1000 }
    : null;
}

/** Starts the work that this device will soon be asked for, while it is still the others' turn. */
function workAhead({ me, notes }: TableSnapshot, { deal }: TableState, secrets: DealJobs): void {
  const { dealers } = deal.dealing;
  if (deal.seeds.length === dealers.length && !deal.scored) secrets.falseStep(deal);
  const dealer = dealers.indexOf(me);
  const seed =
    dealer < 0 || deal.protest || deal.shares[1].length > 0 ? undefined : secrets.seed(deal, dealer, notes);
  if (!seed) return;
  if (deal.keys.length <= dealer) secrets.key(deal, dealer, seed);
  else if (deal.keys.length === dealers.length && deal.decks.length <= dealer) secrets.keysAreSound(deal);
  else if (deal.decks.length === dealers.length) {
    if (deal.shares[0].length <= dealer) secrets.shares(deal, 0, dealer, seed);
    secrets.shares(deal, 1, dealer, seed);
  }
}
