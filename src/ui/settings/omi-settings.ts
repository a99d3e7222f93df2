import { msg } from '@lit/localize';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { eraseRooms } from '../../room/stored/room-list.ts';
import type { Room } from '../../room/types.ts';
import type { TableSettings } from '../../table/api/settings.ts';
import { confirmation } from '../kit/confirm-dialog.ts';
import { icon } from '../kit/icons.ts';
import { rowStyles } from '../kit/switch.ts';
import { type Command, opens, textButton } from '../state/commands.ts';
import { NameField } from '../state/name-field.ts';
import { resetSettings, SettingsController } from '../state/settings-store.ts';
import { personalRows } from './personal-rows.ts';
import './table-settings.ts';

/** The content of the Settings dialog. */
@customElement('omi-settings')
export class OmiSettings extends LitElement {
  @property({ attribute: false }) room: Room | null = null;
  @state() private confirmingReset = false;
  @state() private failure = '';
  @state() private exported = false;
  private readonly settings = new SettingsController(this);
  private readonly name = new NameField(this);
  private unsubscribe?: () => void;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('room')) return;
    this.unsubscribe?.();
    this.unsubscribe = this.room?.subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  private attempt(work: Promise<unknown>, failure: string): void {
    this.failure = '';
    work.catch(() => (this.failure = failure));
  }

  private export(room: Room, way: 'downloadSave' | 'showSaveAsText'): void {
    const saved = import('../saves/download.ts').then((ways) => ways[way](room));
    this.attempt(
      saved.then(() => (this.exported = true)),
      msg('The file could not be made. Try again.'),
    );
  }

  /** A page cannot tell that a download went nowhere, so every export is followed by another way to save. */
  private exportFallback(): TemplateResult | typeof nothing {
    const { room } = this;
    if (!room || !this.exported) return nothing;
    return html`<button class="quiet" @click=${() => this.export(room, 'showSaveAsText')}>
      ${icon('copy')}${msg('No file? Copy the save as text')}
    </button>`;
  }

  private async reset(): Promise<void> {
    this.confirmingReset = false;
    const { eraseMatchHistory } = await import('../../room/stored/match-history.ts');
    this.room?.close();
    await eraseMatchHistory();
    await eraseRooms();
    resetSettings();
    location.replace(location.pathname);
  }

  /** Edits the settings of this table if the player may change them now, and otherwise those of their next new table. */
  private tableSection(): TemplateResult {
    const view = this.room?.view.table;
    const seated = view?.offers.includes('configure') ? view : null;
    let note = msg('For the next game that you set up.');
    if (seated?.phase === 'lobby') note = msg('Shared by everyone at this table.');
    else if (seated) note = msg('These are fixed for a match. Changes apply from the next match.');
    return html`<h3>${msg('Table')}</h3>
      <p class="note">${note}</p>
      <omi-table-settings
        .value=${seated?.nextSettings ?? this.settings.value.table}
        .reached=${seated?.phase === 'lobby' ? Math.max(...seated.match.tokens) : 0}
        .oneDevice=${Boolean(seated && this.room?.passAndPlay)}
        @settings-change=${({ detail }: CustomEvent<TableSettings>) => seated && this.room?.intents.configure(detail)}
      ></omi-table-settings>`;
  }

  private commands(): Command[] {
    const { room } = this;
    const exports: Command[] =
      room && room.view.table.phase !== 'lobby'
        ? [
            {
              label: msg('Export'),
              icon: 'save',
              run: () => this.export(room, 'downloadSave'),
            },
          ]
        : [];
    return [
      ...exports,
      opens('import', msg('Import a save'), 'open'),
      opens('connection', msg('Check connection'), 'globe'),
      opens('keys', msg('Keyboard shortcuts'), 'keyboard'),
      opens('about', msg('About'), 'info'),
    ];
  }

  private confirmReset(): TemplateResult {
    return confirmation({
      heading: msg('Reset everything?'),
      text: msg('Your settings, games and record will be erased from this device. This cannot be undone.'),
      action: msg('Erase and reset'),
      confirm: () => this.attempt(this.reset(), msg('Not everything could be erased.')),
      cancel: () => (this.confirmingReset = false),
    });
  }

  protected override render(): TemplateResult {
    // Optional: the question is modal anyway. `inert` only hides the form's buttons from programs meanwhile.
    return html`<div class="stack" .inert=${this.confirmingReset}>
        ${personalRows(this.settings.value, this.name)} ${this.tableSection()}
        <h3>${msg('More')}</h3>
        <div class="actions">${this.commands().map(textButton)}</div>
        ${this.exportFallback()}
        ${this.failure ? html`<p role="alert" class="note danger">${this.failure}</p>` : nothing}
        <button class="danger" @click=${() => (this.confirmingReset = true)}>
          ${msg('Reset everything')}
        </button>
      </div>
      ${this.confirmingReset ? this.confirmReset() : nothing}`;
  }

  static override styles = [
    rowStyles,
    css`
      h3 {
        margin-top: 6px;
        padding-top: 14px;
        border-top: 1px solid var(--line);
        font: 700 min(1.1rem, 1.15 * var(--largest-label)) var(--font-display);
      }
      .setting > input {
        flex: 1 10em;
        width: 10em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-settings': OmiSettings;
  }
}
