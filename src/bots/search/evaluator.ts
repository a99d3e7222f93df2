// Estimates what each card is worth, by playing out and solving likely deals.
import type { SeatView } from '../../rules/seat-view.ts';
import weights from '../generated/policy-weights.json';
import type { Random } from '../shared/random.ts';
import { Beliefs } from '../beliefs/beliefs.ts';
import type { Deadline } from './budget.ts';
import type { Choices } from '../policy/choices.ts';
import { Policy } from '../policy/policy.ts';
import { Position } from '../bitboard/position.ts';
import { Solver } from '../solver/solver.ts';
import type { Stakes } from './stakes.ts';
import { playOut } from '../policy/styles.ts';
import { unpackWeights } from '../policy/weights.ts';

/**
 * A sample plays several likely deals out, each seat seeing only its own cards, and solves one exactly.
 * Playing out knows that real players must guess; solving finds the lines that the policy misses.
 */
const PLAYED_DEALS = 4;
const SOLVED_SHARE = 0.3;

export const policy = new Policy(unpackWeights(weights));
export const solver = new Solver();

/** What the round is worth to `seat` after best play with all hands open. It solves only for trick counts that change that. */
export function solvedWorth(position: Position, seat: number, stakes: Stakes): number {
  if (!solver.reaches(position, seat, 4)) {
    return stakes[stakes[0]! < stakes[1]! && !solver.reaches(position, seat, 1) ? 0 : 1]!;
  }
  let worth = stakes[4]!;
  for (let tricks = 5; tricks <= 8; tricks++) {
    if (stakes[tricks]! <= worth) continue;
    if (!solver.reaches(position, seat, tricks)) break;
    worth = stakes[tricks]!;
  }
  return worth;
}

/** Values the choices of the seat on turn, one sample at a time. */
export class Evaluator {
  private readonly beliefs: Beliefs;
  private readonly world: Position;
  private readonly trial = new Position();

  constructor(
    view: SeatView,
    private readonly choices: Choices,
    private readonly random: Random,
    private readonly deadline: Deadline,
  ) {
    this.beliefs = new Beliefs(view, choices.history, policy, random, deadline.hasEnoughDeals);
    this.world = new Position().copy(choices.position);
  }

  /** Each option's worth in one more sample, or null if time ran out first. */
  sample(stakes: Stakes, trickWorth: number): number[] | null {
    const { world, trial, beliefs, random, deadline } = this;
    const { cards } = this.choices;
    const seat = world.turn;
    const played = cards.map(() => 0);
    for (let deal = 0; deal < PLAYED_DEALS; deal++) {
      if (deadline.expired()) return null;
      const styles = beliefs.drawDeal(world.hands);
      cards.forEach((card, option) => {
        const tricks = playOut(trial.copy(world).play(card), styles, policy, random).tricksOf(seat);
        played[option]! += ((1 - SOLVED_SHARE) * stakes[tricks]! + trickWorth * tricks) / PLAYED_DEALS;
      });
    }
    return solver.until(deadline.expired, () =>
      cards.map(
        (card, option) =>
          played[option]! + SOLVED_SHARE * solvedWorth(trial.copy(world).play(card), seat, stakes),
      ),
    );
  }
}
