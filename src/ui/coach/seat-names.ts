import type { Rules } from '../../rules/rules.ts';
import { bySeat, type BySeat, type Seat } from '../../rules/seats.ts';
import { sideName, sideOf } from '../kit/words.ts';

/** A seat without a name goes by its point of the compass, as seen by `viewer`. */
export const namesOr = (
  given: BySeat<string> | null,
  direction: Rules['direction'],
  viewer: Seat = 0,
): BySeat<string> => bySeat((seat) => given?.[seat] || sideName(sideOf(seat, viewer, direction)));
