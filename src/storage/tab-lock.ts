// Keeps one player from being open in two tabs, where their key could sign two different moves for one turn.
// Web Locks would do this, but plain http has none. The holding tab's id is kept in localStorage instead, and a
// BroadcastChannel tells a live holder from one that crashed, and stands in when localStorage is full.
import { readLocal, writeLocal } from './local.ts';
import { keyOf, type PlayerSlot, readSecret } from './slots.ts';

/** How long the holding tab has to answer before it is taken to have crashed, or to be frozen. */
const ANSWER_MS = 1500;

const holderOf = (slot: PlayerSlot): string | undefined => readLocal<{ id: string }>(keyOf('tab', slot))?.id;

const newTabId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Whether localStorage has the player's secret but no room for a tab's id, so that a holder may be unrecorded. */
function isTooFullToLock(slot: PlayerSlot): boolean {
  if (!readSecret(slot)) return false;
  // Longer than a lock's own key and value.
  const probe = `omi:probe:${slot.room}`;
  const fits = writeLocal(probe, { id: newTabId().padEnd(32) });
  writeLocal(probe, null);
  return !fits;
}

/** Whether another live tab is this player. */
export async function isOpenElsewhere(slot: PlayerSlot): Promise<boolean> {
  if (!holderOf(slot) && !isTooFullToLock(slot)) return false;
  const channel = new BroadcastChannel(keyOf('tab', slot));
  const answered = await new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data === 'here' && resolve(true);
    channel.postMessage('anyone?');
    setTimeout(resolve, ANSWER_MS, false);
  });
  channel.close();
  return answered;
}

/**
 * Makes this tab the player. `onDisplaced` is called if another tab takes over, or erases the slot.
 * Returns the function that releases the lock.
 */
export function lockSlot(slot: PlayerSlot, onDisplaced: () => void): () => void {
  const key = keyOf('tab', slot);
  const id = newTabId();
  let isRecorded = writeLocal(key, { id });
  const channel = new BroadcastChannel(key);
  const listening = new AbortController();
  const { signal } = listening;
  // With no stored secret each tab has a key of its own, and they need not exclude one another.
  const sharesSecret = readSecret(slot) !== null;

  const checkHolder = (): void => {
    if (isRecorded && holderOf(slot) !== id) onDisplaced();
  };
  const eraseId = (): void => {
    if (holderOf(slot) === id) writeLocal(key, null);
    isRecorded = false;
  };
  channel.onmessage = ({ data }) => {
    if (data === 'anyone?') channel.postMessage('here');
    // Where both tabs could record their ids, localStorage says which of them came last.
    else if (data === 'taken, unrecorded' || (data === 'taken' && !isRecorded && sharesSecret)) onDisplaced();
  };
  if (sharesSecret) channel.postMessage(isRecorded ? 'taken' : 'taken, unrecorded');
  addEventListener('storage', (event) => (event.key === key || event.key === null) && checkHolder(), {
    signal,
  });
  document.addEventListener('visibilitychange', checkHolder, { signal });
  addEventListener('pagehide', eraseId, { signal });
  // A page restored by the Back button has missed whatever another tab did meanwhile.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), { signal });
  return () => {
    listening.abort();
    channel.close();
    eraseId();
  };
}
