import type { MoveNode } from '../log/move-tree.ts';
import type { NoteStore } from '../log/note-store.ts';
import { FORMAT } from '../protocol/formats.ts';
import { peopleIn } from '../protocol/state.ts';
import type { Presence } from './presence.ts';
import type { Seating } from './seating.ts';

/** All that this device knows of the table at one moment. */
export interface TableSnapshot {
  readonly me: string;
  readonly now: number;
  /** Null in the room's first lobby. */
  readonly head: MoveNode | null;
  readonly notes: NoteStore;
  readonly seating: Seating;
  readonly presence: Omit<
    Presence,
    'wake' | 'expect' | 'expectBack' | 'meet' | 'update' | 'peers' | 'position'
  >;
  readonly relayUp: boolean;
  /** This page has been able to hear its room for long enough to know that those who are silent are away. */
  readonly reached: boolean;
  /** See `TableView`. */
  readonly mustUpdate: boolean;
  readonly catchingUp: boolean;
}

/** The seated people who have not left for good. */
export const players = ({ seating }: TableSnapshot): string[] =>
  peopleIn(seating.seats).filter((person) => !seating.gone.includes(person));

export const otherPlayers = (snapshot: TableSnapshot): string[] =>
  players(snapshot).filter((person) => person !== snapshot.me);

export const isPresentAndUpToDate = ({ presence }: TableSnapshot, person: string): boolean =>
  presence.isPresent(person) && presence.formatOf(person) >= FORMAT;

export const othersPresent = (snapshot: TableSnapshot): string[] =>
  otherPlayers(snapshot).filter((person) => snapshot.presence.isPresent(person));
