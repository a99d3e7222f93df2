// Saves and the match history always show their player as South, in seat 0.
import type { RoundResult, Score } from '../../rules/match.ts';
import type { OpenRound } from '../../rules/replay.ts';
import type { Rules } from '../../rules/rules.ts';
import { bySeat, type BySeat, type ByTeam, type Seat, seatAfter, teamOf } from '../../rules/seats.ts';

export type CompassPoint = 'South' | 'West' | 'North' | 'East';

/** Each seat's point of the compass, with seat 0 at South. */
export const compass = ({ direction }: Pick<Rules, 'direction'>): BySeat<CompassPoint> =>
  direction === 'clockwise' ? ['South', 'West', 'North', 'East'] : ['South', 'East', 'North', 'West'];

// Each function below renumbers the seats so that the seat `south` becomes seat 0.

export const rotateSeat = (seat: Seat, south: Seat): Seat => seatAfter(seat, 4 - south);

export const rotateSeats = <T>(values: BySeat<T>, south: Seat): BySeat<T> =>
  bySeat((seat) => values[seatAfter(seat, south)]);

const rotateTeams = <T>(values: ByTeam<T>, south: Seat): ByTeam<T> =>
  teamOf(south) === 0 ? values : [values[1], values[0]];

export const rotateResult = (result: RoundResult, south: Seat): RoundResult => ({
  ...result,
  caller: rotateSeat(result.caller, south),
  tricks: rotateTeams(result.tricks, south),
  gained: rotateTeams(result.gained, south),
  tokens: rotateTeams(result.tokens, south),
});

export const rotateScore = ({ number, caller, tokens, carry, results }: Score, south: Seat): Score => ({
  number,
  caller: rotateSeat(caller, south),
  tokens: rotateTeams(tokens, south),
  carry,
  results: results.map((result) => rotateResult(result, south)),
});

export const rotateRound = ({ rules, caller, hands, actions }: OpenRound, south: Seat): OpenRound => ({
  rules,
  caller: rotateSeat(caller, south),
  hands: rotateSeats(hands, south),
  actions: actions.map((action) => ({ ...action, seat: rotateSeat(action.seat, south) })),
});
