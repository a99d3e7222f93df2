import { localized, msg } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { loadConfig } from '../../net/config.ts';
import { replayFragment, type SharedRound } from '../../saves/replay-link.ts';
import { base } from '../kit/base.ts';
import '../kit/dialog.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { copyField } from '../kit/clipboard.ts';

/** The link to a round, to copy or share. Fires `close`, which does not bubble. */
@customElement('omi-share-round')
@localized()
export class OmiShareRound extends LitElement {
  @property({ attribute: false }) round!: SharedRound;
  /** A link to localhost is of no use to a friend, so it takes the machine's network address if it can. */
  @state() private origin = location.origin;
  @state() private copied: boolean | null = null;
  @query('input') private readonly field!: HTMLInputElement;

  protected override firstUpdated(): void {
    if (!/^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname)) return;
    void loadConfig().then(({ address }) => (this.origin = address ?? this.origin));
  }

  protected override render(): TemplateResult {
    const url = this.origin + location.pathname + replayFragment(this.round);
    // It rejects when the player closes the share sheet, which needs no message.
    const share = (): void => void navigator.share({ url }).catch(() => undefined);
    return html`<omi-dialog
      open
      heading=${msg('Share this round')}
      @close=${() => this.dispatchEvent(new Event('close'))}
    >
      <div class="stack">
        <p>
          ${msg('The link holds the cards of this round and nothing else: no names, and no way into your table.')}
        </p>
        <input readonly aria-label=${msg('Replay link')} .value=${url} @focus=${() => this.field.select()} />
        ${this.copied === false ? html`<p class="note warning" role="alert">${msg('The link is selected. Copy it from the field.')}</p>` : nothing}
      </div>
      <button
        slot="actions"
        class="primary"
        aria-live="polite"
        @click=${async () => (this.copied = await copyField(this.field))}
      >
        ${this.copied ? [icon('check'), msg('Copied')] : [icon('copy'), msg('Copy link')]}
      </button>
      ${'share' in navigator ? html`<button slot="actions" @click=${share}>${msg('Share')}</button>` : nothing}
    </omi-dialog>`;
  }

  static override styles = [base, forms];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-share-round': OmiShareRound;
  }
}
