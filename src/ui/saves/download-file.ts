import type { SaveFile } from '../../saves/write-save.ts';

/** How long the blob link stays valid. Safari reads it only after the player has agreed to the download. */
const KEEP_MS = 120_000;

/** A page is never told whether its download worked. */
export function downloadFile({ fileName, text }: SaveFile): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/markdown;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
