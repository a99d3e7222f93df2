import { bySeat, type Seat } from '../../rules/seats.ts';
import { cleanChat } from '../api/clean-text.ts';
import { isReading, type TableSnapshot, succession } from '../players/snapshot.ts';
import { nextSeats } from '../players/seating.ts';
import { seatOf } from '../protocol/state.ts';
import type { ChatLine, Person, SeatInfo, TableView } from '../api/view.ts';

const CHAT_SHOWN = 100;

/** The part of the view that is about who is at the table. */
export function buildPlayers(
  scene: TableSnapshot,
): Pick<TableView, 'seat' | 'host' | 'places' | 'watchers' | 'asking' | 'moves' | 'chat'> {
  const { me, notes, presence, seating } = scene;
  const { seats, gone, claims, queue } = seating;
  const state = scene.head?.state;
  const person = (id: string): Person => ({ id, name: notes.nameOf(id), link: presence.linkOf(id) });
  const placeOf = (id: string | undefined): Seat | null =>
    id === undefined || gone.includes(id) ? null : seatOf(seats, id);
  const next = nextSeats(seating, (id) => presence.isPresent(id));
  const seat = placeOf(me);

  const place = (at: Seat): SeatInfo => {
    const id = seats[at] !== null && placeOf(seats[at]) !== null ? seats[at] : null;
    const keepers =
      (state?.deal.scored ? undefined : state?.deal.keepers[state.deal.dealing.holders[at]]) ?? [];
    const keeper = keepers.findLast((other) => other !== seats[at]);
    return {
      person: id === null ? null : person(id),
      covered: id !== null && state?.covered.includes(id) === true && !presence.isPresent(id),
      heldBy: keeper === undefined ? null : seatOf(seats, keeper),
      reading: id !== null && state !== undefined && isReading(state, notes, id),
      offers: id === null ? ['sit'] : seat === null ? ['claim'] : [],
      next: next[at] !== null && next[at] !== seats[at] ? person(next[at]) : null,
    };
  };
  return {
    seat,
    host: placeOf(succession(scene)[0]),
    places: bySeat(place),
    watchers: [me, ...presence.others()].filter((id) => placeOf(id) === null).map(person),
    asking: claims.some(({ to }) => to === me) ? 'move' : queue.some(({ by }) => by === me) ? 'seat' : null,
    moves: claims.flatMap(({ from, to, approvers, approved }) => {
      const claimed = seatOf(seats, from);
      if (approved || claimed === null || !presence.isPresentOrConnecting(to)) return [];
      return { seat: claimed, to: person(to), mayApprove: seat !== null && !approvers.includes(me) };
    }),
    chat: notes
      .of('chat')
      .slice(-CHAT_SHOWN)
      .map((note): ChatLine => ({
        id: note.hash,
        from: person(note.by),
        seat: placeOf(note.by),
        text: textOf(note.body),
      })),
  };
}

// Counting characters is slow, and the view is made several times a second.
const cleaned = new WeakMap<object, string>();
function textOf(body: { readonly text: string }): string {
  if (!cleaned.has(body)) cleaned.set(body, cleanChat(body.text));
  return cleaned.get(body) ?? '';
}
