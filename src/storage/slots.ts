import { localKeys, readLocal, writeLocal } from './local.ts';

const PARTS = ['identity', 'summary', 'recent', 'tab', 'document'] as const;

/** One player of one room in this browser. Player 0 is the usual one; the others join from second tabs. */
export interface PlayerSlot {
  readonly room: string;
  readonly player: number;
}

/** The localStorage key of one part of a place, or for `document` the name of its database. */
export const keyOf = (part: (typeof PARTS)[number], { room, player }: PlayerSlot): string =>
  `omi:${part}:${player}:${room}`;

export function storedPlaces(): PlayerSlot[] {
  return localKeys('omi:identity:').map((key) => {
    const [, , player, ...room] = key.split(':');
    return { room: room.join(':'), player: Number(player) };
  });
}

/** The player's signing secret, made on first use. `isStored` is false if it will not outlast the page. */
export function identityAt(place: PlayerSlot): { readonly secret: Uint8Array; readonly isStored: boolean } {
  const key = keyOf('identity', place);
  const stored = readLocal<{ secret?: unknown }>(key)?.secret;
  if (Array.isArray(stored) && stored.length === 32)
    return { secret: Uint8Array.from(stored), isStored: true };
  const secret = crypto.getRandomValues(new Uint8Array(32));
  return { secret, isStored: writeLocal(key, { secret: [...secret] }) };
}

/** A tab that has the place open stops, as if another had taken over. */
export async function erasePlace(place: PlayerSlot): Promise<void> {
  for (const part of PARTS) writeLocal(keyOf(part, place), null);
  await new Promise((done) => {
    const request = indexedDB.deleteDatabase(keyOf('document', place));
    request.onsuccess = request.onerror = request.onblocked = done;
  }).catch(() => undefined);
}
