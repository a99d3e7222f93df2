import type { Room } from '../../room/types.ts';
import { isDark } from '../state/settings-store.ts';

/** How long the blob link stays valid. Safari reads it only after the player has agreed to the download. */
const KEEP_MS = 120_000;

/** Hands the match so far to the browser as a file. */
export async function downloadSave(room: Pick<Room, 'save'>): Promise<void> {
  const { fileName, text } = await room.save({ dark: isDark() });
  const href = URL.createObjectURL(new Blob([text], { type: 'text/markdown;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
