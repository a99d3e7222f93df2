// Turns numbers of tricks into tokens, which are what Expert plays for.
import type { Rules } from '../../rules/rules.ts';
import { payout } from '../../rules/scoring.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { byTeam, otherTeam, type Team, teamOf } from '../../rules/seats.ts';

/** What a round is worth to one team, for each number of tricks that it might take, 0 to 8. */
export type Stakes = readonly number[];

/** The extra worth, in tokens, of a win that ends the match. */
const MATCH_POINT = 1;
/** Roughly the share of eight-trick wins that a team foresees in time to announce them. */
const ANNOUNCED_SHARE = 0.75;

export function netTokens(rules: Rules, team: Team, callers: Team, announcers: Team | null): Stakes {
  return Array.from({ length: 9 }, (_, ours) => {
    const tricks = byTeam((each) => (each === team ? ours : 8 - ours));
    const { winner, tokens } = payout(rules, callers, tricks, announcers);
    return winner === null || winner === team ? tokens : -tokens;
  });
}

/** What `net` tokens are worth to the seat's team at this score: with the waiting bonus, and none beyond the target. */
export function worthAtScore(view: SeatView, net: number): number {
  if (net === 0) return 0;
  const team = teamOf(view.seat);
  const needed = Math.max(1, view.target - view.tokens[net > 0 ? team : otherTeam(team)]);
  const won = Math.abs(net) + view.carry;
  return Math.sign(net) * (won < needed ? won : needed + MATCH_POINT);
}

/** The seat's stakes at this score, if `announcers` have announced Kapothi. */
export const stakesWith = (view: SeatView, announcers: Team | null): Stakes =>
  netTokens(view.rules, teamOf(view.seat), teamOf(view.round.caller), announcers).map((net) =>
    worthAtScore(view, net),
  );

/** The seat's stakes as the round stands, allowing for a Kapothi that may yet be announced. */
export function stakesOf(view: SeatView): Stakes {
  const { announcer, declined, plays } = view.round;
  const stakes = stakesWith(view, announcer === null ? null : teamOf(announcer));
  const open = view.rules.announcedKapothi && announcer === null && declined.length < 2 && plays.length <= 24;
  if (!open) return stakes;
  const team = teamOf(view.seat);
  return stakes.map((quiet, tricks) => {
    if (tricks % 8 !== 0) return quiet;
    const announced = stakesWith(view, tricks === 8 ? team : otherTeam(team))[tricks]!;
    return quiet + (announced - quiet) * ANNOUNCED_SHARE;
  });
}
