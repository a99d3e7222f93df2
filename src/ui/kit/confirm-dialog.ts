import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import './dialog.ts';

interface Question {
  readonly heading: string;
  readonly text: string;
  /** The name of the button that does what cannot be undone. */
  readonly action: string;
  readonly confirm: () => void;
  readonly cancel: () => void;
}

export const confirmation = ({ heading, text, action, confirm, cancel }: Question): TemplateResult =>
  html`<omi-dialog open .heading=${heading} @close=${cancel}>
    <p>${text}</p>
    <button slot="actions" @click=${cancel}>${msg('Cancel')}</button>
    <button slot="actions" class="danger" @click=${confirm}>${action}</button>
  </omi-dialog>`;
