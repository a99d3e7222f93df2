import { svg, type SVGTemplateResult } from 'lit';
import type { Team } from '../../rules/seats.ts';
import { SUIT_PATHS } from './suits.ts';

/**
 * A token as it is at a real table: one of the twos to sixes, which Omi does not otherwise use. Team 0 wins the
 * ten red ones and team 1 the ten black. `index` counts a team's tokens from 0. Drawn 20 by 28 around the origin.
 */
export function tokenCard(team: Team, index: number): SVGTemplateResult {
  const [first, second] = team === 0 ? (['H', 'D'] as const) : (['S', 'C'] as const);
  const suit = index % 10 < 5 ? first : second;
  return svg`<rect x="-10" y="-14" width="20" height="28" rx="2.5" fill="var(--card)" stroke="#0007" stroke-width=".6" />
    <g fill="var(--suit-${suit})">
      <text x="-8" y="-4" font-size="10" font-weight="700" font-family="sans-serif">${2 + (index % 5)}</text>
      <path d=${SUIT_PATHS[suit]} transform="translate(1.5 5) scale(.55)" />
    </g>`;
}
