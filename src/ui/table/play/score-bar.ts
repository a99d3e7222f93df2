// The bar above the table: the match's tokens, and the round's number, trump, tricks and turn.
import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { tricksWon } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { suitMark } from '../../cards/suits.ts';
import { suitName } from '../../kit/words.ts';
import { fitFactor } from '../shared/avatar.ts';
import { labelAt, oursFirst, teamNames } from '../shared/player-labels.ts';
import { trumpMaker } from './turn-text.ts';

const cell = (kind: string, label: unknown, value: unknown): TemplateResult =>
  html`<div class=${kind}>
    <dt>${label}</dt>
    <dd>${value}</dd>
  </div>`;

const fitted = (name: string): TemplateResult => html`<bdi style="--fit:${fitFactor(name)}">${name}</bdi>`;

export function matchScore(view: TableView): TemplateResult {
  const { tokens, target, carry } = view.match;
  const [us, them] = teamNames(view);
  const [ours, theirs] = oursFirst(view, tokens).map((count) => html`${count}<small>/${target}</small>`);
  return html`<dl class="tokens">
    ${cell('us', us, ours)} ${cell('them', them, theirs)}
    ${carry > 0 ? cell('bonus', msg('Bonus'), `+${carry}`) : nothing}
  </dl>`;
}

export function roundScore(view: TableView): TemplateResult {
  const { trump } = view.round;
  const [ours, theirs] = oursFirst(view, tricksWon(view.round));
  return html`<dl class="facts">
    ${cell('', msg('Round'), view.number)}
    ${cell(
      'wide',
      html`${msg('Trump')} · ${fitted(labelAt(view, trumpMaker(view)))}`,
      trump ? html`${suitMark(trump)} ${suitName(trump)}` : '–',
    )}
    ${cell('', msg('Tricks'), html`<span class="us">${ours}</span>–<span class="them">${theirs}</span>`)}
    ${cell('turn', msg('Turn'), view.turn ? fitted(labelAt(view, view.turn.seat)) : '–')}
  </dl>`;
}

export const scoreBarStyles = css`
  .bar {
    display: grid;
    grid-template: 'tokens buttons' minmax(2.8em, auto) 'facts facts' auto / minmax(0, 1fr) auto;
    align-items: center;
    padding-inline: 6px 2px;
  }
  h1 {
    grid-area: tokens;
    padding-left: 8px;
    color: var(--accent);
    font: 700 1.5em var(--font-display);
  }
  .buttons {
    grid-area: buttons;
    display: flex;
    align-items: center;
  }
  dl {
    display: flex;
    gap: 4px;
    margin: 0;
    text-align: center;
    white-space: nowrap;
  }
  dt,
  dd {
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  dt {
    font-size: 0.7em;
  }
  dd {
    font-weight: 700;
  }
  .bar .us {
    color: var(--us);
  }
  .bar .them {
    color: var(--them);
  }
  .tokens {
    grid-area: tokens;
    flex-wrap: wrap;
  }
  .tokens div {
    flex: 1 1 0;
    max-width: 4.4em;
    padding: 1px 4px;
    border-radius: 10px;
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
  }
  .tokens dd {
    font-size: 1.2em;
    line-height: 1.2;
  }
  .tokens small {
    font-size: 0.6em;
    font-weight: 400;
  }
  .tokens .bonus {
    background: var(--gold);
    color: var(--on-gold);
  }
  .facts {
    grid-area: facts;
    padding-bottom: 3px;
  }
  .facts div {
    flex: 1 0 auto;
  }
  .facts .wide {
    flex: 2 1 auto;
    min-width: 0;
  }
  .facts .turn {
    min-width: min(5.4em, 17vmin);
    max-width: 9em;
  }
  .facts dt {
    color: var(--muted);
  }
  .facts dd {
    font-size: 0.9em;
  }
  @media (max-width: 899px) {
    .facts bdi {
      font-size: calc(var(--fit) * 1em);
    }
    .facts dt bdi {
      font-size: calc(max(var(--fit), 0.88) * 1em);
    }
  }
  @media (min-aspect-ratio: 5 / 4) {
    .bar {
      grid-template: 'tokens facts buttons' minmax(2.9em, auto) / 1fr minmax(0, 27em) 1fr;
    }
    .tokens {
      flex-wrap: nowrap;
    }
    .tokens div {
      flex: 1 0 auto;
      min-width: min(3.6em, 7vw);
    }
    .buttons {
      justify-self: end;
    }
    .facts {
      padding: 0 4px;
    }
  }
  @media (min-width: 900px) and (min-height: 600px) {
    .bar {
      padding: 0.35em 1.2em 0;
    }
    .tokens {
      gap: 8px;
    }
  }
`;
