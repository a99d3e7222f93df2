import type { MoveNode } from '../log/move-tree.ts';
import type { NoteStore } from '../log/note-store.ts';
import type { Presence } from './presence.ts';
import type { Seating } from './seating.ts';
import { peopleIn, type TableState } from '../protocol/state.ts';

/** All that this device knows of the table at one moment. */
export interface TableSnapshot {
  readonly me: string;
  readonly now: number;
  /** Null in the lobby. */
  readonly head: MoveNode | null;
  readonly notes: NoteStore;
  readonly seating: Seating;
  readonly presence: Pick<
    Presence,
    'isPresent' | 'isPresentOrConnecting' | 'presentFor' | 'linkOf' | 'headOf' | 'others' | 'waking'
  >;
  readonly relayUp: boolean;
}

/** The seated people who have not left for good. */
export const players = ({ seating }: TableSnapshot): string[] =>
  peopleIn(seating.seats).filter((person) => !seating.gone.includes(person));

export const playersHere = (scene: TableSnapshot): string[] =>
  players(scene).filter((person) => scene.presence.isPresentOrConnecting(person));

export const othersPresent = (scene: TableSnapshot): string[] =>
  players(scene).filter((person) => person !== scene.me && scene.presence.isPresent(person));

/** Whoever last announced that they are host. */
export function announcedHost(
  scene: TableSnapshot,
): { readonly by: string; readonly at: number } | undefined {
  const seated = players(scene);
  return scene.notes.of('host').findLast(({ by }) => seated.includes(by));
}

/** The players who are here, in order of succession: the announced host, then by seat. */
export function succession(scene: TableSnapshot): string[] {
  const announced = announcedHost(scene)?.by;
  return playersHere(scene).sort((a, b) => Number(b === announced) - Number(a === announced));
}

/** Whether this side of a split may go on without asking: more than half the players, or half and the relay. */
export function hasQuorum(scene: TableSnapshot): boolean {
  const lead = 2 * (othersPresent(scene).length + 1) - players(scene).length;
  return lead > 0 || (lead === 0 && scene.relayUp);
}

export const lastDealId = ({ lastScored }: TableState): string | undefined =>
  lastScored?.played.at(-1)?.dealId;

export const hasReadResult = (state: TableState, notes: NoteStore, person: string): boolean =>
  notes.of('ready').findLast(({ by, body }) => by === person && body.deal === lastDealId(state)) !==
  undefined;

/** The next deal is shuffled while the result is read, but no card is dealt until someone has had enough of it. */
export const isAnyoneReady = (state: TableState, notes: NoteStore): boolean =>
  !state.lastScored ||
  state.deal.shares[0].length > 0 ||
  state.members.some((person) => hasReadResult(state, notes, person));

/** Whether a person has yet to leave the last result: by choice, or by their seat's first move. */
export function isReading(state: TableState, notes: NoteStore, person: string): boolean {
  const last = state.lastScored?.played.at(-1);
  if (!last) return false;
  if (state.deal.scored) return !hasReadResult(state, notes, person);
  const seat = state.seats.indexOf(person);
  if (seat < 0 || !last.seats.includes(person))
    return !isAnyoneReady(state, notes) && !hasReadResult(state, notes, person);
  return !hasReadResult(state, notes, person) && !state.deal.actions.some(({ value }) => value.seat === seat);
}
