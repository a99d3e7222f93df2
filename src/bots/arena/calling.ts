// Compares a pair that calls courts with the same pair never calling, on duplicate deals.
// A deal's two plays differ only in whether its defenders may call. If they would not, the plays are
// the same move for move and the deal scores exactly 0, so only deals with a call are played out.
import type { CourtKind } from '../../rules/court.ts';
import type { Round } from '../../rules/round.ts';
import type { Rules } from '../../rules/rules.ts';
import { bySeat, type Seat, teamOf } from '../../rules/seats.ts';
import type { Level } from '../levels.ts';
import type { Budget } from '../search/budget.ts';
import { seededRandom } from '../shared/random.ts';
import { builtIn } from './built-in.ts';
import { dealHands, estimate, netTokensOf, type Player, playRound } from './duplicate.ts';

export interface CallingGain {
  readonly deals: number;
  /** The calling pair's net tokens a round, and the half-width of its 95% confidence interval. */
  readonly mean: number;
  readonly margin: number | null;
  /** For each kind of court: how many were called and made, and the net tokens that they gained over passing. */
  readonly courts: Record<CourtKind, { called: number; made: number; gained: number }>;
}

const isPassedOut = ({ trump, offer, court }: Round): boolean => trump !== null && !offer && !court;

export async function gainFromCalling(
  level: Level,
  rules: Rules,
  deals: number,
  seed: number,
  budget: Budget,
): Promise<CallingGain> {
  const random = seededRandom(seed);
  const courts = { half: { called: 0, made: 0, gained: 0 }, full: { called: 0, made: 0, gained: 0 } };
  const results: number[] = [];
  for (let deal = 0; deal < deals; deal++) {
    const hands = dealHands(random);
    const caller = (deal % 4) as Seat;
    const botSeed = Math.floor(random() * 2 ** 32);
    // Every move starts from the same seed, so that thinking about a call changes no later move.
    const calling: Player = (view) => builtIn(level, seededRandom(botSeed), budget)(view);
    const passing: Player = (view) => {
      const kind = view.round.offer?.kind;
      return kind && kind !== 'redeal' ? { type: 'pass', seat: view.seat, kind } : calling(view);
    };
    const called = await playRound(
      rules,
      caller,
      hands,
      bySeat(() => calling),
      isPassedOut,
    );
    if (!called.court) {
      results.push(0);
      continue;
    }
    const passed = await playRound(
      rules,
      caller,
      hands,
      bySeat(() => passing),
    );
    const team = teamOf(called.court.seat);
    const won = netTokensOf(rules, called, team);
    const gained = won - netTokensOf(rules, passed, team);
    const total = courts[called.court.kind];
    total.called++;
    total.made += Number(won > 0);
    total.gained += gained;
    results.push(gained / 2);
  }
  return { deals, ...estimate(results), courts };
}
