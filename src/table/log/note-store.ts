import { cleanName } from '../api/clean-text.ts';
import type { Note } from '../protocol/records.ts';
import type { NoteBody } from '../protocol/schema.ts';

type Kind = NoteBody['kind'];

/** A time beyond any clock. New notes are not stamped after one that claims a later time, or stamps could run out. */
const FAR_FUTURE = 2 ** 50;

type Ordered = Pick<Note, 'at' | 'hash'>;
export const inOrder = (a: Ordered, b: Ordered): number => a.at - b.at || (a.hash < b.hash ? -1 : 1);

/** Every verified note. Each kind is sorted by time stamp and then by hash, so every device has the same order. */
export class NoteStore {
  /** Grows with every note, so that what is worked out from the notes can be cached. */
  version = 0;
  private readonly byKind = new Map<Kind, Note[]>();
  private readonly newest = new Map<string, Note>();
  private readonly counts = new Map<string, number>();
  private lastAt = 0;

  constructor(private readonly me: string) {}

  add(note: Note): void {
    const { kind } = note.body;
    const list = this.byKind.get(kind) ?? [];
    this.byKind.set(kind, list);
    list.splice(list.findLastIndex((other) => inOrder(other, note) < 0) + 1, 0, note);
    const before = this.newest.get(kind + note.by);
    if (!before || inOrder(before, note) < 0) this.newest.set(kind + note.by, note);
    this.counts.set(note.by, this.countBy(note.by) + 1);
    if (note.at < FAR_FUTURE || note.by === this.me) this.lastAt = Math.max(this.lastAt, note.at);
    this.version++;
  }

  /** Each person's `latest` note of a kind stays as it is. */
  remove(notes: ReadonlySet<Note>): void {
    for (const { by } of notes) this.counts.set(by, this.countBy(by) - 1);
    for (const [kind, list] of this.byKind)
      this.byKind.set(
        kind,
        list.filter((note) => !notes.has(note)),
      );
    this.version++;
  }

  all(): Note[] {
    return [...this.byKind.values()].flat();
  }

  of<K extends Kind>(kind: K): readonly Note<K>[] {
    return (this.byKind.get(kind) ?? []) as unknown as Note<K>[];
  }

  latest<K extends Kind>(kind: K, by: string): Note<K> | undefined {
    return this.newest.get(kind + by) as Note<K> | undefined;
  }

  countBy(person: string): number {
    return this.counts.get(person) ?? 0;
  }

  nameOf(person: string): string {
    return cleanName(this.latest('name', person)?.body.name ?? '');
  }

  /** The time stamp of a person's latest `sit` note, or 0. What was decided about them before that no longer holds. */
  askedAt(person: string): number {
    return this.latest('sit', person)?.at ?? 0;
  }

  /** The time for a new note: after all that this device has seen, whatever the clocks say. */
  stamp(now: number): number {
    return Math.max(Math.round(now), this.lastAt + 1);
  }
}
