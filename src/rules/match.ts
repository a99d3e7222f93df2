// The score of a match, and how a finished round changes it.
import type { Suit } from './cards.ts';
import { isRedealt, nextTurn, type Round } from './round.ts';
import type { Rules } from './rules.ts';
import { carryAfterDraw, COURT_MARKS, courtPayout, forfeit, type Mark, payout } from './scoring.ts';
import { byTeam, type ByTeam, type Seat, seatAfter, type Team, teamOf } from './seats.ts';
import { tricksWon } from './tricks.ts';

/** One row of the score sheet. */
export interface RoundResult {
  readonly number: number;
  readonly caller: Seat;
  /** The declarer's in a court. Null when the round was forfeited before trump was named. */
  readonly trump: Suit | null;
  readonly tricks: ByTeam<number>;
  /** Tokens won in this round, any bonus included, and the totals after it. */
  readonly gained: ByTeam<number>;
  readonly tokens: ByTeam<number>;
  readonly mark: Mark | null;
}

/** Where a match stands between rounds. */
export interface Score {
  /** The number and the caller of the round to play next. */
  readonly number: number;
  readonly caller: Seat;
  readonly tokens: ByTeam<number>;
  /** The bonus waiting for the next winner. */
  readonly carry: number;
  /** May have gaps in a match that began from a save file. */
  readonly results: readonly RoundResult[];
}

export interface Match extends Score {
  readonly rules: Rules;
  readonly target: number;
}

export const freshScore = (caller: Seat = 0): Score => ({
  number: 1,
  caller,
  tokens: [0, 0],
  carry: 0,
  results: [],
});

export const hasCourts = (results: readonly RoundResult[]): boolean =>
  results.some(({ mark }) => COURT_MARKS.some((courtMark) => courtMark === mark));

export function matchWinner({ tokens, target }: Pick<Match, 'tokens' | 'target'>): Team | null {
  if (Math.max(...tokens) < target) return null;
  return tokens[0] > tokens[1] ? 0 : 1;
}

/**
 * The match after `round`. If `cheats` names a team, that team forfeits the round, which then need not be finished.
 * An honest redeal leaves the match as it was, with no new row.
 */
export function settle(match: Match, round: Round, cheats: Team | null = null): Match {
  if (isRedealt(round) && cheats === null) return match;
  const { rules } = match;
  const { court } = round;
  const callers = teamOf(round.caller);
  const tricks = tricksWon(round);
  const announcers = round.announcer === null ? null : teamOf(round.announcer);
  const isPlayedOut = nextTurn(rules, round) === null && !isRedealt(round);
  const earned = court
    ? courtPayout(court.kind, callers, tricks)
    : payout(rules, callers, tricks, announcers);
  const played = isPlayedOut ? earned : null;
  const paid = cheats === null ? played : forfeit(rules, callers, cheats, played, court !== undefined);
  if (!paid) throw new Error('An unfinished round has no score');

  const gained = byTeam((team) => (team === paid.winner ? paid.tokens + match.carry : 0));
  const tokens = byTeam((team) => match.tokens[team] + gained[team]);
  const { caller, trump } = round;
  return {
    ...match,
    number: match.number + 1,
    caller: seatAfter(caller),
    tokens,
    carry: paid.winner === null ? carryAfterDraw(rules, match.carry) : 0,
    results: [
      ...match.results,
      { number: match.number, caller, trump, tricks, gained, tokens, mark: paid.mark },
    ],
  };
}
