import type { NoteStore } from '../log/note-store.ts';
import { MOST_GAMES_LEFT, type NoteBody } from '../protocol/schema.ts';

/** The note by which a player leaves one game for another. Null stands for the room's first lobby. */
export function followNote(
  notes: NoteStore,
  me: string,
  leaving: string | null,
  joined: string | null,
): NoteBody {
  const before = notes.latest('follow', me)?.body.left ?? [];
  const left = [
    ...before.filter((game) => game !== joined && game !== leaving),
    ...(leaving ? [leaving] : []),
  ];
  return { kind: 'follow', joined, left: left.slice(-MOST_GAMES_LEFT) };
}
