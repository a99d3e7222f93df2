// A slot is all that this browser stores for one player in one room. This file names its parts, and erases them.
import { localKeys, readLocal, writeLocal } from './local.ts';

const PARTS = ['identity', 'summary', 'recent', 'complete', 'people', 'tab', 'document'] as const;
const KEY_PATTERN = new RegExp(`^omi:(?:${PARTS.join('|')}):(\\d+):(.*)$`, 's');
const SECRET_BYTES = 32;

/** Player 0 is the usual one. The others chose "Join as another player" in a second tab. */
export interface PlayerSlot {
  readonly room: string;
  readonly player: number;
}

/** The localStorage key of one part of a slot, or for `document` the name of its database. */
export const keyOf = (part: (typeof PARTS)[number], { room, player }: PlayerSlot): string =>
  `omi:${part}:${player}:${room}`;

/** The slots that these keys or database names belong to, each once. Other names are passed over. */
export function slotsNamedBy(names: readonly string[]): PlayerSlot[] {
  const slots = new Map<string, PlayerSlot>();
  for (const name of names) {
    const [, player, room] = KEY_PATTERN.exec(name) ?? [];
    if (room) slots.set(`${player}:${room}`, { room, player: Number(player) });
  }
  return [...slots.values()];
}

export const storedSlots = (): PlayerSlot[] => slotsNamedBy(localKeys());

/** The secret from which the player's signing key and seeds come, if one is stored. */
export function readSecret(slot: PlayerSlot): Uint8Array | null {
  const stored = readLocal<{ secret?: unknown }>(keyOf('identity', slot))?.secret;
  return Array.isArray(stored) && stored.length === SECRET_BYTES ? Uint8Array.from(stored) : null;
}

export const newSecret = (): Uint8Array => crypto.getRandomValues(new Uint8Array(SECRET_BYTES));

/** Stores a secret unless the slot has one, which is never written over. Returns whether this one is stored. */
export function keepSecret(slot: PlayerSlot, secret: Uint8Array): boolean {
  const stored = readSecret(slot);
  if (stored) return stored.join() === secret.join();
  return writeLocal(keyOf('identity', slot), { secret: [...secret] });
}

/** Erases all but the secret, so that the player is still known if they come back. A tab that has the slot open stops. */
export async function eraseGame(slot: PlayerSlot): Promise<void> {
  for (const part of PARTS) if (part !== 'identity') writeLocal(keyOf(part, slot), null);
  await eraseDatabase(keyOf('document', slot));
}

/** Never rejects, and does not wait for a frozen tab that has the database open. */
export const eraseDatabase = (name: string): Promise<unknown> =>
  new Promise((done) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = request.onerror = request.onblocked = done;
  }).catch(() => undefined);

export function eraseSlot(slot: PlayerSlot): Promise<void> {
  writeLocal(keyOf('identity', slot), null);
  return eraseGame(slot);
}
