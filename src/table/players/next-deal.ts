// The `start` move that this device would write: who sits where, and who is left out of the shuffle.
import { SEATS } from '../../rules/seats.ts';
import { FORMAT } from '../protocol/formats.ts';
import type { StartBody } from '../protocol/schema.ts';
import { isMatchOver, type TableState } from '../protocol/state.ts';
import type { Absence } from './absence.ts';
import { nextSetup } from './next-setup.ts';
import { nextSeats } from './seating.ts';
import type { TableSnapshot } from './snapshot.ts';

/**
 * In mid-match, someone who has only just gone quiet is still dealt in, so that the table gives them its usual
 * countdown. `hasWaited` says that it has run out, or that a player has chosen to redeal.
 */
export function buildStartMove(snapshot: TableSnapshot, absence: Absence, hasWaited = false): StartBody {
  const { me, presence, seating, notes } = snapshot;
  const state = snapshot.head?.state ?? null;
  const isPresent = (person: string): boolean => presence.isPresent(person);
  let seats = nextSeats(seating, isPresent);
  // Nobody can deal themselves out. Their own seat moves by `cover`, once the deal has its keys.
  if (!seats.includes(me)) seats = nextSeats({ ...seating, claims: [] }, isPresent);

  const opensMatch = !state || isMatchOver(state);
  const isGuest = (person: string | null): boolean => {
    if (person === null || person === me) return false;
    const isAway = !presence.isPresentOrConnecting(person);
    if (opensMatch) return isAway || presence.formatOf(person) < FORMAT;
    if (!state.deal.scored && absence.isStalled(person, state.serial)) return true;
    const isMissing = state.covered.includes(person) ? !isPresent(person) : hasWaited && isAway;
    return isMissing && absence.mayPassOver(snapshot, state, person);
  };
  return {
    kind: 'start',
    seats,
    guests: SEATS.filter((seat) => isGuest(seats[seat])),
    setup: opensMatch ? nextSetup(state, seating, notes) : null,
  };
}

/** Whether a start would seat other people than the deal in hand, or deal in someone who has come back. */
export const changesLineup = (
  { seats, deal }: TableState,
  start: StartBody,
  isPresent: (person: string) => boolean,
): boolean =>
  SEATS.some((seat) => {
    const guest = deal.dealing.guests[seat];
    return (
      seats[seat] !== start.seats[seat] ||
      (guest !== null && isPresent(guest) && !start.guests.includes(seat))
    );
  });
