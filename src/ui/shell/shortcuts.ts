// The keys that work on every screen. The keys for playing cards belong to the table.

import type { Room } from '../../room/types.ts';
import { newGame, switchFullscreen, switchTheme } from '../state/commands.ts';
import { router } from '../state/router.ts';

const isTyping = (target: EventTarget | undefined): boolean =>
  target instanceof Element && target.matches('textarea, select, input:not([type=radio], [type=checkbox])');

/** A Sinhala or Tamil layout types other letters, so there the position of the key is used instead. */
const keyOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();

export function onShortcut(event: KeyboardEvent, room: Room | null): void {
  const path = event.composedPath();
  if (event.defaultPrevented || event.repeat || event.altKey || event.metaKey) return;
  const key = keyOf(event);
  if (isTyping(path[0]) && key !== 'f11') return;
  if (event.ctrlKey && (event.shiftKey || (key !== 'n' && key !== 't'))) return;
  const inDialog = path.some((target) => target instanceof HTMLDialogElement);

  if (key === 't') switchTheme();
  else if ((key === 'f' || key === 'f11') && document.fullscreenEnabled) switchFullscreen();
  else if (key === 'n' && !inDialog) newGame(room);
  else if (key === '?') router.open('keys');
  else return;
  event.preventDefault();
}
