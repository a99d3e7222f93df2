// Who plays a pass-and-play room on this device. Only such a room has this part.
import { readLocal } from '../../storage/local.ts';
import { keyOf, type PlayerSlot } from '../../storage/slots.ts';

export interface StoredPeople {
  /** By each person's number: their name, empty if they have none, or null if nobody has that number. */
  readonly names: readonly (string | null)[];
}

export function readPeople(slot: PlayerSlot): StoredPeople | null {
  const names = readLocal<{ names?: unknown }>(keyOf('people', slot))?.names;
  if (!Array.isArray(names)) return null;
  return { names: names.slice(0, 4).map((name) => (typeof name === 'string' ? name : null)) };
}
