import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { base } from '../../kit/base.ts';
import { nameAt } from '../shared/player-labels.ts';
import { TableElement } from '../shared/table-element.ts';

/** In pass and play, what lies in the place of the hand while the device changes hands. */
@customElement('omi-curtain')
export class OmiCurtain extends TableElement {
  @query('button:enabled') private readonly liftButton!: HTMLElement | null;

  /** The focus was lost when the last hand left the page. */
  protected override updated(): void {
    if (document.activeElement === document.body) this.liftButton?.focus();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { table, curtain } = this.view;
    if (!curtain || curtain.next === null) return nothing;
    const name = nameAt(table, curtain.next);
    return html`<div class="curtain">
      <p id="next">${msg(str`Pass the device to ${name}`)}</p>
      <button
        aria-describedby="next"
        ?disabled=${!curtain.mayLift}
        @click=${() => this.room.passAndPlay?.showCards()}
      >
        ${msg('Show my cards')}
      </button>
    </div>`;
  }

  static override styles = [
    base,
    css`
      /* It is as high as a hand even while empty, so that the table keeps still. */
      :host {
        grid-area: hand;
        justify-self: center;
        display: grid;
        width: min(98%, 24em);
        min-height: calc(var(--card-width) * 1.6);
        margin-block: calc(var(--card-width) * 0.1);
      }
      .curtain {
        display: grid;
        place-content: center;
        gap: 0.35em;
        padding: 0.3em 0.6em;
        border-radius: 0.8em;
        background: var(--card-back);
        box-shadow:
          inset 0 0 0 2px #e9b23c99,
          0 2px 8px #0007;
        font-weight: 600;
        text-align: center;
        overflow-wrap: anywhere;
      }
      button {
        min-height: min(44px, 12vmin);
        padding-block: 0;
        border: 0;
        background: var(--gold);
        color: var(--on-gold);
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-curtain': OmiCurtain;
  }
}
