// A room's line on Home, stored apart from its document so that Home need not open any.
import { otherTeam, teamOf } from '../../rules/seats.ts';
import { readLocal } from '../../storage/local.ts';
import { keyOf, type PlayerSlot } from '../../storage/slots.ts';
import type { TableView } from '../../table/api/view.ts';

export interface RoomSummary {
  readonly name: string;
  /** False for a solo game that was never opened to the network. */
  readonly shared: boolean;
  /** Set if several people play it on this device. `others` then names them all. */
  readonly passAndPlay?: true;
  readonly stage: 'lobby' | 'playing' | 'over';
  readonly round: number;
  /** This player's team first. */
  readonly tokens: readonly [number, number];
  /** The names of the other people seated. */
  readonly others: readonly string[];
  /** When it was last played, in the milliseconds of `Date.now()`. */
  readonly playedAt: number;
}

export type RoomKind = 'solo' | 'shared' | 'pass-and-play';

export const readSummary = (slot: PlayerSlot): RoomSummary | null =>
  readLocal<RoomSummary>(keyOf('summary', slot));

export function summaryOf(name: string, kind: RoomKind, view: TableView): Omit<RoomSummary, 'playedAt'> {
  const { phase, seat, number, match, places } = view;
  const passAndPlay = kind === 'pass-and-play' || undefined;
  const us = teamOf(seat ?? 0);
  // A lobby that holds a score from a save counts as a game in play, so that it is never cleared.
  const isUnstarted = phase === 'lobby' && number === 1 && match.tokens.every((tokens) => tokens === 0);
  return {
    name,
    shared: kind === 'shared',
    passAndPlay,
    stage: isUnstarted ? 'lobby' : phase === 'over' ? 'over' : 'playing',
    round: number,
    tokens: [match.tokens[us], match.tokens[otherTeam(us)]],
    others: places.flatMap(({ person }, at) => (person && (passAndPlay || at !== seat) ? person.name : [])),
  };
}
