import { readLocal, writeLocal } from './local.ts';
import { keyOf, type PlayerSlot } from './slots.ts';

/** How long a tab that holds a place has to say that it is still there. It may have crashed, or be frozen. */
const ANSWER_MS = 1500;

const holderOf = (place: PlayerSlot): string | undefined =>
  readLocal<{ id: string }>(keyOf('tab', place))?.id;

/** Whether another live tab is this player. Web Locks would do it, but plain http has none. */
export async function isOpenElsewhere(place: PlayerSlot): Promise<boolean> {
  if (!holderOf(place)) return false;
  const channel = new BroadcastChannel(keyOf('tab', place));
  const answered = await new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data === 'here' && resolve(true);
    channel.postMessage('anyone?');
    setTimeout(resolve, ANSWER_MS, false);
  });
  channel.close();
  return answered;
}

/** Makes this tab the player, so that one key never signs in two tabs. Returns the way to let go. */
export function holdPlace(place: PlayerSlot, onDisplaced: () => void): () => void {
  const key = keyOf('tab', place);
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  let isHeld = writeLocal(key, { id });
  const channel = new BroadcastChannel(key);
  const listening = new AbortController();
  const { signal } = listening;

  const check = (): void => {
    if (isHeld && holderOf(place) !== id) onDisplaced();
  };
  const letGo = (): void => {
    if (holderOf(place) === id) writeLocal(key, null);
    isHeld = false;
  };
  channel.onmessage = ({ data }) => data === 'anyone?' && channel.postMessage('here');
  addEventListener('storage', (event) => (event.key === key || event.key === null) && check(), { signal });
  document.addEventListener('visibilitychange', check, { signal });
  addEventListener('pagehide', letGo, { signal });
  // A page restored by the Back button has missed whatever another tab did meanwhile.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), { signal });
  return () => {
    listening.abort();
    channel.close();
    letGo();
  };
}
