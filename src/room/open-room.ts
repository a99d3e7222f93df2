import { readLocal, writeLocal } from '../storage/local.ts';
import { keyOf, type PlayerSlot } from '../storage/slots.ts';
import { isOpenElsewhere } from '../storage/tab-lock.ts';
import { roomId } from './room-name.ts';
import { RoomSession } from './room-session.ts';
import type { Room, RoomOptions } from './types.ts';

/** Opens a room as this browser's player in it. Without `create`, a room never seen here is taken to be shared. */
export async function openRoom(name: string, options: RoomOptions): Promise<Room | 'open-elsewhere'> {
  const room = roomId(name);
  // A tab that joined as another player stays that player through a reload.
  const tabKey = keyOf('tab', { room, player: 0 });
  let place: PlayerSlot = { room, player: readLocal<PlayerSlot>(tabKey, 'tab')?.player ?? 0 };
  if (options.secondTab === 'new-player') {
    place = { room, player: 1 };
    while (await isOpenElsewhere(place)) place = { room, player: place.player + 1 };
    writeLocal(tabKey, { player: place.player }, 'tab');
  } else if (!options.secondTab && (await isOpenElsewhere(place))) return 'open-elsewhere';

  const opened = new RoomSession(name, place);
  try {
    await opened.start(options);
    return opened;
  } catch (error) {
    opened.close();
    throw error;
  }
}
