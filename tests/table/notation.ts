// A short way to write moves, notes and who is present, for the tests of the protocol's pure parts.
// People are single letters, and seats are written as `AB-C`, with a dash for a bot.
import { pointOf, prove, seedFor } from '../../src/deal/seed.ts';
import { DEFAULT_SETTINGS } from '../../src/table/api/settings.ts';
import { NoteStore } from '../../src/table/log/note-store.ts';
import { seatingOf } from '../../src/table/players/seating.ts';
import { applyMove, coverPurpose, serialFor } from '../../src/table/protocol/reducer.ts';

export const seatsFrom = (text) => [...text].map((letter) => (letter === '-' ? null : letter));
export const seatsText = (seats) => seats.map((person) => person ?? '-').join('');
const seedOf = (person) => seedFor(new TextEncoder().encode(person), 'deal');
const parts = (text) => text.split(/,\s*/).filter(Boolean);

/** What follows a move's author and kind. In a start, a small letter is a guest. */
const MOVES = {
  start: (_state, _by, seats) => ({
    seats: seatsFrom(seats.toUpperCase()),
    guests: [0, 1, 2, 3].filter((seat) => /[a-z]/.test(seats[seat])),
    setup: null,
  }),
  match: (...args) => ({
    ...MOVES.start(...args),
    kind: 'start',
    setup: { settings: DEFAULT_SETTINGS, from: null },
  }),
  key: (_state, by) => ({ key: { point: pointOf(seedOf(by)), proof: '', slope: '', boxes: [] } }),
  shuffle: () => ({ deck: '' }),
  shares: () => ({ shares: ['', '', '', ''] }),
  trump: (_state, _by, seat) => ({ kind: 'act', action: { type: 'trump', seat: Number(seat), suit: 'S' } }),
  card: (_state, _by, seat, card) => ({ kind: 'act', action: { type: 'card', seat: Number(seat), card } }),
  reveal: (_state, by, owner = by) => ({ seed: seedOf(owner) }),
  score: (_state, _by, tokens) => ({ falseStep: null, tokens: tokens.split('-').map(Number) }),
  /** `B cover A` proves A's seed for B. `B cover A E` moves A's seat to E. A last word names another seed to prove. */
  cover: ({ deal: { dealing } }, by, owner, to = by, proved = owner) => ({
    dealer: dealing.dealers.indexOf(owner),
    to,
    proof: prove(seedOf(proved), coverPurpose(dealing.id, to)),
  }),
};

export function moveFrom(state, text, fields = {}) {
  const [by, kind, ...words] = text.split(' ');
  const body = { kind, ...MOVES[kind]?.(state, by, ...words) };
  return {
    by,
    body,
    format: 2,
    round: serialFor(state, body),
    hash: `${state?.deal.dealing.id ?? ''}/${text}`,
    ...fields,
  };
}

/** The state after these moves. Throws if one is refused. */
export const stateAfter = (moves, before = null) =>
  parts(moves).reduce((state, text) => {
    const after = applyMove(state, moveFrom(state, text));
    if (typeof after === 'string') throw new Error(`${text}: ${after}`);
    return after;
  }, before);

/** The moves of each of these dealers in turn. */
export const each = (dealers, ...kinds) =>
  kinds.flatMap((kind) => [...dealers].map((by) => `${by} ${kind}`)).join(', ');

/** A match that A has begun, dealt as far as the first call. */
export const dealt = (seats) =>
  `A match ${seats}, ${each(seats.replace(/[^A-Z]/g, ''), 'key', 'shuffle', 'shares')}`;

const NOTES = {
  sit: (seat, swap) => ({ seat: Number(seat), claim: null, swap }),
  leave: () => ({ kind: 'sit', seat: null, claim: null }),
  claim: (claim) => ({ kind: 'sit', seat: 0, claim }),
  approve: (from, to) => ({ from, to }),
  remove: (who) => ({ who, barredFrom: null }),
  bar: (who, state) => ({ kind: 'remove', who, barredFrom: state.matchId }),
  free: (who) => ({ who }),
  lobby: (seats, state) => ({ deal: state.deal.dealing.id, seats: seatsFrom(seats) }),
};

/** Notes in the order written. They are stored last first, since the order of arrival must not matter. */
export function notesFrom(text, state = null, format = 2) {
  const notes = new NoteStore('nobody');
  for (const [index, note] of [...parts(text).entries()].reverse()) {
    const [by, kind, ...words] = note.split(' ');
    const body = { kind, ...NOTES[kind]?.(...words, ...(['bar', 'lobby'].includes(kind) ? [state] : [])) };
    notes.add({ by, body, format, at: index + 1, hash: `${index}` });
  }
  return notes;
}

/** What the first of `present` knows. `met` have been here in this sitting. */
export function snapshotOf(state, { present, met = 'ABCD', notes = '', now = 0, ...facts }) {
  const store = notesFrom(notes, state);
  const isPresent = (person) => present.includes(person);
  const presence = {
    isPresent,
    isPresentOrConnecting: isPresent,
    hasMet: (person) => (met + present).includes(person),
    waking: false,
  };
  const seating = seatingOf(state, store, isPresent);
  return {
    me: present[0],
    now,
    head: { state },
    notes: store,
    seating,
    presence,
    relayUp: false,
    reached: true,
    ...facts,
  };
}
