import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Team } from '../../../rules/seats.ts';
import { tokenCard } from '../../cards/token.ts';

/** From the middle of the first card to the middle of the last, in the picture's units. */
const ROW_LENGTH = 112;

/** A team's tokens as a row of cards, with an empty place for each that it still needs. New ones stand out. */
export function tokenRow(
  team: Team,
  { tokens, gained, target }: Readonly<Record<'tokens' | 'gained' | 'target', number>>,
): TemplateResult {
  const count = Math.max(tokens, target);
  const step = Math.min(22, ROW_LENGTH / Math.max(1, count - 1));
  const place = (index: number): SVGTemplateResult => {
    const kind = index >= tokens ? 'needed' : index >= tokens - gained ? 'new' : 'held';
    return svg`<g class=${kind} transform="translate(${(index - (count - 1) / 2) * step} ${kind === 'new' ? -3 : 0})">
      <rect class="edge" x="-10" y="-14" width="20" height="28" rx="2.5" />
      ${index < tokens ? tokenCard(team, index) : null}
    </g>`;
  };
  const places = Array.from({ length: count }, (_, index) => place(index));
  // The empty places are drawn first, so that they lie under the cards.
  return html`<svg class="token-row" viewBox="-70 -20 140 36" aria-hidden="true">
    ${places.slice(tokens).reverse()}${places.slice(0, tokens)}
  </svg>`;
}
