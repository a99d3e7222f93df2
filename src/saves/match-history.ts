// The player's past matches and totals, which the page shows as "Your record". Its field names are a stored format.
import * as v from 'valibot';
import { type Level, LEVELS } from '../bots/levels.ts';
import { hasCourts, matchWinner } from '../rules/match.ts';
import { RULE_CHOICES } from '../rules/rules.ts';
import { bySeat, SEATS, teamOf } from '../rules/seats.ts';
import { roundResultSchema, seatSchema } from '../table/api/score-schema.ts';
import type { TableView } from '../table/api/view.ts';
import { rotateResult, rotateScore, rotateSeat, rotateSeats, rotateRound } from './format/rotate-seats.ts';
import { replayCode } from './replay-link.ts';
import * as shape from './format/schema.ts';

export const MAX_MATCHES = 200;

/** Whom a match was played with: bots of one level, or at least one other person. */
export type Opponents = Level | 'friends';
export const OPPONENTS = [...LEVELS, 'friends'] as const;

const { count } = shape;
const totalsSchema = v.object({
  matches: count,
  matchesWon: count,
  rounds: count,
  roundsWon: count,
  /** Rounds in which the player was the caller, including any in which a court then replaced their trump. */
  calls: count,
  callsWon: count,
  kapothis: count,
});

const matchSchema = v.object({
  id: v.string(),
  player: v.string(),
  playedAt: v.pipe(count, v.maxValue(8.64e15)),
  /** Whom the match was played with. */
  company: v.picklist(OPPONENTS),
  names: shape.names,
  direction: v.picklist(RULE_CHOICES.direction),
  target: count,
  tokens: shape.pair,
  /** Whether the player still had a seat in the last round. */
  seated: v.boolean(),
  rounds: v.array(
    v.object({ ...roundResultSchema.entries, seat: v.nullable(seatSchema), replay: v.nullable(v.string()) }),
  ),
});

const historySchema = v.object({
  /** Newest first. */
  matches: v.array(matchSchema),
  /** What the matches that no longer fit in the list added up to. */
  earlier: v.record(v.picklist(OPPONENTS), totalsSchema),
});

export type HistoryTotals = v.InferOutput<typeof totalsSchema>;
/** Seats are renumbered so that the player is seat 0. A round's `seat` is null if it was imported or only watched. */
export type PastMatch = v.InferOutput<typeof matchSchema>;
export type MatchHistory = v.InferOutput<typeof historySchema>;

export const EMPTY_HISTORY: MatchHistory = { matches: [], earlier: {} };
const NO_TOTALS: HistoryTotals = {
  matches: 0,
  matchesWon: 0,
  rounds: 0,
  roundsWon: 0,
  calls: 0,
  callsWon: 0,
  kapothis: 0,
};

export function parseMatchHistory(stored: unknown): MatchHistory | null {
  const parsed = v.safeParse(historySchema, stored);
  return parsed.success ? parsed.output : null;
}

/** Version 2 adds the marks of courts, which a version-1 page would take for damage. */
export const versionOfHistory = ({ matches }: MatchHistory): 1 | 2 =>
  matches.some(({ rounds }) => hasCourts(rounds)) ? 2 : 1;

/** The history with this table's match brought up to date. The same history if that changes nothing. */
export function withMatch(history: MatchHistory, id: string, view: TableView, now: number): MatchHistory {
  const known = history.matches.find((match) => match.id === id);
  const match = pastMatch(id, view, known);
  // A second tab that joined as another player must not overwrite the first player's entry.
  if (!match || (known && known.player !== match.player)) return history;
  if (known && JSON.stringify(known) === JSON.stringify(match)) return history;

  const matches = [{ ...match, playedAt: now }, ...history.matches.filter((other) => other !== known)];
  const earlier = { ...history.earlier };
  for (const old of matches.splice(MAX_MATCHES)) {
    earlier[old.company] = sum([earlier[old.company] ?? NO_TOTALS, totalsOf(old)]);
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
    // The match still counts as one with friends if they leave before its end.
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

function totalsOf(match: PastMatch): HistoryTotals {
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

function sum(parts: readonly HistoryTotals[]): HistoryTotals {
  const total = { ...NO_TOTALS };
  for (const key of Object.keys(total) as (keyof HistoryTotals)[]) {
    for (const part of parts) total[key] += part[key];
  }
  return total;
}

/** The player's totals with the given opponents, over the listed matches and the earlier ones. */
export function tally(history: MatchHistory, opponents: readonly Opponents[] = OPPONENTS): HistoryTotals {
  return sum([
    ...opponents.map((company) => history.earlier[company] ?? NO_TOTALS),
    ...history.matches.filter((match) => opponents.includes(match.company)).map(totalsOf),
  ]);
}
