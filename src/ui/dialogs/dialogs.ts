// Picks the dialog for the current route. It is downloaded when the first dialog is opened.

import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Room } from '../../room/types.ts';
import '../kit/dialog.ts';
import { settings } from '../state/settings-store.ts';
import '../settings/omi-settings.ts';
import { openTable } from '../state/commands.ts';
import { type DialogName, type Route, router, type NewRoomOptions } from '../state/router.ts';
import './omi-about.ts';
import './connection.ts';
import './omi-help.ts';
import './omi-keys.ts';
import '../settings/omi-language.ts';
import './omi-menu.ts';
import './omi-new-game.ts';

const close = (): void => router.closeDialog();

const sheet = (heading: string, content: TemplateResult): TemplateResult =>
  html`<omi-dialog open .heading=${heading} @close=${close}>${content}</omi-dialog>`;

/** Shows `element`, which comes to life when its `code` has arrived. Calls `cancel` if that fails. */
function lazyElement(code: Promise<unknown>, element: TemplateResult, cancel = close): TemplateResult {
  code.catch(cancel);
  return element;
}

function namedDialog(name: DialogName, room: Room | null, file: File | null): TemplateResult | null {
  switch (name) {
    case 'menu':
      return sheet(msg('Menu'), html`<omi-menu .room=${room}></omi-menu>`);
    case 'settings':
      return sheet(msg('Settings'), html`<omi-settings .room=${room}></omi-settings>`);
    case 'language':
      return sheet(msg('Language'), html`<omi-language class="alone"></omi-language>`);
    case 'help':
      return sheet(msg('How to play'), html`<omi-help .room=${room}></omi-help>`);
    case 'keys':
      return sheet(msg('Keyboard shortcuts'), html`<omi-keys></omi-keys>`);
    case 'about':
      return sheet(msg('About'), html`<omi-about></omi-about>`);
    case 'licence':
      return sheet(
        msg('Licence'),
        lazyElement(import('./omi-licence.ts'), html`<omi-licence></omi-licence>`),
      );
    case 'connection':
      return sheet(msg('Check connection'), html`<omi-connection-check></omi-connection-check>`);
    case 'new-game':
      return sheet(msg('Start a new game?'), html`<omi-new-game .room=${room}></omi-new-game>`);
    case 'remove-game':
      // Home's list shows this one, since it knows which game is meant.
      return null;
    case 'record':
      return lazyElement(import('../record/omi-record.ts'), html`<omi-record @close=${close}></omi-record>`);
    case 'import':
      return lazyElement(
        import('../saves/omi-import.ts'),
        html`<omi-import
          .file=${file}
          .defaults=${settings().table}
          @resume=${({ detail }: CustomEvent<NewRoomOptions>) => openTable(detail)}
          @close=${close}
        ></omi-import>`,
      );
  }
}

/** The dialog that a route asks for, if any. `file` is a save that was dropped on the page. */
export function dialogFor({ dialog, replay }: Route, room: Room | null, file: File | null): unknown {
  if (dialog) return keyed(dialog, namedDialog(dialog, room, file));
  if (!replay) return null;
  const closeReplay = (): void => router.closeReplay();
  return lazyElement(
    import('../coach/omi-replay.ts'),
    html`<omi-replay .link=${replay} @close=${closeReplay}></omi-replay>`,
    () => undefined,
  );
}
