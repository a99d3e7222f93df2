// The part of the view that is about who is at the table.
import { bySeat, type Seat } from '../../rules/seats.ts';
import { cleanChat } from '../api/clean-text.ts';
import {
  CHAT_SHOWN,
  type ChatLine,
  type Person,
  type SeatInfo,
  type SeatOffer,
  type TableView,
} from '../api/view.ts';
import { succession } from '../players/host.ts';
import { mayArrange } from '../players/quorum.ts';
import { isReading } from '../players/result-reading.ts';
import { nextSeats } from '../players/seating.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import { seatOf } from '../protocol/state.ts';

export type PlayersView = Pick<
  TableView,
  'seat' | 'host' | 'places' | 'watchers' | 'asking' | 'moves' | 'chat'
>;

export function buildPlayers(snapshot: TableSnapshot, offersFor: (seat: Seat) => SeatOffer[]): PlayersView {
  const { me, notes, presence, seating } = snapshot;
  const { seats, lobby, gone, claims, queue } = seating;
  const state = snapshot.head?.state;
  const person = (id: string): Person => ({ id, name: notes.nameOf(id), link: presence.connectionOf(id) });
  const seatOfPlayer = (id: string | undefined): Seat | null =>
    id === undefined || gone.includes(id) ? null : seatOf(seats, id);
  const next = nextSeats(seating, (id) => presence.isPresent(id));
  const mySeat = seatOfPlayer(me);

  const place = (seat: Seat): SeatInfo => {
    const owner = seats[seat];
    const id = owner !== null && !gone.includes(owner) ? owner : null;
    const keepers = state && !state.deal.scored ? state.deal.keepers[state.deal.dealing.holders[seat]] : [];
    const keeper = keepers?.findLast((other) => other !== owner);
    return {
      person: id === null ? null : person(id),
      covered: id !== null && !lobby && state?.covered.includes(id) === true && !presence.isPresent(id),
      heldBy: keeper === undefined ? null : seatOf(seats, keeper),
      reading: id !== null && !lobby && state !== undefined && isReading(state, notes, id),
      next: next[seat] !== null && next[seat] !== owner ? person(next[seat]) : null,
      offers: offersFor(seat),
    };
  };
  const watchers = [me, ...presence.inTouch()].filter(
    (id) => presence.isPresent(id) && seatOfPlayer(id) === null,
  );
  return {
    seat: mySeat,
    host: seatOfPlayer(succession(snapshot)[0]),
    places: bySeat(place),
    watchers: watchers.map(person),
    asking: claims.some(({ to }) => to === me) ? 'move' : queue.some(({ by }) => by === me) ? 'seat' : null,
    moves: claims.flatMap(({ from, to, approvers, approved }) => {
      const seat = seatOf(seats, from);
      if (approved || seat === null || !presence.isPresentOrConnecting(to)) return [];
      // In a lobby one approval is enough, so it must not come from someone who is cut off.
      const hasSay = mySeat !== null && (!lobby || from === me || mayArrange(snapshot));
      return { seat, to: person(to), mayApprove: hasSay && !approvers.includes(me) };
    }),
    chat: notes
      .of('chat')
      .slice(-CHAT_SHOWN)
      .map(({ hash, by, body }): ChatLine => ({
        id: hash,
        from: person(by),
        seat: seatOfPlayer(by),
        text: textOf(body),
      })),
  };
}

// Counting characters is slow, and the view is made several times a second.
const cleaned = new WeakMap<object, string>();
function textOf(body: { readonly text: string }): string {
  if (!cleaned.has(body)) cleaned.set(body, cleanChat(body.text));
  return cleaned.get(body) ?? '';
}
