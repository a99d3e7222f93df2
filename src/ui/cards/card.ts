import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Card } from '../../rules/cards.ts';
import { back } from './back.ts';
import { face } from './face.ts';

/** The picture of a card, face down when `card` is null. Give it a width, and a name from `cardName`. */
@customElement('omi-card')
export class OmiCard extends LitElement {
  @property() card: Card | null = null;

  protected override render(): TemplateResult {
    return html`${this.card ? html`<div class="paper"></div>` : nothing}<svg
        viewBox="-50 -70 100 140"
        aria-hidden="true"
      >
        ${this.card ? face(this.card) : back}
      </svg>`;
  }

  static override styles = css`
    :host {
      display: block;
      width: 64px;
      aspect-ratio: 5 / 7;
      border-radius: 8% / 5.7%;
      background: var(--card);
      box-shadow:
        0 0 0 0.5px #0005,
        0 1px 4px #0005;
      contain: strict;
      forced-color-adjust: none;
    }
    /*
     * The browsers inside some Android apps darken every light background, whatever color-scheme says, and the
     * black suits would vanish. They leave dark colours alone, so the paper is painted dark and then inverted.
     */
    .paper {
      position: absolute;
      inset: 0;
      border-radius: inherit;
      background: var(--card-inverted);
      filter: invert(1);
    }
    svg {
      position: relative;
      display: block;
      stroke-linecap: round;
      stroke-linejoin: round;
      /* A hand's cursor changes with every turn. Not inheriting it saves restyling every shape in the picture. */
      cursor: default;
      pointer-events: none;
    }
  `;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-card': OmiCard;
  }
}
