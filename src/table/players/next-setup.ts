// How the next match is to be played, from the `setup` and `discard` notes.
import { matchWinner } from '../../rules/match.ts';
import { DEFAULT_SETTINGS } from '../api/settings.ts';
import type { NoteStore } from '../log/note-store.ts';
import type { Note } from '../protocol/records.ts';
import type { Setup } from '../protocol/schema.ts';
import type { TableState } from '../protocol/state.ts';
import type { Seating } from './seating.ts';

/** Whether a person has a say in the next match. Someone who leaves does not take their word with them. */
export const hasSay = (person: string, state: TableState | null, { lobby }: Seating): boolean =>
  state?.members.includes(person) === true || lobby?.everSeated.has(person) === true;

/** The note that brought a saved score to a room's first lobby, unless someone has discarded that score. */
export function savedScoreNote(
  state: TableState | null,
  seating: Seating,
  notes: NoteStore,
): Note<'setup'> | null {
  const counts = ({ by }: Pick<Note, 'by'>): boolean => hasSay(by, state, seating);
  const brought = state
    ? undefined
    : notes.of('setup').findLast((note) => note.body.setup.from && counts(note));
  if (!brought || isWon(brought.body.setup)) return null;
  return notes.of('discard').some((note) => note.body.note === brought.hash && counts(note)) ? null : brought;
}

/** The latest settings that anyone with a say has chosen, or else the last match's, and any saved score. */
export function nextSetup(state: TableState | null, seating: Seating, notes: NoteStore): Setup {
  const chosen = notes.of('setup').findLast(({ by }) => hasSay(by, state, seating))?.body.setup;
  const settings = (chosen ?? state)?.settings ?? DEFAULT_SETTINGS;
  const saved = savedScoreNote(state, seating, notes)?.body.setup;
  if (!saved) return { settings, from: null };
  // Someone whom the score had not reached may have chosen a target that it has already passed.
  const target = isWon({ settings, from: saved.from }) ? saved.settings.target : settings.target;
  return { settings: { ...settings, target }, from: saved.from };
}

const isWon = ({ settings, from }: Setup): boolean =>
  from !== null && matchWinner({ tokens: from.tokens, target: settings.target }) !== null;
