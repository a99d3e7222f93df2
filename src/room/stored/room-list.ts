// Home's list of games to resume, and the ways in which the player erases them.
import { eraseSlot, slotsNamedBy, storedSlots } from '../../storage/slots.ts';
import { readSummary, type RoomSummary } from './room-summary.ts';

/** The latest first. A room of which only the key is left has no summary, and is not listed. */
export function listRooms(): RoomSummary[] {
  return storedSlots()
    .flatMap((slot) => (slot.player === 0 ? (readSummary(slot) ?? []) : []))
    .sort((a, b) => b.playedAt - a.playedAt);
}

/** Erases a listed room for all of this browser's players in it. Their keys go too, as the player was warned. */
export async function removeRoom(name: string): Promise<void> {
  const slots = storedSlots();
  const room = slots.find((slot) => readSummary(slot)?.name === name)?.room;
  await Promise.all(slots.filter((slot) => slot.room === room).map(eraseSlot));
}

/** Erases every room and every key, listed or not. */
export async function eraseRooms(): Promise<void> {
  await Promise.all(storedSlots().map(eraseSlot));
  try {
    // A game played while localStorage was full has left a database and nothing else.
    // Optional: Firefox before 126 cannot list its databases.
    const databases = await indexedDB.databases();
    await Promise.all(slotsNamedBy(databases.map(({ name }) => name ?? '')).map(eraseSlot));
  } catch {
    // IndexedDB is blocked, or the browser is too old to list its databases.
  }
}
