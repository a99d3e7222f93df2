import { matchWinner } from '../../rules/match.ts';
import { bySeat, SEATS } from '../../rules/seats.ts';
import { inOrder, type NoteStore } from '../log/note-store.ts';
import type { Note } from '../protocol/records.ts';
import type { Setup } from '../protocol/schema.ts';
import { peopleIn, type Seats, type TableState, unique } from '../protocol/state.ts';

export interface Claim {
  readonly from: string;
  readonly to: string;
  readonly approvers: readonly string[];
  readonly approved: boolean;
}

/** What the notes say about seats. A round's first move settles it. */
export interface Seating {
  /** The seats of the round in play, or of the lobby. */
  readonly seats: Seats;
  /** Seated people who have left for good or been removed. */
  readonly gone: readonly string[];
  /** Requests to move a seat to another device. */
  readonly claims: readonly Claim[];
  /** Requests for a bot's seat, earliest first. */
  readonly queue: readonly Note<'sit'>[];
}

export function seatingOf(state: TableState | null, notes: NoteStore): Seating {
  const wishes = notes.of('sit').filter((note) => notes.latest('sit', note.by) === note);
  const seats = state?.seats ?? lobbySeats(notes);
  const people = peopleIn(seats);
  const askedAt = (person: string): number => notes.latest('sit', person)?.at ?? 0;

  const claimsAmong = (voters: readonly string[]): Claim[] =>
    wishes.flatMap(({ by: to, at, body: { claim: from } }) => {
      if (from === null || askedAt(from) > at) return [];
      const given = notes
        .of('approve')
        .filter((note) => note.body.from === from && note.body.to === to && note.at > at);
      const approvers = unique(given.map(({ by }) => by)).filter((by) => voters.includes(by) && by !== to);
      const needed = Math.max(1, Math.min(2, people.length - 1));
      return [{ from, to, approvers, approved: approvers.includes(from) || approvers.length >= needed }];
    });
  const isRemoved = (person: string, removers: readonly string[]): boolean =>
    notes.of('remove').some(({ by, at, body: { who, barredFrom } }) => {
      const holds = at > askedAt(person) || (barredFrom !== null && barredFrom === state?.matchId);
      return who === person && removers.includes(by) && holds;
    });

  const claims = claimsAmong(people).filter(({ from, to }) => people.includes(from) && !people.includes(to));
  if (!state)
    return {
      seats: moved(seats, claims),
      gone: [],
      claims: claims.filter((claim) => !claim.approved),
      queue: [],
    };
  const movedAway = (person: string): boolean =>
    wishes.some(
      ({ by, at, body }) => body.claim === person && at >= askedAt(person) && state.members.includes(by),
    );
  return {
    seats,
    gone: people.filter(
      (person) => notes.latest('sit', person)?.body.seat === null || isRemoved(person, people),
    ),
    claims,
    queue: wishes.filter(
      ({ by, body }) =>
        body.seat !== null &&
        !body.claim &&
        !people.includes(by) &&
        !isRemoved(by, state.members) &&
        !movedAway(by),
    ),
  };
}

/** Replays the lobby: newcomers take the seat they want or any free one, and seated people may swap. */
function lobbySeats(notes: NoteStore): Seats {
  const seats: (string | null)[] = [null, null, null, null];
  let waiting: string[] = [];
  const free = (person: string): void => {
    waiting = waiting.filter((other) => other !== person);
    if (seats.includes(person)) seats[seats.indexOf(person)] = waiting.shift() ?? null;
  };
  for (const { by, body } of [...notes.of('sit'), ...notes.of('remove')].sort(inOrder)) {
    const has = seats.indexOf(by);
    if (body.kind === 'remove') {
      if (has >= 0 || waiting.includes(by)) free(body.who);
    } else if (body.seat === null || body.claim) free(by);
    else if (has >= 0) [seats[has], seats[body.seat]] = [seats[body.seat] ?? null, by];
    else {
      const seat = seats[body.seat] ? seats.indexOf(null) : body.seat;
      if (seat >= 0) seats[seat] = by;
      else if (!waiting.includes(by)) waiting.push(by);
    }
  }
  return bySeat((seat) => seats[seat] ?? null);
}

const moved = (seats: Seats, claims: readonly Claim[]): Seats =>
  claims.reduce(
    (now, { from, to, approved }) => bySeat((seat) => (approved && now[seat] === from ? to : now[seat])),
    seats,
  );

/** The seats of the next deal: moves made, leavers gone, and bots' seats given to those here who ask. */
export function nextSeats(
  { seats, gone, claims, queue }: Seating,
  isHere: (person: string) => boolean,
): Seats {
  const next = moved(seats, claims).map((person) =>
    person !== null && gone.includes(person) ? null : person,
  );
  for (const { by, body } of queue) {
    const seat = [body.seat ?? 0, ...SEATS].find((wanted) => next[wanted] === null);
    if (seat !== undefined && isHere(by)) next[seat] = by;
  }
  return bySeat((seat) => next[seat] ?? null);
}

/** How the next match is to be played: the latest word of anyone seated, or else like the last. */
export function nextSetup(state: TableState | null, seats: Seats, notes: NoteStore): Setup | null {
  const setup = notes.of('setup').findLast(({ by }) => (state?.members ?? seats).includes(by))?.body.setup;
  if (state) return { settings: (setup ?? state).settings, from: null };
  if (!setup) return null;
  // A saved score cannot open a match that it has already won.
  const isOver = setup.from && matchWinner({ ...setup.from, target: setup.settings.target }) !== null;
  return isOver ? { ...setup, from: null } : setup;
}
