// What a round pays under each rule.
import type { CourtKind } from './court.ts';
import type { Rules } from './rules.ts';
import { type ByTeam, otherTeam, type Team } from './seats.ts';

export const COURT_MARKS = ['half-court', 'failed-half-court', 'full-court', 'failed-full-court'] as const;
export const MARKS = ['draw', 'ambaya', 'kapothi', 'failed-kapothi', 'forfeit', ...COURT_MARKS] as const;
export type Mark = (typeof MARKS)[number];

/** What a court pays, to whichever team wins it. */
export const COURT_TOKENS = 3;

/** What a round pays, before any bonus from earlier draws. */
export interface Payout {
  readonly winner: Team | null;
  readonly tokens: number;
  readonly mark: Mark | null;
}

const ordinaryWin = (rules: Rules, callers: Team, winner: Team): number =>
  winner === callers ? rules.callersWin : rules.defendersWin;

/** `announcers` is the team that announced Kapothi, if one did. */
export function payout(rules: Rules, callers: Team, tricks: ByTeam<number>, announcers: Team | null): Payout {
  if (announcers !== null) {
    return tricks[announcers] === 8
      ? { winner: announcers, tokens: 3, mark: 'kapothi' }
      : { winner: otherTeam(announcers), tokens: 4, mark: 'failed-kapothi' };
  }
  if (tricks[0] === tricks[1]) return { winner: null, tokens: 0, mark: 'draw' };
  const winner = tricks[0] > tricks[1] ? 0 : 1;
  const tokens = ordinaryWin(rules, callers, winner);
  if (tricks[winner] === 8) {
    return { winner, tokens: rules.announcedKapothi ? tokens : rules.kapothi, mark: 'kapothi' };
  }
  return { winner, tokens, mark: winner !== callers && rules.ambaya ? 'ambaya' : null };
}

/** What a finished court pays. Its declarer is always a defender, and fails if the callers took a trick. */
export function courtPayout(kind: CourtKind, callers: Team, tricks: ByTeam<number>): Payout {
  return tricks[callers] > 0
    ? { winner: callers, tokens: COURT_TOKENS, mark: `failed-${kind}-court` }
    : { winner: otherTeam(callers), tokens: COURT_TOKENS, mark: `${kind}-court` };
}

/**
 * A cheat's opponents get an ordinary win, or what they won in play if that is more. Once a court is called they
 * get its tokens, or else cheating would be a cheap way out of a court that is being lost.
 */
export function forfeit(
  rules: Rules,
  callers: Team,
  cheats: Team,
  played: Payout | null,
  inCourt = false,
): Payout {
  const winner = otherTeam(cheats);
  const won = inCourt ? COURT_TOKENS : played?.winner === winner ? played.tokens : 0;
  return { winner, tokens: Math.max(won, ordinaryWin(rules, callers, winner)), mark: 'forfeit' };
}

/** The bonus that waits for the next winner after one more draw. */
export function carryAfterDraw(rules: Rules, carry: number): number {
  return rules.drawsStack ? carry + rules.drawBonus : Math.max(carry, rules.drawBonus);
}
