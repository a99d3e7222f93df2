// The way into a room: decides which of this browser's players this tab is, and opens their session.
import { readLocal, writeLocal } from '../storage/local.ts';
import { keyOf, type PlayerSlot } from '../storage/slots.ts';
import { isOpenElsewhere } from '../storage/tab-lock.ts';
import { roomId } from './room-name.ts';
import { RoomSession } from './room-session.ts';
import type { Room, RoomOptions } from './types.ts';

/** Without `options.create`, a room that this browser does not know is taken to be a shared one. */
export async function openRoom(name: string, options: RoomOptions): Promise<Room | 'open-elsewhere'> {
  const room = roomId(name);
  // A tab that joined as another player stays that player through a reload.
  const tabKey = keyOf('tab', { room, player: 0 });
  let slot: PlayerSlot = { room, player: readLocal<PlayerSlot>(tabKey, 'tab')?.player ?? 0 };
  const isPassAndPlay = options.create?.mode === 'pass-and-play' || readLocal(keyOf('people', slot)) !== null;
  // Pass and play has no network, so a second tab can only take it over.
  if (options.secondTab === 'new-player' && !isPassAndPlay) {
    slot = { room, player: 1 };
    while (await isOpenElsewhere(slot)) slot = { room, player: slot.player + 1 };
    writeLocal(tabKey, { player: slot.player }, 'tab');
  } else if (!options.secondTab && (await isOpenElsewhere(slot))) return 'open-elsewhere';
  if (isPassAndPlay) return (await import('./pass-and-play/session.ts')).openPassAndPlay(name, slot, options);
  return RoomSession.open(name, slot, options);
}
