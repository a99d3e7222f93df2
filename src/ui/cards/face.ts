// The face of a card: its corner indices, and its pips or court picture.
import { svg, type SVGTemplateResult } from 'lit';
import { type Card, type Rank, rankOf, type Suit, suitOf } from '../../rules/cards.ts';
import { COURTS } from './courts.ts';
import { SUIT_PATHS } from './suits.ts';

/** The rank in a card's corner, drawn as strokes in a box of 16 by 23 so that it does not depend on a phone's fonts. */
const INDICES: Readonly<Record<Rank, string>> = {
  7: 'M1 0h14Q7 10 6 23',
  8: 'M8 10.5C0 10 0 0 8 0s8 10 0 10.5C-1.5 11-1.5 23 8 23s9.5-12 0-12.5',
  9: 'M15 7A7 7 0 1 0 15 7.5C16 18 12 25 3 22.5',
  T: 'M-2 2l2.5-2v23M7.5 6a5.3 6 0 0 1 10.6 0v11a5.3 6 0 0 1-10.6 0z',
  J: 'M7 0h6v16c0 9-12 9-12 1',
  Q: 'M0 8a7.5 8 0 0 1 15 0v7a7.5 8 0 0 1-15 0zm8.5 8l8 8',
  K: 'M1 0v23M15 0L1 14m5-4l10 13',
  A: 'M0 23L8 0l8 23M3 16h10',
};

type Spot = readonly [x: number, y: number];
const pair = (y: number): Spot[] => [
  [-13, y],
  [13, y],
];
const SIX = [-39, 0, 39].flatMap(pair);
const EIGHT = [-43, -14, 14, 43].flatMap(pair);
const PIPS: Partial<Record<Rank, readonly Spot[]>> = {
  7: [...SIX, [0, -20]],
  8: [...SIX, [0, -20], [0, 20]],
  9: [...EIGHT, [0, 0]],
  T: [...EIGHT, [0, -29], [0, 29]],
};

const pip = (suit: Suit, x: number, y: number, scale: number): SVGTemplateResult =>
  svg`<path d=${SUIT_PATHS[suit]} transform="translate(${x} ${y}) scale(${y > 0 ? -scale : scale})" />`;

/** Draws `half` twice, the second time upside down. */
const bothWays = (half: unknown): SVGTemplateResult => svg`${half}<g transform="scale(-1)">${half}</g>`;

function middle(rank: Rank, suit: Suit): unknown {
  if (rank === 'J' || rank === 'Q' || rank === 'K') {
    return svg`<rect x="-24" y="-64" width="48" height="128" rx="5" fill="#faeecd" stroke="#d9b25f" />
      <g stroke="#2a2024" stroke-width=".8">${bothWays(COURTS[rank])}</g>
      <path d="M-23 0h46" stroke="#e9b23c" stroke-width="3" />`;
  }
  return PIPS[rank]?.map(([x, y]) => pip(suit, x, y, 0.84)) ?? pip(suit, 0, 0, 2.5);
}

/** Drawn around the centre of a card of 100 by 140. */
export function face(card: Card): SVGTemplateResult {
  const rank = rankOf(card);
  const suit = suitOf(card);
  const index = svg`<path d=${INDICES[rank]} transform="translate(-44 -61)" fill="none" stroke="currentColor"
    stroke-width="4.2" />${pip(suit, -36.5, -23, 0.98)}`;
  return svg`<g color="var(--suit-${suit})" fill="currentColor">${middle(rank, suit)}${bothWays(index)}</g>`;
}
