// What players and teams are called, and where they sit, on this player's screen.
import { msg } from '@lit/localize';
import { bySeat, otherTeam, partnerOf, type Seat, type Team, teamOf } from '../../../rules/seats.ts';
import type { ConnectionState, Person, TableView } from '../../../table/api/view.ts';
import { type ScreenSide, sideOf } from '../../kit/words.ts';

/** Someone who is only watching sees the table as seat 0 does. */
export const ownTeam = (view: TableView): Team => teamOf(view.seat ?? 0);

export const sideAt = (view: TableView, seat: Seat): ScreenSide =>
  sideOf(seat, view.seat ?? 0, view.settings.rules.direction);

/** The CSS class that gives a team its colour. */
export const teamClass = (view: TableView, team: Team): string => (team === ownTeam(view) ? 'us' : 'them');

/** Whether this is pass and play, in which several people are on this device. */
export const sharesDevice = ({ places }: TableView): boolean =>
  places.filter(({ person }) => person?.link === 'self').length > 1;

/** Whether to say "you" of a seat. In pass and play the whole family reads the screen, so everyone goes by name. */
export const isYou = (view: TableView, seat: Seat): boolean => seat === view.seat && !sharesDevice(view);

export const membersOf = (view: TableView, team: Team): [string, string] => [
  nameAt(view, team),
  nameAt(view, partnerOf(team)),
];

/** Short names for this player's team, then the other. In pass and play they are the partners' initials. */
export function teamNames(view: TableView): [string, string] {
  const initials = (team: Team): string =>
    membersOf(view, team)
      .map(([initial]) => initial)
      .join(' & ');
  if (sharesDevice(view)) return [initials(ownTeam(view)), initials(otherTeam(ownTeam(view)))];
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

/** Bots are named after snacks, which keeps them apart from the animals that stand for people without a name. */
const botName = (seat: Seat): string =>
  ([msg('Kottu'), msg('Dodol'), msg('Vadai'), msg('Laddu')] as const)[seat];

/** Drops a final "(2)", so that someone who types "Nimal (2)" cannot pass for the second Nimal. */
const withoutNumber = (name: string): string => name.replace(/(.) ?\(\d+\)$/, '$1');

/** Names that differ only in capitals, spaces or invisible characters count as the same. */
const comparable = (name: string): string =>
  withoutNumber(name.normalize('NFKC').replace(/[\s\p{DI}]/gu, '')).toLowerCase();

/**
 * The name to show for everyone in the view, by a person's id, or `~` and a bot's seat. Those who share a name are numbered:
 * "Nimal (1)", "Nimal (2)". The seated come first, in the order of their ids, so that every screen numbers them
 * alike and neither a change of seats nor a visitor changes their numbers.
 */
function numberNamesakes({ places, watchers, moves, chat }: TableView): ReadonlyMap<string, string> {
  const seated = bySeat((seat): [string, string] => {
    const { person } = places[seat];
    return person ? [person.id, person.name || defaultName(seat)] : [`~${seat}`, botName(seat)];
  });
  const visitors = [...watchers, ...moves.map(({ to }) => to), ...chat.map(({ from }) => from)];
  const others = visitors
    .filter(({ id }) => !seated.some(([seatedId]) => seatedId === id))
    .map(({ id, name }): [string, string] => [id, name || defaultName(null)]);
  const names = new Map([...[...seated].sort(), ...others.sort()]);
  const keys = [...names.values()].map(comparable);
  [...names].forEach(([id, name], index) => {
    const namesakes = keys.flatMap((key, at) => (key === keys[index] ? at : []));
    if (namesakes.length > 1) names.set(id, `${withoutNumber(name)} (${namesakes.indexOf(index) + 1})`);
  });
  return names;
}

let latest: { view: TableView; guest: string; names: ReadonlyMap<string, string> } | undefined;

/** Every line of the chat asks, so this is worked out again only when the view or the language changes. */
function distinctNames(view: TableView): ReadonlyMap<string, string> {
  const guest = defaultName(null);
  if (latest?.view !== view || latest.guest !== guest) latest = { view, guest, names: numberNamesakes(view) };
  return latest.names;
}

export const nameOf = (view: TableView, { id, name }: Person): string =>
  distinctNames(view).get(id) ?? (name || defaultName(null));

export function nameAt(view: TableView, seat: Seat): string {
  return distinctNames(view).get(view.places[seat].person?.id ?? `~${seat}`) ?? '';
}

/** The name of someone whom a notice or a result mentions, and who may have left that seat since. */
export const nameOfMentioned = (view: TableView, { name, seat }: { name: string; seat: Seat }): string =>
  view.places[seat].person?.name === name ? nameAt(view, seat) : name || defaultName(seat);

/** Like `nameAt`, but "You" for this player. Not for use in a sentence, whose verb would have to change too. */
export const labelAt = (view: TableView, seat: Seat): string =>
  isYou(view, seat) ? msg('You') : nameAt(view, seat);

const connectionName = (link: ConnectionState): string =>
  ({
    self: msg('You'),
    direct: msg('direct', { desc: 'How a player is connected' }),
    relayed: msg('relayed', { desc: 'How a player is connected' }),
    connecting: msg('connecting'),
    away: msg('away'),
    outdated: msg('must reload', { desc: 'This player’s page is too old for the table' }),
  })[link];

/** How the person in a seat is connected. Empty for a bot, and in pass and play. */
export function connectionAt(view: TableView, seat: Seat): string {
  const { person } = view.places[seat];
  return person && !sharesDevice(view) ? connectionName(person.link) : '';
}

/** Whether this player, who is watching now, gets a seat in the next round. */
export const dealtInNext = (view: TableView): boolean =>
  view.places.some(({ next }) => next?.link === 'self');

export const peoplePresent = (view: TableView): number =>
  view.places.filter(({ person }) => person && ['self', 'direct', 'relayed'].includes(person.link)).length;
