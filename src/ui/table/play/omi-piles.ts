import { localized, msg } from '@lit/localize';
import { css, html, LitElement, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Team } from '../../../rules/seats.ts';
import { tokenCard } from '../../cards/token.ts';

const EMPTY_PLACE = svg`<rect x="-10" y="-14" width="20" height="28" rx="2.5" fill="none" stroke="#fff5"
  stroke-dasharray="2.5 2" />`;

const FACE_DOWN = svg`<rect x="-10" y="-14" width="20" height="28" rx="2.5" fill="var(--card)" stroke="#0008"
    stroke-width=".6" />
  <rect x="-8.5" y="-12.5" width="17" height="25" rx="1.5" fill="var(--card-back)" />
  <path d="M-6.5-10.5h13v21h-13zM0-5l4 5-4 5-4-5z" fill="none" stroke="#e9b23c" stroke-width=".8" />`;

/** Each trick lies across the one before, as players stack them to be counted. */
function stackedTrick(index: number): SVGTemplateResult {
  const shift = index * 1.1 - 3;
  return svg`<g transform="translate(${shift} ${-shift}) rotate(${(index % 2) * 90 - 6 + index * 2})">${FACE_DOWN}</g>`;
}

function fannedToken(team: Team, index: number, count: number): SVGTemplateResult {
  const degrees = (index - (count - 1) / 2) * Math.min(16, 44 / count);
  return svg`<g transform="rotate(${degrees} 0 16)">${tokenCard(team, index)}</g>`;
}

function pile(label: string, count: number, draw: (index: number) => SVGTemplateResult): TemplateResult {
  const badge = svg`<circle cx="12" cy="12" r="8" /><text class="count" x="12" y="16">${count}</text>`;
  return html`<div>
    <svg viewBox="-21 -20 42 41" data-count=${count}>
      ${count > 0 ? Array.from({ length: count }, (_, index) => draw(index)) : EMPTY_PLACE}
      ${count > 0 ? badge : nothing}
    </svg>
    ${label}
  </div>`;
}

/**
 * What one team has won, lying on the felt: this round's tricks and the match's tokens. The score bar gives the
 * same numbers in words, so this picture should be hidden from screen readers.
 */
@customElement('omi-piles')
@localized()
export class OmiPiles extends LitElement {
  @property() name = '';
  @property({ attribute: false }) team: Team = 0;
  @property({ attribute: false }) tricks = 0;
  @property({ attribute: false }) tokens = 0;

  protected override render(): TemplateResult {
    const { team, tokens } = this;
    return html`<b>${this.name}</b> ${pile(msg('Tricks'), this.tricks, stackedTrick)}
      ${pile(msg('Tokens'), tokens, (index) => fannedToken(team, index, tokens))}`;
  }

  static override styles = css`
    :host {
      --team: var(--felt-us);
      display: grid;
      grid-template-columns: 50% 50%;
      align-content: center;
      border-radius: 0.6em;
      background: #0003;
      line-height: 1.2;
      text-align: center;
      white-space: nowrap;
    }
    :host(.them) {
      --team: var(--felt-them);
    }
    b {
      grid-column: span 2;
      color: var(--team);
      font-size: 0.68em;
    }
    div {
      font-size: 0.58em;
    }
    div:not(:lang(en)) {
      font-size: 0.52em;
    }
    svg {
      display: block;
      width: 88%;
      margin: auto;
      forced-color-adjust: none;
    }
    circle {
      fill: var(--team);
      stroke: var(--plate);
    }
    .count {
      fill: var(--plate);
      font: 700 11px sans-serif;
      text-anchor: middle;
    }
  `;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-piles': OmiPiles;
  }
}
