import { msg, str } from '@lit/localize';
import { css, html, nothing, svg } from 'lit';
import { endingOf, type PastMatch } from '../../saves/match-history.ts';

const BARS = 16;
// In the units of the picture: the width given to each bar, the longest bar, and the room for its number.
const SLOT = 20;
const REACH = 26;
const LABEL = 13;

/** The margin in tokens of each recent match: wins stand above the line and losses hang below it. */
export function marginChart(matches: readonly PastMatch[]): unknown {
  const ended = matches
    .filter((match) => endingOf(match) !== 'unfinished')
    .slice(0, BARS)
    .reverse();
  if (ended.length === 0) return nothing;
  const margins = ended.map(({ tokens }) => tokens[0] - tokens[1]);
  const scale = REACH / Math.max(1, ...margins.map(Math.abs));
  const scores = ended.map(({ tokens }) => tokens.join('–')).join(', ');
  const bar = (margin: number, at: number): unknown => {
    const end = -margin * scale;
    const x = (at + 0.5) * SLOT;
    return svg`<rect class=${margin > 0 ? 'won' : 'lost'} x=${x - 7} y=${Math.min(0, end)} width="14" height=${Math.abs(end)} rx="1.5" />
      <text x=${x} y=${end + (margin > 0 ? -3 : 10)}>${Math.abs(margin)}</text>`;
  };
  return html`<h3>${msg('Recent margins, in tokens')}</h3>
    <svg
      class="margins"
      viewBox="0 ${-REACH - LABEL} ${BARS * SLOT} ${2 * (REACH + LABEL)}"
      role="img"
      aria-label=${msg(str`Final scores, oldest first: ${scores}`)}
    >
      <path d="M0 0H${BARS * SLOT}" />
      ${margins.map(bar)}
    </svg>`;
}

export const marginChartStyles = css`
  .margins path {
    stroke: var(--line-strong);
    stroke-width: 0.5;
  }
  .margins .won {
    fill: var(--us);
  }
  .margins .lost {
    fill: var(--them);
  }
  .margins text {
    fill: var(--muted);
    font-size: 10px;
    text-anchor: middle;
  }
`;
