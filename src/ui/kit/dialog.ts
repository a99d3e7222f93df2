import { localized, msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { base } from './base.ts';
import { icon } from './icons.ts';

/**
 * A modal sheet. It takes the focus, keeps it, and gives it back, also when it is removed while open.
 * Escape, the close button and a click outside close it and fire `close`, which does not bubble.
 * Buttons in the slot `actions` stay in view while the content scrolls.
 */
@customElement('omi-dialog')
@localized()
export class OmiDialog extends LitElement {
  @property({ type: Boolean, reflect: true }) open = false;
  @property() heading = '';
  @query('dialog') private readonly dialog!: HTMLDialogElement;
  private opener: Element | null = null;
  private pressedOutside = false;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The browser restores the focus only when a dialog closes in place, and its opener is not inert.
    const isLost = this.open || focused() === document.body;
    if (isLost && this.opener instanceof HTMLElement) this.opener.focus();
  }

  protected override updated(): void {
    if (this.open === this.dialog.open || !this.isConnected) return;
    if (!this.open) return this.dialog.close();
    this.opener = focused();
    this.dialog.showModal();
  }

  private dismiss(): void {
    if (!this.open) return;
    this.open = false;
    this.dialog.close();
    this.dispatchEvent(new Event('close'));
  }

  protected override render(): TemplateResult {
    return html`<dialog
      aria-labelledby="heading"
      @close=${() => this.dialog.open || this.dismiss()}
      @pointerdown=${(event: Event) => (this.pressedOutside = event.target === this.dialog)}
      @click=${(event: Event) => this.pressedOutside && event.target === this.dialog && this.dismiss()}
    >
      <div class="head">
        <h2 id="heading">${this.heading}</h2>
        <button class="icon" aria-label=${msg('Close')} @click=${this.dismiss}>${icon('close')}</button>
      </div>
      <div class="body" tabindex="0"><slot></slot></div>
      <slot name="actions"></slot>
    </dialog>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(var(--dialog-width, 30rem), 100vw - 16px);
        max-width: none;
        max-height: calc(100% - 16px - 2 * max(env(safe-area-inset-top), env(safe-area-inset-bottom)));
        padding: 0;
        border: 1px solid var(--line);
        border-radius: var(--radius-large);
        background: var(--surface);
        color: var(--text);
        box-shadow: var(--shadow-high);
        font: 1rem/1.45 var(--font);
        text-align: start;
        overflow-wrap: break-word;
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
      }
      ::backdrop {
        background: var(--scrim, #000a);
      }
      .head {
        display: flex;
        align-items: center;
        justify-content: space-between;
        padding: 8px 8px 4px 16px;
      }
      h2 {
        min-width: 0;
        font: 700 min(1.25rem, 1.15 * var(--largest-label)) / 1.35 var(--font-display);
      }
      .body {
        padding: 4px 16px 16px;
        overflow: auto;
        overscroll-behavior: contain;
        outline-offset: -3px;
      }
      slot[name] {
        display: flex;
        flex-wrap: wrap;
        gap: 0 8px;
        padding-inline: 16px;
      }
      ::slotted([slot]) {
        flex: auto;
        margin-bottom: 12px;
      }
    `,
  ];
}

function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-dialog': OmiDialog;
  }
}
