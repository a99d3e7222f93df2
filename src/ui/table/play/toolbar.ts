import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { trickSize } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { icon, type IconName } from '../../kit/icons.ts';
import { changeSettings, settings } from '../../state/settings-store.ts';

export type TableSheetName = 'table' | 'last-trick' | 'played-cards';

/** When `use` is false the button is dimmed. It is not `disabled`, because it would then lose the focus. */
const tool = (name: IconName, label: string, use: (() => void) | false, key?: string): TemplateResult =>
  html`<button
    class="icon"
    title=${label}
    aria-label=${label}
    aria-keyshortcuts=${key ?? nothing}
    aria-disabled=${!use}
    @click=${() => use && use()}
  >
    ${icon(name)}
  </button>`;

/** The round buttons beside the hand. */
export function toolbar(
  view: TableView,
  open: (sheet: TableSheetName) => void,
  showHint: () => void,
): TemplateResult {
  const { sound } = settings();
  const { hintsAllowed, hintView, round } = view;
  const toggleSound = (): void => changeSettings({ sound: !sound });
  return html`<div class="tools">
    ${sound ? tool('sound', msg('Mute sound'), toggleSound) : tool('muted', msg('Turn sound on'), toggleSound)}
    ${tool('history', msg('Last trick'), round.plays.length >= trickSize(round) && (() => open('last-trick')), 'L')}
    ${hintsAllowed ? tool('cards', msg('Cards played'), () => open('played-cards'), 'P') : nothing}
    ${hintsAllowed ? tool('hint', msg('Hint'), hintView !== null && showHint, 'H') : nothing}
  </div>`;
}
