import { css, html, type TemplateResult } from 'lit';
import { type Card, rankOf, suitOf } from '../../rules/cards.ts';
import { SUIT_PATHS } from '../cards/suits.ts';
import { cardName } from '../kit/words.ts';

/** A card small enough for a line of text. */
export function chip(card: Card): TemplateResult {
  const suit = suitOf(card);
  return html`<span class="chip ${suit}" role="img" translate="no" aria-label=${cardName(card)}
    >${rankOf(card).replace('T', '10')}<svg viewBox="-11 -11 22 22"><path d=${SUIT_PATHS[suit]} /></svg
  ></span>`;
}

export const chipStyles = css`
  .chip {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 1px;
    width: 2.5em;
    height: 1.7em;
    border-radius: 5px;
    background: var(--card);
    box-shadow: 0 0 0 1px #0002;
    font:
      700 1em/1 system-ui,
      sans-serif;
    letter-spacing: -0.04em;
    vertical-align: middle;
    forced-color-adjust: none;
  }
  .chip svg {
    width: 0.9em;
    fill: currentColor;
  }
  .S {
    color: var(--suit-S);
  }
  .H {
    color: var(--suit-H);
  }
  .D {
    color: var(--suit-D);
  }
  .C {
    color: var(--suit-C);
  }
`;
