import type { Room } from '../../room/types.ts';
import { isInsideApp, isInstalled } from '../kit/browser.ts';
import { isDark } from '../state/settings-store.ts';
import { downloadFile } from './download-file.ts';
import './omi-save-text.ts';

/** Shows the match so far in a sheet from which it can be shared or copied. */
export async function showSaveAsText(room: Pick<Room, 'save'>): Promise<void> {
  const file = await room.save({ dark: isDark() });
  document.querySelector('omi-save-text')?.remove();
  document.body.append(Object.assign(document.createElement('omi-save-text'), { file }));
}

/** Hands the match so far to the browser as a file, or as text where a download is unlikely to work. */
export async function downloadSave(room: Pick<Room, 'save'>): Promise<void> {
  if (isInsideApp() && !isInstalled()) await showSaveAsText(room);
  else downloadFile(await room.save({ dark: isDark() }));
}
