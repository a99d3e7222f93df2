// Which buttons a player is shown. Intents obey the same lists, so no button is shown that cannot work.
import type { Seat } from '../../rules/seats.ts';
import type { Phase, SeatOffer, TableOffer } from '../api/view.ts';
import { succession } from '../players/host.ts';
import { savedScoreNote } from '../players/next-setup.ts';
import type { HoldUp } from '../players/pending-step.ts';
import { hasQuorum, mayArrange, tableShare } from '../players/quorum.ts';
import { isBarred, nextSeats } from '../players/seating.ts';
import { otherPlayers, othersPresent, players, type TableSnapshot } from '../players/snapshot.ts';
import { isMatchOver } from '../protocol/state.ts';

const namesOf = <Name extends string>(offers: Partial<Record<Name, boolean>>): Name[] =>
  (Object.keys(offers) as Name[]).filter((name) => offers[name]);

/** Whether this player has no seat, and has asked for one. */
export const isAsking = ({ me, seating: { lobby, claims, queue } }: TableSnapshot): boolean =>
  lobby?.waiting.includes(me) === true ||
  claims.some(({ to }) => to === me) ||
  queue.some(({ by }) => by === me);

export function tableOffers(
  snapshot: TableSnapshot,
  phase: Phase,
  wait: HoldUp | null,
  mayJoin: boolean,
): TableOffer[] {
  const { me, notes, presence, reached, seating, mustUpdate } = snapshot;
  const state = snapshot.head?.state ?? null;
  const isPlayer = players(snapshot).includes(me);
  const isOver = state !== null && isMatchOver(state);
  const arranges = isPlayer && mayArrange(snapshot) && !mustUpdate;
  // The next match is started by a player of the last, if need be on a newcomer's word.
  const hasStarter =
    !state || players(snapshot).some((person) => state.seats.includes(person) && presence.isPresent(person));
  const start = phase === 'lobby' && arranges && hasStarter;
  const mayRematch = arranges && (seating.lobby !== null || tableShare(snapshot) !== 'minority');
  const rematch = phase === 'over' && (!isOver || mayRematch);

  const isAlone = othersPresent(snapshot).length === 0;
  const isTooFew = isPlayer ? tableShare(snapshot) === 'minority' : isAlone && reached;
  const isStuck = isOver ? !start && !rematch && (isPlayer || isAlone) : state !== null && isTooFew;
  const isAnyoneConnecting =
    presence.waking || players(snapshot).some((person) => presence.connectionOf(person) === 'connecting');
  return namesOf<TableOffer>({
    start,
    configure: arranges,
    rematch,
    lobby: phase === 'over' && isOver && (seating.lobby !== null || arranges),
    'discard-score': arranges && savedScoreNote(state, seating, notes) !== null,
    'carry-on':
      isPlayer &&
      wait !== null &&
      ['countdown', 'waiting', 'ask'].includes(wait.stage) &&
      tableShare(snapshot) !== 'minority',
    join: mayJoin,
    'new-room': wait?.stage === 'too-few' || mustUpdate || (isStuck && !isAnyoneConnecting),
    leave: (isPlayer && otherPlayers(snapshot).length > 0) || isAsking(snapshot),
  });
}

export function seatOffers(snapshot: TableSnapshot, seat: Seat): SeatOffer[] {
  const { me, presence, seating } = snapshot;
  const owner = seating.seats[seat];
  if (snapshot.mustUpdate) return [];
  if (owner === null || seating.gone.includes(owner)) return maySit(snapshot, seat) ? ['sit'] : [];
  if (owner === me) return [];

  const state = snapshot.head?.state;
  const isPlayer = players(snapshot).includes(me);
  const isHost = succession(snapshot)[0] === me;
  const [isPresent, isAway] = [presence.isPresent(owner), !presence.isPresentOrConnecting(owner)];
  const isMajority = tableShare(snapshot) === 'majority';
  const hasClaimed = seating.claims.some(({ from, to }) => from === owner && to === me);
  const claim = !seating.seats.includes(me) && !hasClaimed && othersPresent(snapshot).length > 0;
  if (seating.lobby) {
    const arranges = mayArrange(snapshot);
    return namesOf<SeatOffer>({
      swap: isPlayer && arranges && (isPresent || isMajority),
      free: isAway && arranges && (isPlayer || isAsking(snapshot)),
      remove: isHost && isPresent && hasQuorum(snapshot),
      claim,
    });
  }
  const decides = isHost && hasQuorum(snapshot);
  return namesOf<SeatOffer>({
    free: decides && isAway && (isMajority || state?.covered.includes(owner) === true),
    remove: decides && isPresent,
    claim,
  });
}

function maySit(snapshot: TableSnapshot, seat: Seat): boolean {
  const { me, head, notes, presence, seating } = snapshot;
  if (seating.lobby || !head) return mayArrange(snapshot) || othersPresent(snapshot).length > 0;
  if (players(snapshot).includes(me) || isBarred(me, head.state, notes)) return false;
  // Someone who has left gets their own seat back, and no other, for as long as the round lasts.
  if (seating.seats.includes(me)) return seating.seats[seat] === me;
  const next = nextSeats(seating, (person) => presence.isPresent(person));
  return next[seat] === null && !next.includes(me);
}
