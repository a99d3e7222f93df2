// Compares two pairs of bots on duplicate deals: each deal is played twice with the cards swapped, so luck cancels.
import { type Card, PACK } from '../../rules/cards.ts';
import { freshScore, type Match, settle } from '../../rules/match.ts';
import {
  act,
  type Action,
  isAutomatic,
  isRedealt,
  newRound,
  nextTurn,
  type Round,
} from '../../rules/round.ts';
import type { Rules } from '../../rules/rules.ts';
import { legalActions, type SeatView, seatView } from '../../rules/seat-view.ts';
import { type BySeat, bySeat, otherTeam, type Seat, seatAfter, type Team } from '../../rules/seats.ts';
import { type Random, shuffled } from '../shared/random.ts';

export type Player = (view: SeatView) => Action | Promise<Action>;
export type Pair = readonly [Player, Player];

export function dealHands(random: Random): BySeat<readonly Card[]> {
  const pack = shuffled(PACK, random);
  return bySeat((seat) => pack.slice(seat * 8, seat * 8 + 8));
}

const firstRoundOf = (rules: Rules, caller: Seat): Match => ({ ...freshScore(caller), rules, target: 10 });

/** Plays the first round of a match to its end, or until `shouldStop`. Players are not asked to take automatic turns. */
export async function playRound(
  rules: Rules,
  caller: Seat,
  hands: BySeat<readonly Card[]>,
  players: BySeat<Player>,
  shouldStop: (round: Round) => boolean = () => false,
): Promise<Round> {
  const match = firstRoundOf(rules, caller);
  let round = newRound(caller);
  for (let turn = nextTurn(rules, round); turn && !shouldStop(round); turn = nextTurn(rules, round)) {
    const dealt = hands[turn.seat];
    const view = seatView(match, round, turn.seat, dealt);
    const action = isAutomatic(turn) ? legalActions(view)[0]! : await players[turn.seat](view);
    const outcome = act(rules, round, action, dealt);
    if (!outcome.ok) throw new Error(`Seat ${turn.seat}'s action was refused: ${outcome.reason}`);
    round = outcome.round;
  }
  return round;
}

/** What a team won in a finished round, less what it lost. */
export function netTokensOf(rules: Rules, round: Round, team: Team): number {
  const { tokens } = settle(firstRoundOf(rules, round.caller), round);
  return tokens[team] - tokens[otherTeam(team)];
}

/** Plays each deal twice, the pairs changing cards, and yields pair `a`'s net tokens a round on it. */
export async function* duplicate(
  rules: Rules,
  a: Pair,
  b: Pair,
  random: Random,
): AsyncGenerator<number, never> {
  for (let caller: Seat = 0; ; caller = seatAfter(caller)) {
    // The deal, and then any that replace it after a redeal. Both plays get the same ones.
    const deals: BySeat<readonly Card[]>[] = [];
    const netOfTeam0 = async (players: BySeat<Player>): Promise<number> => {
      for (let attempt = 0; ; attempt++) {
        const round = await playRound(rules, caller, (deals[attempt] ??= dealHands(random)), players);
        if (!isRedealt(round)) return netTokensOf(rules, round, 0);
      }
    };
    const first = await netOfTeam0([a[0], b[0], a[1], b[1]]);
    const second = await netOfTeam0([b[0], a[0], b[1], a[1]]);
    yield (first - second) / 2;
  }
}

/** The mean, and the half-width of its 95% confidence interval, which takes two results or more. */
export function estimate(results: readonly number[]): { mean: number; margin: number | null } {
  const { length } = results;
  const mean = results.reduce((sum, result) => sum + result, 0) / length;
  if (length < 2) return { mean, margin: null };
  const variance = results.reduce((sum, result) => sum + (result - mean) ** 2, 0) / (length - 1);
  // Student's t: exact for the shortest runs, and a close fit beyond them.
  const t = [12.71, 4.3, 3.18][length - 2] ?? 1.96 + 2.4 / (length - 1.95);
  return { mean, margin: t * Math.sqrt(variance / length) };
}
