import * as v from 'valibot';
import { type Level, LEVELS } from '../bots/levels.ts';
import { matchWinner } from '../rules/match.ts';
import { RULE_CHOICES } from '../rules/rules.ts';
import { bySeat, SEATS, teamOf } from '../rules/seats.ts';
import type { TableView } from '../table/api/view.ts';
import { rotateResult, rotateScore, rotateSeat, rotateSeats, rotateRound } from './format/rotate-seats.ts';
import { replayCode } from './replay-link.ts';
import * as shape from './format/schema.ts';

export const MAX_MATCHES = 200;

/** Whom a match was played with: bots of one level, or at least one other person. */
export type Opponents = Level | 'friends';
export const OPPONENTS = [...LEVELS, 'friends'] as const;

const { count } = shape;
const tallyShape = v.object({
  matches: count,
  matchesWon: count,
  rounds: count,
  roundsWon: count,
  calls: count,
  callsWon: count,
  kapothis: count,
});

const matchShape = v.object({
  id: v.string(),
  player: v.string(),
  playedAt: v.pipe(count, v.maxValue(8.64e15)),
  company: v.picklist(OPPONENTS),
  names: shape.names,
  direction: v.picklist(RULE_CHOICES.direction),
  target: count,
  tokens: shape.pair,
  /** Whether the player still had a seat in the last round. */
  seated: v.boolean(),
  rounds: v.array(
    v.object({ ...shape.result, seat: v.nullable(shape.seat), replay: v.nullable(v.string()) }),
  ),
});

const recordShape = v.object({
  /** Newest first. */
  matches: v.array(matchShape),
  /** What the matches that no longer fit in the list added up to. */
  earlier: v.record(v.picklist(OPPONENTS), tallyShape),
});

export type HistoryTotals = v.InferOutput<typeof tallyShape>;
/** Turned so that the player is seat 0. A round's `seat` is null if it was imported or only watched. */
export type PastMatch = v.InferOutput<typeof matchShape>;
export type MatchHistory = v.InferOutput<typeof recordShape>;

export const EMPTY_HISTORY: MatchHistory = { matches: [], earlier: {} };
const NO_TALLY: HistoryTotals = {
  matches: 0,
  matchesWon: 0,
  rounds: 0,
  roundsWon: 0,
  calls: 0,
  callsWon: 0,
  kapothis: 0,
};

export function parseMatchHistory(stored: unknown): MatchHistory | null {
  const parsed = v.safeParse(recordShape, stored);
  return parsed.success ? parsed.output : null;
}

/** The record with this table's match brought up to date. The same record if that changes nothing. */
export function withMatch(record: MatchHistory, id: string, view: TableView, now: number): MatchHistory {
  const known = record.matches.find((match) => match.id === id);
  const match = pastMatch(id, view, known);
  // A second tab that joined as another player does not speak for the first.
  if (!match || (known && known.player !== match.player)) return record;
  if (known && JSON.stringify(known) === JSON.stringify(match)) return record;

  const matches = [{ ...match, playedAt: now }, ...record.matches.filter((other) => other !== known)];
  const earlier = { ...record.earlier };
  for (const old of matches.splice(MAX_MATCHES)) {
    earlier[old.company] = sum([earlier[old.company] ?? NO_TALLY, tallyOf(old)]);
  }
  return { matches, earlier };
}

function pastMatch(id: string, view: TableView, known: PastMatch | undefined): PastMatch | null {
  const south = view.history.findLast((round) => round.seat !== null)?.seat ?? null;
  if (south === null) return null;
  const seated = view.history.at(-1)?.seat === south;
  const person = (view.seat === null ? null : view.places[view.seat].person) ?? null;
  const withFriends = SEATS.some((seat) => seat !== view.seat && view.places[seat].person);
  const names = rotateSeats(
    bySeat((seat) => view.places[seat].person?.name ?? ''),
    south,
  );
  return {
    id,
    player: person?.id ?? known?.player ?? '',
    playedAt: known?.playedAt ?? 0,
    // Friends who leave before the end were still played with.
    company: withFriends || known?.company === 'friends' ? 'friends' : view.settings.level,
    names: bySeat((seat) => names[seat] || (known?.names[seat] ?? '')),
    direction: view.match.rules.direction,
    target: view.match.target,
    tokens: rotateScore(view.match, south).tokens,
    seated,
    rounds: view.history.map(({ result, open, seat }) => {
      const { number, caller, trump, tricks, gained, tokens, mark } = rotateResult(result, south);
      const own = seat === null ? null : rotateSeat(seat, south);
      const replay = open && replayCode({ open: rotateRound(open, south), seat: own ?? 0 });
      return { number, caller, trump, tricks, gained, tokens, mark, seat: own, replay };
    }),
  };
}

export type Ending = 'won' | 'lost' | 'unfinished';

export function endingOf(match: PastMatch): Ending {
  const winner = matchWinner(match);
  if (winner === null || !match.seated) return 'unfinished';
  return winner === 0 ? 'won' : 'lost';
}

function tallyOf(match: PastMatch): HistoryTotals {
  const ending = endingOf(match);
  const rounds = match.rounds.flatMap(({ seat, caller, gained, mark }) =>
    seat === null ? [] : { won: gained[teamOf(seat)] > 0, called: caller === seat, mark },
  );
  const won = rounds.filter((round) => round.won);
  return {
    matches: Number(ending !== 'unfinished'),
    matchesWon: Number(ending === 'won'),
    rounds: rounds.length,
    roundsWon: won.length,
    calls: rounds.filter((round) => round.called).length,
    callsWon: won.filter((round) => round.called).length,
    kapothis: won.filter((round) => round.mark === 'kapothi').length,
  };
}

function sum(tallies: readonly HistoryTotals[]): HistoryTotals {
  const total = { ...NO_TALLY };
  for (const key of Object.keys(total) as (keyof HistoryTotals)[]) {
    for (const tally of tallies) total[key] += tally[key];
  }
  return total;
}

/** All that the player has done in the given company, in listed matches and earlier ones. */
export function tally(record: MatchHistory, companies: readonly Opponents[] = OPPONENTS): HistoryTotals {
  return sum([
    ...companies.map((company) => record.earlier[company] ?? NO_TALLY),
    ...record.matches.filter((match) => companies.includes(match.company)).map(tallyOf),
  ]);
}
