import { localized, msg } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { SaveFile } from '../../saves/write-save.ts';
import { base } from '../kit/base.ts';
import { copyField } from '../kit/clipboard.ts';
import '../kit/dialog.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { downloadFile } from './download-file.ts';

/** The ways to keep a save where the browser cannot download it. It removes itself when closed. */
@customElement('omi-save-text')
@localized()
export class OmiSaveText extends LitElement {
  @property({ attribute: false }) file!: SaveFile;
  @state() private copied: boolean | null = null;
  @query('textarea') private readonly field!: HTMLTextAreaElement;

  protected override render(): TemplateResult {
    const { fileName, text } = this.file;
    // Browsers share only a few kinds of file, and Markdown is not one of them.
    const files = [new File([text], `${fileName}.txt`, { type: 'text/plain' })];
    const canShare = 'canShare' in navigator && navigator.canShare({ files });
    // Optional: offered only where `canShare`. It rejects when the player closes the sheet, which needs no message.
    const share = (): void => void navigator.share({ files }).catch(() => undefined);
    return html`<omi-dialog open heading=${msg('Keep this save')} @close=${() => this.remove()}>
      <div class="stack">
        <p>
          ${msg('Browsers inside chat apps often cannot download files. Copy the save into a note or a message. To go on from it, paste it into “Import a save”.')}
        </p>
        <textarea
          readonly
          rows="3"
          translate="no"
          aria-label=${msg('The save as text')}
          .value=${text}
          @focus=${() => this.field.select()}
        ></textarea>
        ${this.copied === false ? html`<p class="note warning" role="alert">${msg('The text is selected. Copy it from the field.')}</p>` : nothing}
        <button @click=${() => downloadFile(this.file)}>${icon('save')}${msg('Try to download')}</button>
      </div>
      <button
        slot="actions"
        class="primary"
        aria-live="polite"
        @click=${async () => (this.copied = await copyField(this.field))}
      >
        ${this.copied ? [icon('check'), msg('Copied')] : [icon('copy'), msg('Copy the save')]}
      </button>
      ${canShare ? html`<button slot="actions" @click=${share}>${msg('Share')}</button>` : nothing}
    </omi-dialog>`;
  }

  static override styles = [base, forms];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-save-text': OmiSaveText;
  }
}
