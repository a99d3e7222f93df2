import { otherTeam, teamOf } from '../../rules/seats.ts';
import type { TableView } from '../../table/api/view.ts';
import type { RoomSummary } from '../types.ts';

/** What Home says of a room, but for the time. */
export function summaryOf(name: string, shared: boolean, view: TableView): Omit<RoomSummary, 'playedAt'> {
  const { phase, seat, number, match, places } = view;
  const us = teamOf(seat ?? 0);
  // A lobby that holds a saved score is a game to be finished, like any other.
  const isUnstarted = phase === 'lobby' && number === 1 && match.tokens.every((tokens) => tokens === 0);
  return {
    name,
    shared,
    stage: isUnstarted ? 'lobby' : phase === 'over' ? 'over' : 'playing',
    round: number,
    tokens: [match.tokens[us], match.tokens[otherTeam(us)]],
    others: places.flatMap(({ person }, at) => (person && at !== seat ? person.name : [])),
  };
}
