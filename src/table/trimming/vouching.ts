// Who must vouch for a recap before anyone relies on it, and when this device does.
import { orNull } from '../../deal/bytes.ts';
import type { Duty } from '../actions/duty.ts';
import type { MoveNode, MoveTree } from '../log/move-tree.ts';
import type { NoteStore } from '../log/note-store.ts';
import { succession } from '../players/host.ts';
import { isPresentAndUpToDate, type TableSnapshot } from '../players/snapshot.ts';
import { FORMAT } from '../protocol/formats.ts';
import { type Move, type Note, RECORD_LIMIT } from '../protocol/records.ts';
import { opensMatch } from '../protocol/reducer.ts';
import { lastDealId, peopleIn, type TableState } from '../protocol/state.ts';
import { digestOf, recapOf, stateFromRecap } from './recap.ts';

/** Leaves room for the rest of its record. */
const MOST_CHARACTERS = RECORD_LIMIT - 1000;

const digests = new WeakMap<Note<'recap'>, string | null>();

/** Null for a recap that is nested too deeply to be read. */
export function digestIn(note: Note<'recap'>): string | null {
  if (!digests.has(note))
    digests.set(
      note,
      orNull(() => digestOf(note.body.recap)),
    );
  return digests.get(note) ?? null;
}

const signersOf = (start: string, digest: string | null, notes: NoteStore): string[] =>
  [
    ...notes.of('recap').filter((note) => note.body.start === start && digestIn(note) === digest),
    ...notes.of('vouch').filter(({ body }) => body.start === start && body.digest === digest),
  ].map(({ by }) => by);

/** The people seated by a `start`, less any who are away and have never turned up for the match. */
function witnessesOf({ seats, noShows, deal }: TableState): string[] {
  return peopleIn(seats).filter(
    (person) => !noShows.includes(person) || !deal.dealing.guests.includes(person),
  );
}

/**
 * Whether a recap has been signed by most of the seated people or by every witness, and by at least two. Most of the
 * witnesses would not do, since it is the recap that says who never turned up. One signature is enough for the
 * `start` of a match, whose recap has no say in the score. `state` is the state after `start`.
 */
export function isVouchedFor(note: Note<'recap'>, start: Move, state: TableState, notes: NoteStore): boolean {
  const signers = signersOf(start.hash, digestIn(note), notes);
  const hasSigned = (person: string): boolean => signers.includes(person);
  const people = peopleIn(state.seats);
  const count = people.filter(hasSigned).length;
  const isBacked = count * 2 > people.length || witnessesOf(state).every(hasSigned);
  return isBacked && (count > 1 || opensMatch(start.body));
}

/** The `start` of the round scored last or, where one player is the only witness, of that round's match. */
function startToVouchFor(state: TableState, tree: MoveTree): MoveNode | undefined {
  const latest = tree.get(lastDealId(state) ?? null);
  if (!latest || witnessesOf(latest.state).length > 1) return latest;
  return tree.get(latest.state.matchId);
}

export class Vouching {
  /** The recap of the `start` in hand. Null if it cannot be written, as in a match of fifty rounds or so. */
  private made: {
    readonly start: string;
    signable: { readonly recap: unknown; readonly digest: string } | null;
  } | null = null;

  /** Call only once every score on the head's line has been audited. */
  *duties(snapshot: TableSnapshot, tree: MoveTree): Generator<Duty> {
    const { me, head, notes } = snapshot;
    const node = head && startToVouchFor(head.state, tree);
    if (!head || !node?.move || !node.parent || !node.state.seats.includes(me)) return;
    // A format-1 page cannot read a recap, and may yet come back to finish its match.
    const isUpToDate = (person: string): boolean => isPresentAndUpToDate(snapshot, person);
    if (head.state.format < FORMAT && !peopleIn(head.state.seats).every(isUpToDate)) return;

    const { hash: start, state } = node;
    if (this.made?.start !== start) {
      const recap = recapOf(state);
      const isUsable = JSON.stringify(recap).length < MOST_CHARACTERS && stateFromRecap(node.move, recap);
      this.made = { start, signable: isUsable ? { recap, digest: digestOf(recap) } : null };
    }
    if (!this.made.signable) return;
    const { recap, digest } = this.made.signable;
    const about = { serial: state.serial, start };
    const isPublished = notes
      .of('recap')
      .some((note) => note.body.start === start && digestIn(note) === digest);
    if (!isPublished && succession(snapshot).find((person) => state.seats.includes(person)) === me)
      yield { note: { kind: 'recap', ...about, recap } };
    else if (!signersOf(start, digest, notes).includes(me))
      yield { note: { kind: 'vouch', ...about, digest } };
  }
}
