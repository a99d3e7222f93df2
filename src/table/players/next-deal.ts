import { matchWinner } from '../../rules/match.ts';
import { SEATS } from '../../rules/seats.ts';
import { DEFAULT_SETTINGS } from '../api/settings.ts';
import type { MoveBody } from '../protocol/schema.ts';
import type { TableState } from '../protocol/state.ts';
import { nextSeats, nextSetup } from './seating.ts';
import type { TableSnapshot } from './snapshot.ts';

export type Start = Extract<MoveBody, { kind: 'start' }>;

/**
 * The start that this device would write now. Someone who has only just gone quiet is still dealt in, so that
 * the table gives them its usual countdown; `withoutAbsent` is for when that has run out, or a player says go.
 */
export function buildStartMove(
  scene: TableSnapshot,
  stalled: ReadonlyMap<string, number>,
  withoutAbsent: boolean,
): Start {
  const { me, presence, seating, notes } = scene;
  const state = scene.head?.state ?? null;
  const isPresent = (person: string): boolean => presence.isPresent(person);
  let seats = nextSeats(seating, isPresent);
  // Nobody can deal themselves out. Their own seat moves by `cover`, once the deal has its keys.
  if (!seats.includes(me)) seats = nextSeats({ ...seating, claims: [] }, isPresent);

  const isGuest = (person: string | null): boolean => {
    if (person === null || person === me) return false;
    if (state && !state.deal.scored && stalled.get(person) === state.serial) return true;
    return state?.covered.includes(person)
      ? !isPresent(person)
      : withoutAbsent && !presence.isPresentOrConnecting(person);
  };
  const needsSetup = !state || matchWinner(state.match) !== null;
  return {
    kind: 'start',
    seats,
    guests: SEATS.filter((seat) => isGuest(seats[seat])),
    setup: needsSetup ? (nextSetup(state, seats, notes) ?? { settings: DEFAULT_SETTINGS, from: null }) : null,
  };
}

/** Whether a start would seat other people than the deal in hand, or deal in someone who has come back. */
export const changesLineup = ({ seats, deal }: TableState, start: Start): boolean =>
  SEATS.some(
    (seat) =>
      seats[seat] !== start.seats[seat] ||
      (deal.dealing.guests[seat] !== null && !start.guests.includes(seat)),
  );
