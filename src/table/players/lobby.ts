// Who sits where in a lobby. Every device replays the same notes in the same order, and so finds the same seats.
import { bySeat, type Seat } from '../../rules/seats.ts';
import { inOrder, type NoteStore } from '../log/note-store.ts';
import type { Note } from '../protocol/records.ts';
import { isMatchOver, lastDealId, peopleIn, type Seats, type TableState } from '../protocol/state.ts';

export interface Lobby {
  /** The time stamp from which notes count. 0 for the room's first lobby. */
  readonly openedAt: number;
  readonly seats: Seats;
  /** Those who found every seat taken, earliest first. */
  readonly waiting: readonly string[];
  /** For each person who says that a seat is theirs from another device, that seat's owner. */
  readonly claims: ReadonlyMap<string, string>;
  /** Everyone who has had a seat in this lobby. */
  readonly everSeated: ReadonlySet<string>;
}

/** The lobby before a room's first match or after a finished one. Null in a match, or until someone opens it. */
export function lobbyOf(
  state: TableState | null,
  notes: NoteStore,
  isPresent: (person: string) => boolean,
): Lobby | null {
  const opening = state && isMatchOver(state) ? openingOf(state, notes) : undefined;
  if (state && !opening) return null;
  const hasLeft = (person: string): boolean => notes.latest('sit', person)?.body.seat === null;
  const lobby = new LobbyReplay(
    opening?.at ?? 0,
    bySeat((seat) => {
      const person = opening?.body.seats[seat] ?? null;
      return person === null || hasLeft(person) || opening?.body.seats.indexOf(person) !== seat
        ? null
        : person;
    }),
  );
  const frees = notes.of('free').filter((note) => !isPresent(note.body.who) && !isAnswered(note, notes));
  const all = [...notes.of('sit'), ...notes.of('approve'), ...notes.of('remove'), ...frees];
  for (const note of all.filter(({ at }) => at > lobby.openedAt).sort(inOrder)) lobby.apply(note);
  return lobby;
}

/** Whether the owner of a freed seat has shown up since. */
export const isAnswered = ({ at, body }: Note<'free'>, notes: NoteStore): boolean =>
  (notes.latest('here', body.who)?.at ?? 0) > at;

const openingOf = (state: TableState, notes: NoteStore): Note<'lobby'> | undefined =>
  notes.of('lobby').find(({ by, body }) => body.deal === lastDealId(state) && state.seats.includes(by));

class LobbyReplay implements Lobby {
  waiting: string[] = [];
  readonly claims = new Map<string, string>();
  readonly everSeated: Set<string>;

  constructor(
    readonly openedAt: number,
    public seats: Seats,
  ) {
    this.everSeated = new Set(peopleIn(seats));
  }

  apply({ by, format, body }: Note<'sit'> | Note<'approve'> | Note<'remove'> | Note<'free'>): void {
    const isSeated = this.seats.includes(by);
    const wantsSeat = this.waiting.includes(by) || this.claims.has(by);
    if (body.kind === 'approve') {
      if (isSeated && this.claims.get(body.to) === body.from) this.vacate(body.from, body.to);
    } else if (body.kind !== 'sit') {
      const isOpenToWatchers = body.kind === 'free' || format === 1;
      if (isSeated || (wantsSeat && isOpenToWatchers)) this.vacate(body.who);
    } else if (body.seat === null || body.claim !== null) {
      this.vacate(by);
      if (body.claim !== null && this.seats.includes(body.claim)) this.claims.set(by, body.claim);
    } else if (isSeated) {
      // In format 1, a seated person swaps with whoever has the seat, seen or not.
      const owner = this.seats[body.seat];
      if (owner === null || owner === body.swap || format === 1) this.swap(by, body.seat);
    } else {
      const seat = this.seats[body.seat] === null ? body.seat : this.seats.indexOf(null);
      if (seat >= 0) this.put(seat, by);
      else if (!this.waiting.includes(by)) this.waiting.push(by);
      this.claims.delete(by);
    }
  }

  /** Takes a person out of the lobby. Their seat goes to whoever claims it, or else to whoever has waited longest. */
  private vacate(person: string, claimant?: string): void {
    this.stopWaiting(person);
    const seat = this.seats.indexOf(person);
    if (seat < 0) return;
    const claimants = [...this.claims].filter(([, owner]) => owner === person).map(([to]) => to);
    for (const to of claimants) this.claims.delete(to);
    this.put(seat, claimant ?? claimants[0] ?? this.waiting[0] ?? null);
  }

  private swap(person: string, seat: Seat): void {
    const [from, owner] = [this.seats.indexOf(person), this.seats[seat]];
    this.put(from, owner);
    this.put(seat, person);
  }

  private put(seat: number, person: string | null): void {
    this.seats = bySeat((each) => (each === seat ? person : this.seats[each]));
    if (person === null) return;
    this.everSeated.add(person);
    this.stopWaiting(person);
  }

  private stopWaiting(person: string): void {
    this.waiting = this.waiting.filter((other) => other !== person);
    this.claims.delete(person);
  }
}
