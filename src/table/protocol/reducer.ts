import { isAlone } from '../../deal/dealing.ts';
import { isProven, pointOf } from '../../deal/seed.ts';
import { freshScore, matchWinner } from '../../rules/match.ts';
import { act, newRound } from '../../rules/round.ts';
import { bySeat, type Seat, seatAfter, SEATS } from '../../rules/seats.ts';
import type { Move } from './records.ts';
import type { MoveBody } from './schema.ts';
import {
  type Deal,
  entitled,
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
import { scoreRound } from './score-round.ts';

type Body<Kind> = Extract<MoveBody, { kind: Kind }>;

/** The state after a move, or null if its author may not make that move there. A room's first has no state before it. */
export function applyMove(state: TableState | null, move: Move): TableState | null {
  const after = apply(state, move);
  return after?.serial === move.round ? after : null;
}

export const serialFor = (state: TableState | null, { kind }: MoveBody): number =>
  state ? state.serial + Number(kind === 'start' && state.deal.scored) : 1;

export const coverPurpose = (dealId: string, to: string): string => `cover ${dealId} ${to}`;

function apply(state: TableState | null, move: Move): TableState | null {
  const { body, by } = move;
  const seat = state && seatOf(state.seats, by);
  if (state && seat === null) return null;
  if (body.kind === 'start') return start(state, move, body);
  if (!state || seat === null) return null;
  if (body.kind === 'stay') return state;
  if (body.kind === 'cover') return cover(state, by, body);

  const step = nextStep(state);
  const writers = entitled(state, step);
  if (!writers.includes(by)) return null;
  if (body.kind === 'score') return step.kind === 'score' ? score(state, body) : null;
  const change = advance(state, step, move, seat);
  if (!change) return null;
  const passedOver = writers.slice(0, writers.indexOf(by));
  const covered = unique([...state.covered, ...passedOver]).filter((person) => person !== by);
  return { ...state, covered, deal: { ...state.deal, ...change } };
}

function advance(state: TableState, step: Step, { body, by, hash }: Move, seat: Seat): Partial<Deal> | null {
  const { deal } = state;
  const plus = <T>(steps: readonly Written<T>[], value: T): Written<T>[] => [
    ...steps,
    { by, seat, hash, value },
  ];
  if (body.kind === 'protest') {
    return ['shuffle', 'shares', 'act'].includes(step.kind) ? { protest: { by, seat } } : null;
  }
  if (body.kind === 'key' && step.kind === 'key') return { keys: plus(deal.keys, body.key) };
  if (body.kind === 'shuffle' && step.kind === 'shuffle') return { decks: plus(deal.decks, body.deck) };
  if (body.kind === 'shares' && step.kind === 'shares') {
    const given = plus(deal.shares[step.half], body.shares);
    return { shares: step.half === 0 ? [given, []] : [deal.shares[0], given] };
  }
  if (body.kind === 'act' && step.kind === 'act') {
    const outcome = act(state.match.rules, deal.round, body.action);
    return outcome.ok ? { round: outcome.round, actions: plus(deal.actions, body.action) } : null;
  }
  if (body.kind === 'reveal' && step.kind === 'reveal') {
    const isTrue = pointOf(body.seed) === deal.keys[step.dealer]?.value.point;
    return isTrue ? { seeds: [...deal.seeds, body.seed] } : null;
  }
  return null;
}

function start(state: TableState | null, { by, hash }: Move, body: Body<'start'>): TableState | null {
  const { seats, guests } = body;
  const people = peopleIn(seats);
  const from = seatOf(seats, by);
  if (from === null || guests.includes(from) || unique(people).length < people.length) return null;
  const standing = standingFor(state, hash, body);
  if (!standing || matchWinner(standing.match) !== null) return null;

  const present = bySeat((seat) => (guests.includes(seat) ? null : seats[seat]));
  const dealers = SEATS.flatMap((steps) => present[seatAfter(from, steps)] ?? []);
  // Once cards have been seen, only someone's absence is a reason to deal again.
  if (state && !state.deal.scored && isSeen(state.deal)) {
    if (state.deal.keepers.every((_, dealer) => dealers.includes(ownerOf(state.deal, dealer)))) return null;
  }
  const dealing = {
    id: hash,
    dealers,
    holders: bySeat((seat) => dealers.indexOf(present[seat] ?? by)),
    guests: bySeat((seat) => (present[seat] ? null : seats[seat])),
  };
  return {
    ...standing,
    serial: serialFor(state, body),
    seats,
    members: unique([...(state?.members ?? []), ...people]),
    covered: peopleIn(dealing.guests),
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

/** A start sets up a match exactly when none is in play. */
function standingFor(state: TableState | null, hash: string, { setup }: Body<'start'>): Standing | null {
  if (state && matchWinner(state.match) === null) return setup ? null : state;
  if (!setup) return null;
  const { settings, from } = setup;
  const score = from ?? freshScore(state?.match.caller);
  return {
    matchId: hash,
    settings,
    match: { ...score, rules: settings.rules, target: settings.target },
    played: [],
  };
}

function cover(state: TableState, by: string, { dealer, to, proof }: Body<'cover'>): TableState | null {
  const { deal, seats } = state;
  const keepers = deal.keepers[dealer];
  const key = deal.keys[dealer];
  if (!keepers || !key || deal.scored || keepers.includes(to)) return null;
  // A revealed seed proves nothing, so no seat changes hands after the first is revealed.
  if (to !== by && (seats.includes(to) || deal.seeds.length > 0)) return null;
  if (!isProven(key.value.point, coverPurpose(deal.dealing.id, to), proof)) return null;
  if (to === by) {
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

function score(state: TableState, { falseStep, tokens }: Body<'score'>): TableState | null {
  if (falseStep !== null && isAlone(state.deal.dealing)) return null;
  const standing = scoreRound(state, falseStep);
  if (standing?.match.tokens.join() !== tokens.join()) return null;
  return { ...state, ...standing, lastScored: standing, deal: { ...state.deal, scored: true } };
}
