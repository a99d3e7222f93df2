// What a round pays under each rule.
import type { Rules } from './rules.ts';
import { type ByTeam, otherTeam, type Team } from './seats.ts';

export const MARKS = ['draw', 'ambaya', 'kapothi', 'failed-kapothi', 'forfeit'] as const;
export type Mark = (typeof MARKS)[number];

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

/** A cheat's opponents get an ordinary win, or what they won in play if that is more. */
export function forfeit(rules: Rules, callers: Team, cheats: Team, played: Payout | null): Payout {
  const winner = otherTeam(cheats);
  const won = played?.winner === winner ? played.tokens : 0;
  return { winner, tokens: Math.max(won, ordinaryWin(rules, callers, winner)), mark: 'forfeit' };
}

/** The bonus that waits for the next winner after one more draw. */
export function carryAfterDraw(rules: Rules, carry: number): number {
  return rules.drawsStack ? carry + rules.drawBonus : Math.max(carry, rules.drawBonus);
}
