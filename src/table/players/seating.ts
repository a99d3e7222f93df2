// What the notes say about seats: who has left, who wants one, and whose is moving. The next deal settles it.
import { bySeat, SEATS } from '../../rules/seats.ts';
import type { NoteStore } from '../log/note-store.ts';
import type { Note } from '../protocol/records.ts';
import { peopleIn, type Seats, type TableState, unique } from '../protocol/state.ts';
import { type Lobby, lobbyOf } from './lobby.ts';

/** A request to move the seat of `from` to the device of `to`. */
export interface Claim {
  readonly from: string;
  readonly to: string;
  readonly approvers: readonly string[];
  readonly approved: boolean;
}

export interface Seating {
  /** The seats of the lobby if one is open, or else of the latest round. */
  readonly seats: Seats;
  readonly lobby: Lobby | null;
  /** Seated people who have left for good or been removed. */
  readonly gone: readonly string[];
  readonly claims: readonly Claim[];
  /** Requests for a bot's seat, earliest first. */
  readonly queue: readonly Note<'sit'>[];
}

/** Seats with no lobby, and no request about them. */
export const fixedSeating = (seats: Seats): Seating => ({
  seats,
  lobby: null,
  gone: [],
  claims: [],
  queue: [],
});

export function seatingOf(
  state: TableState | null,
  notes: NoteStore,
  isPresent: (person: string) => boolean,
): Seating {
  const lobby = lobbyOf(state, notes, isPresent);
  if (state && !lobby) return matchSeating(state, notes);
  const claims = [...(lobby?.claims ?? [])].map(([to, from]) => ({
    from,
    to,
    approvers: [],
    approved: false,
  }));
  return { ...fixedSeating(lobby?.seats ?? bySeat(() => null)), lobby, claims };
}

function matchSeating(state: TableState, notes: NoteStore): Seating {
  const { seats } = state;
  const people = peopleIn(seats);
  const requests = notes.of('sit').filter((note) => notes.latest('sit', note.by) === note);
  const approvalsNeeded = Math.max(1, Math.min(2, people.length - 1));

  const claims = requests.flatMap(({ by: to, at, body: { claim: from } }): Claim[] => {
    if (from === null || !people.includes(from) || people.includes(to) || notes.askedAt(from) > at) return [];
    const given = notes
      .of('approve')
      .filter((note) => note.body.from === from && note.body.to === to && note.at > at);
    const approvers = unique(given.map(({ by }) => by)).filter((by) => people.includes(by));
    return [
      { from, to, approvers, approved: approvers.includes(from) || approvers.length >= approvalsNeeded },
    ];
  });
  const hasLeft = (person: string): boolean => notes.latest('sit', person)?.body.seat === null;
  return {
    seats,
    lobby: null,
    gone: people.filter((person) => hasLeft(person) || isRemoved(person, people, state, notes)),
    claims,
    queue: requests.filter(
      ({ by, body }) => !body.claim && !people.includes(by) && wantsSeat(by, state, notes),
    ),
  };
}

/** Whether a person's latest request for a seat stands: they have not left, been removed or moved to another device. */
export function wantsSeat(person: string, state: TableState, notes: NoteStore): boolean {
  const request = notes.latest('sit', person);
  if (!request || request.body.seat === null || isRemoved(person, state.members, state, notes)) return false;
  return !notes
    .of('sit')
    .some(({ by, at, body }) => body.claim === person && at >= request.at && state.members.includes(by));
}

/** Whether a person was removed while present, which keeps them out for the rest of the match. */
export const isBarred = (person: string, { matchId, members }: TableState, notes: NoteStore): boolean =>
  notes
    .of('remove')
    .some(({ by, body }) => body.who === person && body.barredFrom === matchId && members.includes(by));

function isRemoved(
  person: string,
  removers: readonly string[],
  state: TableState,
  notes: NoteStore,
): boolean {
  return notes.of('remove').some(({ by, at, body: { who, barredFrom } }) => {
    const stillHolds = at > notes.askedAt(person) || barredFrom === state.matchId;
    return who === person && removers.includes(by) && stillHolds;
  });
}

/** The seats of the next deal: moves made, leavers gone, and bots' seats given to those here who ask. */
export function nextSeats(
  { seats, gone, claims, queue }: Seating,
  isPresent: (person: string) => boolean,
): Seats {
  const next = seats.map((owner) => {
    const person = claims.find(({ from, approved }) => approved && from === owner)?.to ?? owner;
    return person !== null && gone.includes(person) ? null : person;
  });
  for (const { by, body } of queue) {
    const seat = [body.seat ?? 0, ...SEATS].find((wanted) => next[wanted] === null);
    if (seat !== undefined && isPresent(by)) next[seat] = by;
  }
  return bySeat((seat) => next[seat] ?? null);
}

/** Works the seating out again only when something that it depends on has changed. */
export class SeatingCache {
  private last: { readonly key: string; readonly seating: Seating } | null = null;

  get(state: TableState | null, notes: NoteStore, isPresent: (person: string) => boolean): Seating {
    const freedPresent = notes.of('free').map(({ body }) => isPresent(body.who));
    const { seats, matchId, members, match } = state ?? {};
    const key = [
      seats,
      matchId,
      members?.length,
      match?.number,
      match?.tokens,
      notes.version,
      freedPresent,
    ].join();
    if (this.last?.key !== key) this.last = { key, seating: seatingOf(state, notes, isPresent) };
    return this.last.seating;
  }
}
