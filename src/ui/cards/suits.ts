import { html, type TemplateResult } from 'lit';
import type { Suit } from '../../rules/cards.ts';

/** SVG paths of the suits, each 20 units high and centred on the origin. */
export const SUIT_PATHS: Readonly<Record<Suit, string>> = {
  S: 'M0-10C3-5 9-2 9 2.5a4.3 4.3 0 0 1-8 2.2Q1 8 3.5 10h-7Q-1 8-1 4.7a4.3 4.3 0 0 1-8-2.2C-9-2-3-5 0-10',
  H: 'M0 10C-3 5-9.5 1-9.5-4.3A4.8 4.8 0 0 1 0-5a4.8 4.8 0 0 1 9.5.7C9.5 1 3 5 0 10',
  D: 'M0-10.5Q3.5-4.5 8.3 0 3.5 4.5 0 10.5-3.5 4.5-8.3 0-3.5-4.5 0-10.5',
  C: 'M-2.6-2a4.4 4.4 0 1 1 5.2 0A4.4 4.4 0 1 1 1 3.6Q1 8 3.5 10h-7Q-1 8-1 3.6A4.4 4.4 0 1 1-2.6-2',
};

/**
 * A suit the size of a letter, on a chip of card so that it keeps its colour on any background.
 * Its grey edge keeps it visible where a browser's forced dark mode darkens the chip.
 * Decoration only. Styled by the kit's `base`.
 */
export const suitMark = (suit: Suit): TemplateResult =>
  html`<svg class="suit" viewBox="-14 -14 28 28" aria-hidden="true">
    <rect x="-14" y="-14" width="28" height="28" rx="7" fill="var(--card)" />
    <path
      d=${SUIT_PATHS[suit]}
      fill="var(--suit-${suit})"
      stroke="#c4c4c4"
      stroke-width="1.6"
      paint-order="stroke"
    />
  </svg>`;
