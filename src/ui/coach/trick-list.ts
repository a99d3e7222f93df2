import { msg, str } from '@lit/localize';
import { css, html, type TemplateResult } from 'lit';
import { completedTricks } from '../../rules/tricks.ts';
import { cardName } from '../kit/words.ts';
import { chip } from './card-chip.ts';
import type { ReplaySteps } from './replay-steps.ts';

/** The round as a list of tricks, each card a button that goes to the moment it was played. */
export function trickList(replay: ReplaySteps, step: number, go: (step: number) => void): TemplateResult {
  const round = replay.end;
  const { names } = replay;
  const current = replay.at(step).plays.length - 1;
  return html`<ol class="tricks" aria-label=${msg('Tricks')}>
      ${completedTricks(round).map(({ plays: trick, winner }, index) => {
        const taker = names[winner];
        return html`<li class=${replay.side(winner)}>
          <span class="number" aria-hidden="true">${index + 1}</span>
          ${trick.map(({ card, seat }, at) => {
            const play = index * trick.length + at;
            return html`<button
              class="quiet ${seat === winner ? 'won' : ''}"
              tabindex=${play === Math.max(current, 0) ? 0 : -1}
              aria-current=${play === current ? 'step' : 'false'}
              aria-label="${names[seat]}: ${cardName(card)}"
              @click=${() => go(replay.stepBefore(play) + 1)}
            >
              ${chip(card)}
            </button>`;
          })}
          <bdi class="taker" translate="no" aria-hidden="true">${taker}</bdi>
          <span class="unseen">${msg(str`${taker} took the trick.`)}</span>
        </li>`;
      })}
    </ol>
    <p class="keys muted">${msg('← → go by card, ↑ ↓ by trick.')}</p>`;
}

export const trickListStyles = css`
  .tricks {
    margin: 0;
    padding: 0;
    /* Four cards and a name must fit on one line, however large the text. */
    font-size: min(0.9rem, 16px);
  }
  .tricks li {
    position: relative;
    display: grid;
    grid-template-columns: 26px repeat(4, minmax(42px, 15%)) minmax(0, 1fr);
    align-items: center;
    border-bottom: 1px solid var(--line);
  }
  .tricks .number {
    display: grid;
    place-content: center;
    align-self: stretch;
    background: var(--sunken);
    color: var(--muted);
  }
  .tricks button {
    min-height: 38px;
    padding: 0;
    border-radius: 0;
    outline-offset: -3px;
  }
  .tricks [aria-current='step'] {
    background: var(--accent);
  }
  .won .chip {
    box-shadow:
      0 0 0 2px var(--gold),
      0 0 0 3px #0003;
  }
  .keys {
    padding: 12px;
    font-size: 0.85rem;
    text-align: center;
  }
  @media (hover: none) {
    .keys {
      display: none;
    }
  }
  .taker {
    /* The last column, also in a court, whose tricks have three cards. */
    grid-column: -2;
    padding-inline: 4px 8px;
    overflow: hidden;
    color: var(--them);
    font-size: 0.85em;
    font-weight: 600;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .us .taker {
    color: var(--us);
  }
`;
