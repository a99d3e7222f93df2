import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { RoomOptions } from '../../room/types.ts';
import { MAX_BYTES, MAX_MEGABYTES } from '../../saves/format/limits.ts';
import type { Save } from '../../saves/format/types.ts';
import { type Reading, readSave, startingScore } from '../../saves/read-save.ts';
import { DEFAULT_SETTINGS, type TableSettings } from '../../table/api/settings.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { reloadButton } from '../offline/reload-button.ts';
import { saveSummary, saveSummaryStyles } from './save-summary.ts';
import { faultSentences } from './fault-text.ts';
import '../kit/dialog.ts';

type ImportedTable = Required<NonNullable<RoomOptions['create']>>;

/**
 * Reads a save, shows what it holds, and offers a new table from that score. It changes nothing itself:
 * it fires `resume` with the table to create, or `close`. Neither bubbles.
 */
@customElement('omi-import')
@localized()
export class OmiImport extends LitElement {
  /** A file that was dropped on the page. */
  @property({ attribute: false }) file: File | null = null;
  /** Used for the settings that a file does not give. */
  @property({ attribute: false }) defaults: TableSettings = DEFAULT_SETTINGS;
  @state() private opened: {
    readonly file: File;
    readonly reading: Reading | 'reading' | 'unopened';
  } | null = null;
  @query('input') private readonly picker!: HTMLInputElement;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('file') && this.file) void this.read(this.file);
  }

  private async read(file: File): Promise<void> {
    this.opened = { file, reading: 'reading' };
    // One byte over the limit is enough to know that a file is too large.
    const reading = await file
      .slice(0, MAX_BYTES + 1)
      .arrayBuffer()
      .then(
        (bytes) => readSave(new Uint8Array(bytes)),
        () => 'unopened' as const,
      );
    if (this.opened.file === file) this.opened = { file, reading };
  }

  private picked(): void {
    const file = this.picker.files?.[0];
    if (file) void this.read(file);
    // Without this, picking the same file again after correcting it would fire no event.
    this.picker.value = '';
  }

  /** Reads a save that was kept as text, and empties the field for another try. Typing is not a paste. */
  private pasted(event: Event): void {
    const field = event.target as HTMLTextAreaElement;
    if (!field.value.includes('\n') && (event as InputEvent).inputType === 'insertText') return;
    if (field.value.trim()) void this.read(new File([field.value], msg('Pasted text')));
    field.value = '';
  }

  private settingsFor(save: Save): TableSettings {
    return { ...this.defaults, ...save.settings };
  }

  private resume(save: Save, mode: ImportedTable['mode']): void {
    const detail: ImportedTable = { mode, settings: this.settingsFor(save), from: startingScore(save) };
    this.dispatchEvent(new CustomEvent('resume', { detail }));
  }

  protected override render(): TemplateResult {
    const { file, reading } = this.opened ?? {};
    const save = typeof reading === 'object' && reading.ok ? reading.save : null;
    return html`<omi-dialog
      open
      heading=${msg('Import a save')}
      @close=${() => this.dispatchEvent(new Event('close'))}
      @keydown=${(event: Event) => event.stopPropagation()}
    >
      <div class="stack">
        ${this.problem()}
        <div class=${save ? 'row' : 'zone'}>
          <p role="status">
            ${save ? html`<bdi>${file?.name}</bdi>` : [icon('save'), msg('Drop a save file here')]}
          </p>
          <button class=${save ? '' : 'primary'} @click=${() => this.picker.click()}>
            ${msg('Choose a file')}
          </button>
        </div>
        ${save ? saveSummary(save, this.settingsFor(save)) : html`<label class="stack paste">${msg('Or paste a save that you copied')}<textarea rows="1" @input=${this.pasted}></textarea></label>`}
        <p class="muted small">
          ${save ? msg('This opens a new table. Your other games stay as they are.') : msg(str`Saves from Omi and from Payas Omi, up to ${MAX_MEGABYTES} MB.`)}
        </p>
      </div>
      <input type="file" hidden @change=${this.picked} />
      ${
        save
          ? html`<button slot="actions" class="primary" @click=${() => this.resume(save, 'solo')}>
                ${msg('Play with bots')}
              </button>
              <button slot="actions" @click=${() => this.resume(save, 'friends')}>
                ${msg('Play with friends')}
              </button>
              <button slot="actions" @click=${() => this.resume(save, 'pass-and-play')}>
                ${msg('Pass and play')}
              </button>`
          : nothing
      }
    </omi-dialog>`;
  }

  private problem(): unknown {
    if (!this.opened) return nothing;
    const { file, reading } = this.opened;
    if (reading === 'reading' || (reading !== 'unopened' && reading.ok)) return nothing;
    const sentences =
      reading === 'unopened' ? [msg('This file could not be opened.')] : faultSentences(reading.fault);
    return html`<div class="note danger" role="alert">
      <p>
        <b><bdi>${file.name}</bdi></b>
      </p>
      <p>${sentences.join(' ')}</p>
      <p>${msg('Nothing was changed.')}</p>
      ${reading !== 'unopened' && reading.fault.code === 'newer' ? reloadButton() : nothing}
    </div>`;
  }

  static override styles = [
    base,
    forms,
    saveSummaryStyles,
    css`
      :host {
        display: contents;
      }
      .zone {
        display: grid;
        justify-items: center;
        gap: 12px;
        padding: min(24px, 4vh) 12px;
        border: 2px dashed var(--line-strong);
        border-radius: var(--radius);
        background: var(--sunken);
        text-align: center;
      }
      .zone .glyph {
        display: block;
        margin: 0 auto 4px;
        color: var(--accent);
        font-size: 1.8rem;
      }
      bdi {
        overflow-wrap: anywhere;
      }
      .paste {
        gap: 4px;
      }
      .row {
        flex-wrap: wrap;
        font-size: 0.85rem;
      }
      .row button {
        min-height: 36px;
        padding-inline: 10px;
      }
      [slot='actions'] {
        flex: 1 7rem;
        padding-inline: 8px;
        font-size: min(0.9rem, 0.8 * var(--largest-label));
        line-height: 1.25;
      }
      [role='alert'] {
        display: grid;
        gap: 4px;
        overflow-wrap: anywhere;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-import': OmiImport;
  }
}
