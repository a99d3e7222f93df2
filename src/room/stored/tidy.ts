// Clears old rooms, so that storage does not grow for ever.
import { eraseGame, eraseSlot, type PlayerSlot, storedSlots } from '../../storage/slots.ts';
import { isOpenElsewhere } from '../../storage/tab-lock.ts';
import { readSummary } from './room-summary.ts';

const KEPT_MS = 30 * 24 * 3600 * 1000;
/** Solo games and shared rooms are counted apart, so that neither kind can push out the other. */
const KEPT_OF_EACH_KIND = 20;

/** The solo or shared slots with no match in play that are too old, or that have too many newer ones. */
function expiredSlots(shared: boolean, now: number): PlayerSlot[] {
  const idle = storedSlots()
    .flatMap((slot) => {
      const summary = readSummary(slot);
      return summary?.shared === shared && summary.stage !== 'playing'
        ? { slot, playedAt: summary.playedAt }
        : [];
    })
    .sort((a, b) => b.playedAt - a.playedAt);
  return idle
    .filter(({ playedAt }, rank) => rank >= KEPT_OF_EACH_KIND || now - playedAt > KEPT_MS)
    .map(({ slot }) => slot);
}

/**
 * A shared room's key stays, since the others still know the player by it. Nobody else has seen a solo game's key,
 * so it goes with the game. A room that is open in another tab is left alone.
 */
export async function clearOldRooms(now: number): Promise<void> {
  const clear = (shared: boolean): Promise<void>[] =>
    expiredSlots(shared, now).map(async (slot) => {
      if (!(await isOpenElsewhere(slot))) await (shared ? eraseGame(slot) : eraseSlot(slot));
    });
  await Promise.all([...clear(true), ...clear(false)]);
}

/** Also asks the browser not to evict what is left. Firefox puts that question to the player. */
export async function tidyStorage(): Promise<void> {
  // `navigator.storage` is missing on plain http.
  (navigator.storage as StorageManager | undefined)?.persist().catch(() => undefined);
  await clearOldRooms(Date.now());
}
