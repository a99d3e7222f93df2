// The host runs the bots and writes the moves that belong to nobody. Every device elects it from the same facts.
import type { Note } from '../protocol/records.ts';
import { players, type TableSnapshot } from './snapshot.ts';

/** The latest note in which a player has announced that they are host. */
export function hostAnnouncement(snapshot: TableSnapshot): Note<'host'> | undefined {
  const seated = players(snapshot);
  return snapshot.notes.of('host').findLast(({ by }) => seated.includes(by));
}

/** The players who are here, in order of succession: whoever last announced, then by seat. The first is host. */
export function succession(snapshot: TableSnapshot): string[] {
  const announced = hostAnnouncement(snapshot)?.by;
  return players(snapshot)
    .filter((person) => snapshot.presence.isPresentOrConnecting(person))
    .sort((a, b) => Number(b === announced) - Number(a === announced));
}
