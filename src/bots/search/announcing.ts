// Expert's decision whether to announce Kapothi.
import type { SeatView } from '../../rules/seat-view.ts';
import { teamOf } from '../../rules/seats.ts';
import { holdsTheRest } from '../shared/card-counting.ts';
import type { Random } from '../shared/random.ts';
import { policy } from './evaluator.ts';
import { Beliefs } from '../beliefs/beliefs.ts';
import { members, setOf } from '../bitboard/bits.ts';
import type { Deadline } from './budget.ts';
import { Position } from '../bitboard/position.ts';
import { stakesWith } from './stakes.ts';
import { playOut } from '../policy/styles.ts';

const DEALS = 300;

/** The chance of taking the last two tricks, assuming the better card if this seat leads. 0 if time ran out. */
function sweepChance(view: SeatView, random: Random, { hasEnoughDeals, expired }: Deadline): number {
  const history = Position.history(view.round);
  const beliefs = new Beliefs(view, history, policy, random, hasEnoughDeals);
  const world = new Position().copy(history.at(-1)!);
  const leads = world.turn === view.seat ? members(setOf(view.hand)) : [null];
  const sweeps = leads.map(() => 0);
  let deals = 0;
  for (; deals < DEALS && !expired(); deals++) {
    const styles = beliefs.drawDeal(world.hands);
    leads.forEach((lead, index) => {
      const trial = new Position().copy(world);
      if (lead !== null) trial.play(lead);
      if (playOut(trial, styles, policy, random).tricksOf(view.seat) === 8) sweeps[index]!++;
    });
  }
  return Math.max(...sweeps) / (deals + 1);
}

/** Whether announcing Kapothi is worth more than keeping quiet. */
export function announces(view: SeatView, random: Random, deadline: Deadline): boolean {
  if (holdsTheRest(view)) return true;
  const quiet = stakesWith(view, null);
  const announced = stakesWith(view, teamOf(view.seat));
  const chance = sweepChance(view, random, deadline);
  return chance * (announced[8]! - quiet[8]!) + (1 - chance) * (announced[7]! - quiet[7]!) > 0;
}
