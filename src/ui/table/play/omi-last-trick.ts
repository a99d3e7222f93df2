import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { completedTricks } from '../../../rules/tricks.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { TableElement } from '../shared/table-element.ts';
import { trickSentence } from './turn-text.ts';
import { trick, trickStyles, winnerOf } from './trick.ts';

/** The last finished trick, as it lay on the table. Fires `close`. */
@customElement('omi-last-trick')
export class OmiLastTrick extends TableElement {
  protected override render(): TemplateResult {
    const { table } = this.view;
    const index = completedTricks(table.round).length - 1;
    const winner = winnerOf(table, index);
    return html`<omi-dialog open heading=${msg('Last trick')} @close=${this.close}>
      ${
        winner === null
          ? nothing
          : html`<div class="cloth">${trick(table, index)}</div>
              <p>${trickSentence(table, winner)}</p>`
      }
    </omi-dialog>`;
  }

  static override styles = [
    base,
    trickStyles,
    css`
      :host {
        --dialog-width: 22rem;
      }
      .cloth {
        position: relative;
        height: min(17rem, 55vh);
        border: 12px solid transparent;
        border-radius: var(--radius);
        background: var(--felt);
      }
      .trick omi-card {
        animation: none;
      }
      p {
        margin-top: 8px;
        font-weight: 600;
        text-align: center;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-last-trick': OmiLastTrick;
  }
}
