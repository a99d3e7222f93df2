// Turns what this device knows into what its player is shown.
import type { Notice, TableView } from '../api/view.ts';
import { nextSetup } from '../players/next-setup.ts';
import { type PendingStep, waitOf } from '../players/pending-step.ts';
import { fixedSeating } from '../players/seating.ts';
import { otherPlayers, players, type TableSnapshot } from '../players/snapshot.ts';
import { seatOf } from '../protocol/state.ts';
import { buildMatch, type HandSources } from './build-match.ts';
import { buildPlayers } from './build-players.ts';
import { seatOffers, tableOffers } from './offers.ts';

export interface ViewSources extends HandSources {
  readonly pending: PendingStep | null;
  readonly notices: readonly Notice[];
  /** The room's other players are in another game. */
  readonly mayJoin: boolean;
}

export function buildView(
  snapshot: TableSnapshot,
  { pending, jobs, early, notices, mayJoin }: ViewSources,
): TableView {
  const { me, head, notes, presence, seating, relayUp, mustUpdate, catchingUp } = snapshot;
  const state = head?.state ?? null;
  const next = nextSetup(state, seating, notes);
  const match = buildMatch(snapshot, pending, next, { jobs, early });
  // A visitor asks for a seat as soon as they have reached the room.
  const unreached = !head && !mustUpdate && !notes.latest('sit', me);

  // The end of a match is shown with the seats in which it was played, even if the others have changed places since.
  const haveMovedOn = match.phase === 'over' && (seating.lobby !== null || match.matchId !== state?.matchId);
  const oldSeats = haveMovedOn ? state?.lastScored?.played.at(-1)?.seats : undefined;
  const people = oldSeats
    ? buildPlayers({ ...snapshot, seating: fixedSeating(oldSeats) }, () => [])
    : buildPlayers(snapshot, (seat) => (unreached ? [] : seatOffers(snapshot, seat)));

  const wait = oldSeats ? null : waitOf(pending);
  const waitSeat = wait && seatOf(seating.seats, wait.who);
  const others = otherPlayers(snapshot);
  const hearsNobody =
    presence.inTouch().length === 0 && !others.some((person) => presence.isPresentOrConnecting(person));
  return {
    ...people,
    ...match,
    players: players(snapshot),
    nextSettings: next.settings,
    notices,
    unreached,
    mustUpdate,
    catchingUp,
    cutOff: others.length > 0 && !relayUp && hearsNobody,
    offers: tableOffers(snapshot, match.phase, wait, mayJoin),
    wait: wait && waitSeat !== null ? { seat: waitSeat, stage: wait.stage, countdown: wait.countdown } : null,
  };
}
