// Decides whether a move is valid after a state, and what the state then is. Every device must reach the same
// answer, so nothing here depends on a clock, on notes or on who is present.
import { isAlone } from '../../deal/dealing.ts';
import { isProven, pointOf } from '../../deal/seed.ts';
import { freshScore } from '../../rules/match.ts';
import { act, newRound } from '../../rules/round.ts';
import { bySeat, type Seat, seatAfter, SEATS } from '../../rules/seats.ts';
import type { Move } from './records.ts';
import type { RecordRefusal } from './refusal.ts';
import type { MoveBody, StartBody } from './schema.ts';
import { scoreRound } from './score-round.ts';
import {
  type Deal,
  entitled,
  isMatchOver,
  isSeen,
  nextStep,
  ownerOf,
  peopleIn,
  seatOf,
  type Standing,
  type Step,
  type TableState,
  unique,
  type Written,
} from './state.ts';

type Body<Kind> = Extract<MoveBody, { kind: Kind }>;

/** The state after a move, or why it is refused. A game's first move has no state before it. */
export function applyMove(state: TableState | null, move: Move): TableState | RecordRefusal {
  const hasRightFormat =
    !state || (opensMatch(move.body) ? move.format >= state.format : move.format === state.format);
  if (!hasRightFormat) return 'wrong-format';
  const mayBeEarly = opensMatch(move.body) || move.body.kind === 'key' || move.body.kind === 'shuffle';
  if (move.early && !mayBeEarly) return 'wrong-step';
  const after = applyBody(state, move);
  if (typeof after === 'string') return after;
  if (after.serial !== move.round) return 'wrong-round';
  return after.noShows.includes(move.by) && !move.early
    ? { ...after, noShows: after.noShows.filter((person) => person !== move.by) }
    : after;
}

export const opensMatch = (body: MoveBody): boolean => body.kind === 'start' && body.setup !== null;

/** The `round` that a move must carry. */
export const serialFor = (state: TableState | null, { kind }: MoveBody): number =>
  state ? state.serial + Number(kind === 'start' && state.deal.scored) : 1;

/** What the proof in a `cover` is bound to, so that it serves for one deal and one person only. */
export const coverPurpose = (dealId: string, to: string): string => `cover ${dealId} ${to}`;

function applyBody(state: TableState | null, move: Move): TableState | RecordRefusal {
  const { body, by } = move;
  if (!state) return body.kind === 'start' ? start(null, move, body) : 'wrong-step';
  const seat = seatOf(state.seats, by);
  if (seat === null) return 'not-seated';
  if (body.kind === 'start') return start(state, move, body);
  if (body.kind === 'stay' || body.kind === 'vote') return state;
  if (body.kind === 'cover') return cover(state, by, body);

  const step = nextStep(state);
  const writers = entitled(state, step);
  if (!writers.includes(by)) return 'not-entitled';
  if (body.kind === 'score') return step.kind === 'score' ? score(state, body) : 'wrong-step';
  const change = advanceDeal(state, step, move, seat);
  if (typeof change === 'string') return change;
  const passedOver = writers.slice(0, writers.indexOf(by));
  const covered = unique([...state.covered, ...passedOver]).filter((person) => person !== by);
  return { ...state, covered, deal: { ...state.deal, ...change } };
}

function advanceDeal(
  state: TableState,
  step: Step,
  { body, by, hash }: Move,
  seat: Seat,
): Partial<Deal> | RecordRefusal {
  const { deal } = state;
  const plus = <T>(steps: readonly Written<T>[], value: T): Written<T>[] => [
    ...steps,
    { by, seat, hash, value },
  ];
  if (body.kind === 'protest' && ['shuffle', 'shares', 'act'].includes(step.kind))
    return { protest: { by, seat } };
  if (body.kind === 'key' && step.kind === 'key') return { keys: plus(deal.keys, body.key) };
  if (body.kind === 'shuffle' && step.kind === 'shuffle') return { decks: plus(deal.decks, body.deck) };
  if (body.kind === 'shares' && step.kind === 'shares') {
    const given = plus(deal.shares[step.half], body.shares);
    return { shares: step.half === 0 ? [given, []] : [deal.shares[0], given] };
  }
  if (body.kind === 'act' && step.kind === 'act') {
    const outcome = act(state.match.rules, deal.round, body.action);
    if (!outcome.ok) return outcome.reason;
    const change = { round: outcome.round, actions: plus(deal.actions, body.action) };
    if (!('cards' in body.action)) return change;
    // Nobody else can check the boxes yet. If they are missing or false, the audit names their writer.
    return {
      ...change,
      sealed: { ...deal.sealed, [body.action.type]: { by, seat, hash, value: body.sealed ?? [] } },
    };
  }
  if (body.kind === 'reveal' && step.kind === 'reveal') {
    const matchesKey = pointOf(body.seed) === deal.keys[step.dealer]?.value.point;
    return matchesKey ? { seeds: [...deal.seeds, body.seed] } : 'wrong-seed';
  }
  return 'wrong-step';
}

function start(
  state: TableState | null,
  { by, hash, format }: Move,
  body: StartBody,
): TableState | RecordRefusal {
  const { seats, guests } = body;
  const people = peopleIn(seats);
  const authorSeat = seatOf(seats, by);
  if (authorSeat === null || guests.includes(authorSeat) || unique(people).length < people.length)
    return 'bad-seats';
  const standing = standingFor(state, hash, body);
  if (typeof standing === 'string') return standing;
  if (isMatchOver(standing)) return 'already-won';

  const dealtIn = bySeat((seat) => (guests.includes(seat) ? null : seats[seat]));
  const dealers = SEATS.flatMap((steps) => dealtIn[seatAfter(authorSeat, steps)] ?? []);
  // Once cards have been seen, only someone's absence is a reason to deal again.
  if (state && !state.deal.scored && isSeen(state.deal)) {
    const keepsEveryDealer = state.deal.keepers.every((_, dealer) =>
      dealers.includes(ownerOf(state.deal, dealer)),
    );
    if (keepsEveryDealer) return 'nobody-absent';
  }
  const dealing = {
    id: hash,
    dealers,
    holders: bySeat((seat) => dealers.indexOf(dealtIn[seat] ?? by)),
    guests: bySeat((seat) => (dealtIn[seat] ? null : seats[seat])),
  };
  return {
    ...standing,
    game: state?.game ?? hash,
    format,
    serial: serialFor(state, body),
    seats,
    members: unique([...(state?.members ?? []), ...people]),
    covered: peopleIn(dealing.guests),
    noShows: people.filter((person) => body.setup !== null || state?.noShows.includes(person)),
    lastScored: state?.lastScored ?? null,
    deal: {
      dealing,
      keepers: dealers.map((person) => [person]),
      keys: [],
      decks: [],
      shares: [[], []],
      round: newRound(standing.match.caller),
      actions: [],
      protest: null,
      seeds: [],
      scored: false,
    },
  };
}

/** The match that a start deals for. It must have a setup exactly when no match is in play. */
function standingFor(state: TableState | null, hash: string, { setup }: StartBody): Standing | RecordRefusal {
  if (state && !isMatchOver(state)) return setup ? 'match-in-play' : state;
  if (!setup) return 'setup-missing';
  const { settings, from } = setup;
  const score = from ?? freshScore(state?.match.caller);
  return {
    matchId: hash,
    settings,
    match: { ...score, rules: settings.rules, target: settings.target },
    played: [],
  };
}

function cover(
  state: TableState,
  by: string,
  { dealer, to, proof }: Body<'cover'>,
): TableState | RecordRefusal {
  const { deal, seats } = state;
  const keepers = deal.keepers[dealer];
  const key = deal.keys[dealer];
  if (!keepers || !key || deal.scored || keepers.includes(to)) return 'nothing-to-cover';
  const movesSeat = to !== by;
  // Anyone can prove a seed that has been revealed, so no seat changes hands after the first reveal.
  if (movesSeat && (seats.includes(to) || deal.seeds.length > 0)) return 'seat-cannot-move';
  if (!isProven(key.value.point, coverPurpose(deal.dealing.id, to), proof)) return 'bad-proof';
  if (!movesSeat) {
    return {
      ...state,
      covered: unique([...state.covered, ...keepers]),
      deal: { ...deal, keepers: deal.keepers.map((list) => (list === keepers ? [...list, to] : list)) },
    };
  }
  const owner = ownerOf(deal, dealer);
  return {
    ...state,
    seats: bySeat((seat) => (seats[seat] === owner ? to : seats[seat])),
    members: unique([...state.members, to]),
    deal: {
      ...deal,
      keepers: deal.keepers.map((list) =>
        list === keepers ? [to, ...list.slice(1)] : list.filter((person) => person !== owner),
      ),
    },
  };
}

function score(state: TableState, { falseStep, tokens }: Body<'score'>): TableState | RecordRefusal {
  const blamesUnshuffledDeal = falseStep !== null && isAlone(state.deal.dealing);
  const standing = blamesUnshuffledDeal ? null : scoreRound(state, falseStep);
  if (standing?.match.tokens.join() !== tokens.join()) return 'wrong-score';
  // An honest redeal adds no round, so there is no new result to read.
  const lastScored = standing.played.length > state.played.length ? standing : state.lastScored;
  return { ...state, ...standing, lastScored, deal: { ...state.deal, scored: true } };
}
