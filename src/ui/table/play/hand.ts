// This player's hand: a fan of cards, each of which is a button.
import { msg, str } from '@lit/localize';
import { css, html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { type Card, suitOf } from '../../../rules/cards.ts';
import type { Action } from '../../../rules/round.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { sortHand } from '../../cards/sort-hand.ts';
import { cardName } from '../../kit/words.ts';
import { sharesDevice } from '../shared/player-labels.ts';

/** The action that plays `card`, if it may be played now. */
export const actionToPlay = (view: TableView, card: Card): Action | undefined =>
  view.legal.find((action) => action.type === 'card' && action.card === card);

/** Sorting the hand moves cards in the DOM, which would replay their deal animation. This mark prevents that. */
const markDealt = ({ currentTarget }: Event): boolean =>
  (currentTarget as Element).toggleAttribute('data-dealt', true);

/** `picked` is not null while the player is picking two cards, each of which is then a toggle. */
export function hand(
  view: TableView,
  raised: Card | null,
  picked: readonly Card[] | null,
  press: (card: Card, button: HTMLElement) => void,
): TemplateResult {
  const { trump } = view.round;
  const gaps = view.hand.length - 1;
  const choosing = !!picked || view.legal.some(({ type }) => type === 'card');
  return html`<div
    class="hand ${choosing ? 'choosing' : ''} ${sharesDevice(view) ? 'revealed' : ''}"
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
          style="--index:${index};--spread:${index - gaps / 2};--gaps:${gaps || 1}"
          aria-label=${isTrump ? msg(str`${card}, trump`) : card}
          aria-keyshortcuts=${(index + 1) % 10}
          aria-disabled=${!picked && !actionToPlay(view, held)}
          aria-pressed=${ifDefined(picked?.includes(held))}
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
    height: calc(var(--card-width) * 1.6);
    margin-top: calc(var(--card-width) * 0.2);
  }
  .hand button {
    position: absolute;
    top: 0;
    left: calc(50% - var(--card-width) / 2);
    display: block;
    width: min(var(--card-width) * 0.72, (94% - var(--card-width)) / var(--gaps));
    height: calc(var(--card-width) * 1.4);
    min-height: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    box-shadow: none;
    transform: translate(calc(var(--spread) * 100%), calc(var(--spread) * var(--spread) * 0.5%))
      rotate(calc(var(--spread) * 1.5deg));
    transform-origin: calc(var(--card-width) / 2) 50%;
    transition:
      transform var(--motion) var(--ease),
      width var(--motion) var(--ease);
  }
  .hand:not(.revealed) button:not([data-dealt]) omi-card {
    animation: deal var(--motion) calc(var(--index) * var(--motion) / 8) var(--ease) backwards;
  }
  .hand [data-dealt] omi-card {
    --index: 0;
  }
  .hand omi-card {
    /* These change with each card played. Resetting them here saves restyling every shape in the picture. */
    --gaps: 0;
    --spread: 0;
    position: relative;
    width: var(--card-width);
    transition: transform calc(var(--motion) / 2);
  }
  .hand .trump::before {
    content: '';
    position: absolute;
    bottom: 7%;
    left: 4%;
    width: 21%;
    height: 15%;
    background: #d99a12;
    clip-path: polygon(50% 0, 64% 33%, 100% 37%, 73% 61%, 81% 96%, 50% 78%, 19% 96%, 27% 61%, 0 37%, 36% 33%);
  }
  .hand [aria-disabled='true'] {
    cursor: default;
  }
  /* No card is dimmed. Those that can be played stand out of the hand, edged in gold. */
  .choosing [aria-disabled='true'] omi-card {
    transform: translateY(4%);
  }
  .hand [aria-disabled='false'] omi-card {
    box-shadow:
      0 0 0 3px #f0b429,
      0 0 0 4px #0006,
      0 0 0.9em 2px #f5c95caa;
    transform: translateY(-8%);
  }
  @media (hover: hover) {
    .hand [aria-disabled='false']:hover omi-card {
      transform: translateY(-12%);
    }
  }
  .hand button:is([data-raised], :focus-visible) omi-card[class] {
    outline: 4px solid #59a8ff;
    transform: translateY(-14%);
  }
  @keyframes deal {
    from {
      transform: translateY(-90%);
      opacity: 0;
    }
  }
`;
