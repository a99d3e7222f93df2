import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { reloadToUpdate } from './update.ts';

/** Goes with any message that asks the player to update. */
export const reloadButton = (slot = ''): TemplateResult =>
  html`<button slot=${slot} @click=${reloadToUpdate}>${msg('Reload')}</button>`;
