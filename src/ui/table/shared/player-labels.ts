// What players and teams are called, and where they sit, on this player's screen.
import { msg } from '@lit/localize';
import { type Seat, type Team, teamOf } from '../../../rules/seats.ts';
import type { ConnectionState, TableView } from '../../../table/api/view.ts';
import { type ScreenSide, sideName, sideOf } from '../../kit/words.ts';

/** Someone who is only watching sees the table as seat 0 does. */
export const ownTeam = (view: TableView): Team => teamOf(view.seat ?? 0);

export const sideAt = (view: TableView, seat: Seat): ScreenSide =>
  sideOf(seat, view.seat ?? 0, view.settings.rules.direction);

/** The CSS class that gives a team its colour. */
export const teamClass = (view: TableView, team: Team): string => (team === ownTeam(view) ? 'us' : 'them');

/** This player's team, then the other. */
export function teamNames(view: TableView): [string, string] {
  return view.seat === null
    ? [msg('N–S', { desc: 'Short for North and South' }), msg('E–W', { desc: 'Short for East and West' })]
    : [msg('Us'), msg('Them')];
}

/** Reorders a pair of numbers that is in team order, so that this player's team comes first. */
export const oursFirst = (view: TableView, [a, b]: readonly [number, number]): [number, number] =>
  ownTeam(view) === 0 ? [a, b] : [b, a];

/** The name of a person who has not chosen one. It depends on the seat, so every screen shows the same. */
export const defaultName = (seat: Seat | null): string =>
  seat === null
    ? msg('Guest')
    : ([msg('Peacock'), msg('Leopard'), msg('Elephant'), msg('Turtle')] as const)[seat];

/** A bot is named for where it sits on this screen. */
export function nameAt(view: TableView, seat: Seat): string {
  const { person } = view.places[seat];
  return person ? person.name || defaultName(seat) : sideName(sideAt(view, seat));
}

/** Like `nameAt`, but "You" for this player. Not for use in a sentence, whose verb would have to change too. */
export const labelAt = (view: TableView, seat: Seat): string =>
  seat === view.seat ? msg('You') : nameAt(view, seat);

export const connectionName = (link: ConnectionState): string =>
  ({
    self: msg('You'),
    direct: msg('direct', { desc: 'How a player is connected' }),
    relayed: msg('relayed', { desc: 'How a player is connected' }),
    connecting: msg('connecting'),
    away: msg('away'),
  })[link];

/** Whether this player, who is watching now, gets a seat in the next round. */
export const dealtInNext = (view: TableView): boolean =>
  view.places.some(({ next }) => next?.link === 'self');

export const peoplePresent = (view: TableView): number =>
  view.places.filter(({ person }) => person && person.link !== 'away' && person.link !== 'connecting').length;
