import type { Rules } from '../../rules/rules.ts';
import { bySeat, type BySeat, type Seat } from '../../rules/seats.ts';
import { sideName, sideOf } from '../kit/words.ts';

/** A name for each seat: the given one, or else South, West, North or East as `viewer` sees it. */
export const seatNames = (
  given: BySeat<string> | null,
  direction: Rules['direction'],
  viewer: Seat = 0,
): BySeat<string> => bySeat((seat) => given?.[seat] || sideName(sideOf(seat, viewer, direction)));
