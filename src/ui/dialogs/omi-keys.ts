import { localized, msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { base } from '../kit/base.ts';

const shortcuts = (): [keys: string[], does: string][] => [
  [['←', '→'], msg('Choose a card or a suit')],
  [['Enter'], msg('Play the chosen card')],
  [['1–8'], msg('Play a card by its place in your hand')],
  [['1–4'], msg('Call a suit by its place (5–8: a blind trump)')],
  [['H'], msg('Hint')],
  [['L'], msg('Last trick')],
  [['P'], msg('Cards played')],
  [['N'], msg('New game')],
  [['T'], msg('Switch theme')],
  [['F', 'F11'], msg('Fullscreen')],
  [['Esc'], msg('Close')],
  [['?'], msg('Show this list')],
];

@customElement('omi-keys')
@localized()
export class OmiKeys extends LitElement {
  protected override render(): TemplateResult {
    return html`<dl>
        ${shortcuts().map(
          ([keys, does]) =>
            html`<dt>${keys.map((key) => html`<kbd>${key}</kbd> `)}</dt>
              <dd>${does}</dd>`,
        )}
      </dl>
      <p class="muted">${msg('Ctrl+N and Ctrl+T work too, where the browser allows it.')}</p>`;
  }

  static override styles = [
    base,
    css`
      dl {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        align-items: center;
        gap: 8px 14px;
        margin: 0 0 12px;
      }
      dd {
        margin: 0;
        font-size: min(1em, var(--largest-label));
      }
      kbd {
        display: inline-block;
        min-width: 2em;
        padding: 2px 8px;
        border: 1px solid var(--line-strong);
        border-bottom-width: 2px;
        border-radius: 6px;
        background: var(--sunken);
        font: 600 min(0.875em, 0.75 * var(--largest-label)) / 1.5 var(--font);
        text-align: center;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-keys': OmiKeys;
  }
}
