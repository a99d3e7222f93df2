// How Expert names trump.
import { SUITS } from '../../rules/cards.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import table from '../generated/trump-table.json';
import { maxBy } from '../shared/max-by.ts';
import type { Random } from '../shared/random.ts';
import { firstFour, OUTCOMES } from './first-four.ts';
import { stakesOf } from './stakes.ts';

const TABLE: Record<string, string> = table;

/**
 * Looks the first four cards up in the trump table. An entry is either the one best choice, or several close
 * ones, each with the odds of every outcome in thousandths. Those are weighed here by the stakes in force.
 */
export function chooseTrump(view: SeatView, random: Random): Action {
  const { rules, seat, hand } = view;
  const { line, suits } = firstFour(hand);
  const stakes = stakesOf(view);
  const choices = TABLE[line]!.split(', ')
    .map((choice) => choice.split(' '))
    .filter(([name]) => name !== 'blind' || rules.blindTrump);
  const [name] = maxBy(choices, ([, ...odds]) =>
    odds.reduce((sum, share, outcome) => sum + Number(share) * stakes[OUTCOMES[outcome]![0]]!, 0),
  );
  const suit = suits[SUITS.findIndex((each) => each === name)];
  return suit ? { type: 'trump', seat, suit } : { type: 'blind', seat, index: Math.floor(random() * 4) };
}
