import { localized, msg } from '@lit/localize';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Room } from '../../../room/types.ts';
import { copyField } from '../../kit/clipboard.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { icon } from '../../kit/icons.ts';

/** A page opened from a file has no address to give, so its invitation is the bare name of the room. */
const HAS_LINK = /^https?:$/.test(location.protocol);

/** The room's link, to copy, share or scan. Showing it opens a solo game to friends. */
@customElement('omi-invitation')
@localized()
export class OmiInvitation extends LitElement {
  @property({ attribute: false }) room?: Room;
  @state() private link = '';
  @state() private outcome: 'copied' | 'uncopied' | 'failed' | 'no-code' | null = null;
  @state() private code: { readonly size: number; readonly path: string } | null = null;
  @query('input') private readonly field!: HTMLInputElement;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('room')) return;
    this.room?.invite().then(
      (link) => (this.link = link),
      () => (this.outcome = 'failed'),
    );
  }

  private async copy(): Promise<void> {
    this.outcome = (await copyField(this.field)) ? 'copied' : 'uncopied';
  }

  private share(): void {
    // It rejects when the player closes the share sheet, which needs no message.
    navigator.share({ text: msg('Come and play Omi with me'), url: this.link }).catch(() => undefined);
  }

  private async showCode(): Promise<void> {
    const library = await import('uqr').catch(() => null);
    this.outcome = library ? null : 'no-code';
    if (!library) return;
    const { size, data } = library.encode(this.link, { border: 4, ecc: 'M' });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    this.code = { size, path: squares.join('') };
  }

  protected override render(): TemplateResult {
    const { link, outcome, code } = this;
    const problem = {
      copied: null,
      uncopied: msg('The link is selected. Copy it from the field.'),
      failed: msg('The link could not be made. Check your connection and reload.'),
      'no-code': msg('The QR code could not be made. Check your connection and try again.'),
    }[outcome ?? 'copied'];
    return html`<input
        readonly
        aria-label=${HAS_LINK ? msg('Invitation link') : msg('Room name')}
        .value=${link}
        @focus=${() => this.field.select()}
      />
      <div class="actions">
        <button
          ?disabled=${!link}
          aria-live="polite"
          @click=${this.copy}
          @blur=${() => outcome === 'copied' && (this.outcome = null)}
        >
          ${outcome === 'copied' ? [icon('check'), msg('Copied')] : [icon('copy'), HAS_LINK ? msg('Copy link') : msg('Copy name')]}
        </button>
        ${HAS_LINK && 'share' in navigator ? html`<button ?disabled=${!link} @click=${this.share}>${msg('Share')}</button>` : nothing}
        ${HAS_LINK ? html`<button ?disabled=${!link} @click=${this.showCode}>${msg('QR code')}</button>` : nothing}
      </div>
      ${HAS_LINK ? nothing : html`<small class="muted">${msg('Friends open their own copy of this file and type this room name.')}</small>`}
      ${problem ? html`<p class="note warning" role="alert">${problem}</p>` : nothing}
      ${
        code
          ? html`<omi-dialog open heading=${msg('Scan to join')} @close=${() => (this.code = null)}>
              <svg
                class="code"
                viewBox="0 0 ${code.size} ${code.size}"
                role="img"
                aria-label=${msg('QR code')}
              >
                <path d=${code.path} />
              </svg>
            </omi-dialog>`
          : nothing
      }`;
  }

  static override styles = [
    base,
    forms,
    css`
      :host {
        --dialog-width: 22rem;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
      }
      input {
        min-height: min(36px, 12vmin);
        border-color: transparent;
        background: var(--sunken);
        text-overflow: ellipsis;
      }
      button {
        min-height: min(40px, 12.5vmin);
        padding-inline: 8px;
        font-size: 0.9em;
      }
      .code {
        display: block;
        width: min(100%, 65vh);
        margin: auto;
        border-radius: var(--radius);
        background: #fff;
        shape-rendering: crispEdges;
        forced-color-adjust: none;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-invitation': OmiInvitation;
  }
}
