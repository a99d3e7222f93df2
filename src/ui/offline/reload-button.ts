import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { reloadToUpdate } from './update.ts';

/** Goes with any message that asks the player to update. */
export const reloadButton = (slot?: string): TemplateResult =>
  html`<button slot=${slot ?? nothing} @click=${reloadToUpdate}>${msg('Reload')}</button>`;
