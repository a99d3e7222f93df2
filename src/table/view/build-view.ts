import { at } from '../../deal/group.ts';
import { freshScore, matchWinner } from '../../rules/match.ts';
import { handOf, newRound } from '../../rules/round.ts';
import { legalActions, seatView } from '../../rules/seat-view.ts';
import type { Seat } from '../../rules/seats.ts';
import { turnTimer } from '../actions/duties.ts';
import { DEFAULT_SETTINGS } from '../api/settings.ts';
import type { FinishedRound, Notice, TableView } from '../api/view.ts';
import type { DealJobs } from '../dealing/deal-jobs.ts';
import { ancestry } from '../log/move-tree.ts';
import type { Hold } from '../players/absence.ts';
import { nextSetup } from '../players/seating.ts';
import { isReading, othersPresent, players, type TableSnapshot } from '../players/snapshot.ts';
import { halvesDue, seatOf, type Standing, type TableState } from '../protocol/state.ts';
import { buildPlayers } from './build-players.ts';

type Play = Omit<
  TableView,
  | keyof ReturnType<typeof buildPlayers>
  | 'nextSettings'
  | 'notices'
  | 'cutOff'
  | 'wait'
  | 'unreached'
  | 'mustUpdate'
  | 'catchingUp'
  | 'offers'
>;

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

/** What this device shows of the table. */
export function buildView(
  scene: TableSnapshot,
  hold: Hold | null,
  secrets: DealJobs,
  notices: readonly Notice[],
): TableView {
  const { notes, seating } = scene;
  const state = scene.head?.state ?? null;
  const people = buildPlayers(scene);
  const { settings, from } = nextSetup(state, seating.seats, notes) ?? {
    settings: DEFAULT_SETTINGS,
    from: null,
  };
  const waitSeat = hold?.wait ? seatOf(seating.seats, hold.wait.who) : null;
  const others = players(scene).filter((person) => person !== scene.me);

  let play: Play;
  if (state && hold) play = showMatch(scene, state, hold, people.seat, secrets);
  else {
    const match = { ...(from ?? freshScore()), rules: settings.rules, target: settings.target };
    const history = historyOf(scene, { match, played: [] });
    play = {
      ...IDLE_VIEW,
      phase: 'lobby',
      settings,
      match,
      matchId: null,
      number: match.number,
      round: newRound(match.caller),
      history,
    };
  }
  return {
    ...people,
    ...play,
    nextSettings: settings,
    notices,
    unreached: false,
    mustUpdate: false,
    catchingUp: false,
    offers: people.seat === null ? [] : ['start', 'configure', 'rematch', 'leave'],
    cutOff:
      others.length > 0 &&
      !scene.relayUp &&
      !others.some((person) => scene.presence.isPresentOrConnecting(person)),
    wait:
      hold?.wait && waitSeat !== null
        ? { seat: waitSeat, stage: hold.wait.stage, countdown: hold.wait.countdown }
        : null,
  };
}

function showMatch(
  scene: TableSnapshot,
  state: TableState,
  hold: Hold,
  seat: Seat | null,
  secrets: DealJobs,
): Play {
  const { me, notes } = scene;
  const { deal, match, matchId, settings, lastScored } = state;
  const { step } = hold;
  const timer = turnTimer(scene, state, hold);
  const isOver = deal.scored && matchWinner(match) !== null;
  if (lastScored && (isOver || isReading(state, notes, me))) {
    const { round, result } = at(lastScored.played, lastScored.played.length - 1);
    const awaited = step.kind === 'act' && step.turn.seat === seat;
    return {
      ...IDLE_VIEW,
      phase: matchWinner(lastScored.match) === null ? 'result' : 'over',
      settings: lastScored.settings,
      match: lastScored.match,
      matchId: lastScored.matchId,
      number: result.number,
      round,
      history: historyOf(scene, lastScored),
      awaited,
      turnTimer: awaited ? timer : null,
    };
  }

  const round = deal.scored ? newRound(match.caller) : deal.round;
  const hintsAllowed = seat !== null && (settings.hints || players(scene).length === 1);
  const shown = {
    ...IDLE_VIEW,
    hintsAllowed,
    settings,
    match,
    matchId,
    number: match.number,
    round,
    history: historyOf(scene, state),
    unreceived: deal.scored ? 0 : unreceived(scene, state),
  };
  if (deal.scored) return { ...shown, phase: 'dealing' };
  const dealt = seat === null ? null : secrets.dealt(deal, seat, notes);
  const hand = seat === null || !dealt ? [] : handOf(round, seat, dealt.cards);
  const areShared = halvesDue(round).every(
    (half) => deal.shares[half].length === deal.dealing.dealers.length,
  );
  if (!areShared || dealt?.state === 'coming') return { ...shown, phase: 'dealing', hand };

  const turn = step.kind === 'act' ? step.turn : null;
  const mayAct = seat !== null && turn?.seat === seat && turn.wants !== 'show' && dealt?.state === 'open';
  const view = mayAct ? seatView(match, round, seat, dealt.cards) : null;
  return {
    ...shown,
    phase: round.trump === null ? 'trump' : 'play',
    turn,
    hand,
    legal: view ? legalActions(view) : [],
    hintView: hintsAllowed ? view : null,
    turnTimer: timer,
  };
}

const historyOf = (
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

/** This device's latest calls and cards that no other player has built on or named in a beat. */
function unreceived(scene: TableSnapshot, state: TableState): number {
  const others = players(scene).filter((person) => person !== scene.me);
  // Once everyone else is covered by a bot, there is nobody left to agree with.
  if (othersPresent(scene).length === 0 && others.every((person) => state.covered.includes(person))) return 0;
  const heads = others.map((person) => scene.presence.headOf(person));
  let count = 0;
  for (const { hash, move } of ancestry(scene.head)) {
    if (move?.by !== scene.me || heads.includes(hash) || move.body.kind === 'start') break;
    if (move.body.kind === 'act' && move.body.action.type !== 'announce') count++;
  }
  return count;
}
