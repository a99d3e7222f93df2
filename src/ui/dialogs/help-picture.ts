import { html, type TemplateResult } from 'lit';
import type { Card } from '../../rules/cards.ts';
import '../cards/card.ts';

/** A row of cards on felt, for How to play. The `raised` ones are those that the caption is about. */
export const picture = (cards: readonly Card[], raised: readonly Card[], caption: string): TemplateResult =>
  html`<figure>
    <div>
      ${cards.map(
        (card) =>
          html`<span
            ><omi-card .card=${card} class=${raised.includes(card) ? 'raised' : ''}></omi-card
          ></span>`,
      )}
    </div>
    <figcaption>${caption}</figcaption>
  </figure>`;
