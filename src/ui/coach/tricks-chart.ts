import { msg, str } from '@lit/localize';
import { css, html, svg, type TemplateResult } from 'lit';
import type { Review } from '../../bots/advice.ts';

const [WIDTH, HEIGHT, MARGIN] = [320, 80, 8];
const x = (plays: number): number => (plays * WIDTH) / 32;
const y = (tricks: number): number => HEIGHT - MARGIN - (tricks * (HEIGHT - 2 * MARGIN)) / 8;

/** Plots, after each card, how many tricks the team would take with best play. The dashed line is a 4–4 draw. */
export function tricksChart(
  { course, cards, possible, taken }: Review['hindsight'],
  played: number,
  goToPlay: (plays: number) => void,
): TemplateResult {
  const points = (limit: (tricks: number) => number): string =>
    course.map((tricks, plays) => `${x(plays)},${y(limit(tricks))}`).join(' ');
  const area = (limit: (a: number, b: number) => number): string =>
    `0,${y(4)} ${points((tricks) => limit(tricks, 4))} ${WIDTH},${y(4)}`;
  const pick = (event: MouseEvent): void => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    goToPlay(Math.min(32, Math.max(0, Math.round(((event.clientX - left) / width) * 32))));
  };
  return html`<svg
    class="chart"
    viewBox="-14 0 ${WIDTH + 18} ${HEIGHT}"
    role="img"
    aria-label=${msg(str`Chart of the tricks within reach, from ${possible} at the first lead to ${taken} at the end`)}
  >
    ${[0, 4, 8].map((tricks) => svg`<text x="-5" y=${y(tricks) + 3.5}>${tricks}</text>`)}
    <rect width=${WIDTH} height=${HEIGHT} rx="4" @click=${pick} />
    ${[1, 2, 3, 4, 5, 6, 7].map((trick) => svg`<path class="grid" d="M${x(trick * 4)} 0V${HEIGHT}" />`)}
    <polygon class="above" points=${area(Math.max)} />
    <polygon class="below" points=${area(Math.min)} />
    <path class="level" d="M0 ${y(4)}H${WIDTH}" />
    <polyline points=${points((tricks) => tricks)} />
    <path class="now" d="M${x(played)} 0V${HEIGHT}" />
    ${cards.map(({ play }) => svg`<circle cx=${x(play + 1)} cy=${y(course[play + 1] ?? 0)} r="3.5" />`)}
  </svg>`;
}

export const tricksChartStyles = css`
  .chart {
    display: block;
    width: 100%;
    fill: none;
  }
  .chart * {
    pointer-events: none;
  }
  .chart rect {
    fill: var(--sunken);
    pointer-events: all;
    cursor: pointer;
  }
  .chart text {
    fill: var(--muted);
    font-size: 11px;
    text-anchor: end;
  }
  .chart .grid {
    stroke: var(--line);
  }
  .chart .level {
    stroke: var(--line-strong);
    stroke-dasharray: 3;
  }
  .chart polygon {
    fill: var(--them);
    opacity: 0.35;
  }
  .chart .above {
    fill: var(--us);
  }
  .chart polyline {
    stroke: var(--text);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .chart .now {
    stroke: var(--focus);
    stroke-width: 2;
  }
  .chart circle {
    fill: var(--danger);
    stroke: var(--surface);
  }
`;
