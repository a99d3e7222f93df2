// This player's hand: a fan of cards, each of which is a button.
import { msg, str } from '@lit/localize';
import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { type Card, suitOf } from '../../../rules/cards.ts';
import type { Action } from '../../../rules/round.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { sortHand } from '../../cards/sort-hand.ts';
import { cardName } from '../../kit/words.ts';

/** The action that plays `card`, if it may be played now. */
export const actionToPlay = (view: TableView, card: Card): Action | undefined =>
  view.legal.find((action) => action.type === 'card' && action.card === card);

/** Sorting the hand moves cards in the DOM, which would replay their deal animation. This mark prevents that. */
const markDealt = ({ currentTarget }: Event): boolean =>
  (currentTarget as Element).toggleAttribute('data-dealt', true);

export function hand(
  view: TableView,
  raised: Card | null,
  press: (card: Card, button: HTMLElement) => void,
): TemplateResult {
  const { trump } = view.round;
  const choosing = view.legal.some(({ type }) => type === 'card');
  return html`<div
    class="hand ${choosing ? 'choosing' : ''}"
    data-zone="hand"
    role="group"
    aria-label=${msg('Your hand')}
  >
    ${repeat(
      sortHand(view.hand, trump),
      (card) => `${view.number}${card}`,
      (held, index) => {
        const card = cardName(held);
        const isTrump = suitOf(held) === trump;
        return html`<button
          data-card=${held}
          style="--index:${index};--gaps:${view.hand.length - 1}"
          aria-label=${isTrump ? msg(str`${card}, trump`) : card}
          aria-keyshortcuts=${index + 1}
          aria-disabled=${!actionToPlay(view, held)}
          ?data-raised=${held === raised}
          @click=${(event: Event) => press(held, event.currentTarget as HTMLElement)}
          @animationend=${markDealt}
        >
          <omi-card class=${isTrump ? 'trump' : ''} .card=${held}></omi-card>
        </button>`;
      },
    )}
  </div>`;
}

/*
 * A button is only as wide as the visible strip of its card, and the picture overflows it. A click on the middle
 * of a button, which is where programs and assistive tools click, therefore never lands on the next card.
 */
export const handStyles = css`
  .hand {
    grid-area: hand;
    position: relative;
    height: calc(var(--card-width) * 1.55);
    container-type: inline-size;
  }
  .hand button {
    --spread: calc(var(--index) - var(--gaps) / 2);
    --step: min(var(--card-width) * 0.72, (96cqw - var(--card-width)) / max(1, var(--gaps)));
    position: absolute;
    top: 0;
    left: calc(50% - var(--card-width) / 2);
    display: block;
    width: var(--step);
    height: calc(var(--card-width) * 1.4);
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    box-shadow: none;
    transform: translate(calc(var(--spread) * var(--step)), calc(var(--spread) * var(--spread) * 0.6%))
      rotate(calc(var(--spread) * 1.5deg));
    transform-origin: calc(var(--card-width) / 2) 50%;
    transition: transform var(--motion) var(--ease);
  }
  .hand button:not([data-dealt]) {
    animation: deal var(--motion) calc(var(--index) * var(--motion) / 8) var(--ease) backwards;
  }
  .hand omi-card {
    /* These change with each card played. Resetting them here saves restyling every shape in the picture. */
    --index: 0;
    --gaps: 0;
    --spread: 0;
    --step: 0;
    position: relative;
    width: var(--card-width);
    transition: transform calc(var(--motion) / 2);
  }
  .hand omi-card::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: #101418;
    opacity: 0;
    transition: opacity var(--motion);
  }
  .choosing [aria-disabled='true'] omi-card::after {
    opacity: 0.36;
  }
  .hand .trump::before {
    content: '';
    position: absolute;
    bottom: 7%;
    left: 5%;
    width: 20%;
    aspect-ratio: 1;
    background: #d99a12;
    clip-path: polygon(50% 0, 64% 33%, 100% 37%, 73% 61%, 81% 96%, 50% 78%, 19% 96%, 27% 61%, 0 37%, 36% 33%);
  }
  .hand .trump {
    background: color-mix(in srgb, var(--gold) 24%, var(--card));
  }
  .hand [aria-disabled='true'] {
    cursor: default;
  }
  .hand [aria-disabled='false'] omi-card {
    transform: translateY(-4%);
  }
  @media (hover: hover) {
    .hand [aria-disabled='false']:hover omi-card {
      transform: translateY(-11%);
    }
  }
  .hand button:is([data-raised], :focus-visible) omi-card[class] {
    outline: 3px solid var(--gold);
    transform: translateY(-16%);
  }
  .hand button:focus-visible omi-card[class] {
    outline: 4px solid #59a8ff;
  }
  @keyframes deal {
    from {
      translate: 0 -90%;
      opacity: 0;
    }
  }
`;
