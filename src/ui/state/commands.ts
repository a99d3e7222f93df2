// What the buttons of Home, the menu and the table's bar do, and how such a button is drawn.

import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { newRoomName } from '../../room/room-name.ts';
import type { Room } from '../../room/types.ts';
import { icon, type IconName } from '../kit/icons.ts';
import { changeSettings, isDark, settings } from './settings-store.ts';
import { type DialogName, router, type NewRoomOptions } from './router.ts';

export const openTable = (create: NewRoomOptions): void => router.go({ room: newRoomName(), create });

export const play = (mode: NewRoomOptions['mode']): void => openTable({ mode, settings: settings().table });

/** After a match, friends stay together in this room's lobby. Whatever would leave people or a game behind asks first. */
export function newGame(room: Room | null): void {
  if (!room) return play('solo');
  const { table, connection } = room.view;
  const isSolo = !connection.shared && !room.passAndPlay;
  if (!isSolo && table.offers.includes('lobby')) {
    router.closeDialog();
    room.intents.openLobby();
  } else if (isSolo && table.phase === 'over') play('solo');
  else router.open('new-game');
}

export const switchTheme = (): void => changeSettings({ theme: isDark() ? 'light' : 'dark' });

export function switchFullscreen(): void {
  if (!document.fullscreenEnabled) return;
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // A browser may refuse, and then nothing has changed.
  change.catch(() => undefined);
}

export interface Command {
  readonly label: string;
  readonly icon: IconName;
  readonly run: () => void;
}

export const opens = (dialog: DialogName, label: string, picture: IconName): Command => ({
  label,
  icon: picture,
  run: () => router.open(dialog),
});

/** Offered on every screen. Fullscreen is left out where the browser has none, as on an iPhone. */
export const displayCommands = (): Command[] => [
  { label: msg('Switch theme'), icon: 'theme', run: switchTheme },
  ...(document.fullscreenEnabled
    ? [{ label: msg('Fullscreen'), icon: 'fullscreen', run: switchFullscreen } as const]
    : []),
  opens('settings', msg('Settings'), 'settings'),
];

export const tableCommands = (room: Room | null): Command[] => [
  { label: msg('Home'), icon: 'home', run: () => router.go({}) },
  { label: msg('New game'), icon: 'plus', run: () => newGame(room) },
  opens('help', msg('How to play'), 'help'),
  ...displayCommands(),
];

export const iconButton = (command: Command): TemplateResult =>
  html`<button class="icon" aria-label=${command.label} title=${command.label} @click=${command.run}>
    ${icon(command.icon)}
  </button>`;

export const textButton = (command: Command): TemplateResult =>
  html`<button @click=${command.run}>${icon(command.icon)}${command.label}</button>`;
