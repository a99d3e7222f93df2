import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Seat } from '../../../rules/seats.ts';
import { completedTricks, trickSize } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { cardName } from '../../kit/words.ts';
import { labelAt, sideAt } from '../shared/player-labels.ts';

/** Who won the round's trick at `index`. Null until that trick is finished. */
export function winnerOf({ round }: TableView, index: number): Seat | null {
  return completedTricks(round)[index]?.winner ?? null;
}

/**
 * One trick of the round, each card in front of its player.
 * - `gathered`: the trick slides away to its winner.
 * - `late`: cards that no other device has received are marked as pending.
 * - `from`: where this player's card flies in from, in pixels right of the middle.
 */
export function trick(
  view: TableView,
  index: number,
  { gathered = false, late = false, from = 0 } = {},
): TemplateResult {
  const { plays } = view.round;
  const size = trickSize(view.round);
  const winner = winnerOf(view, index);
  return html`<div class="trick ${gathered && winner !== null ? `gathered ${sideAt(view, winner)}` : ''}">
    ${repeat(
      plays.slice(index * size, (index + 1) * size),
      ({ card }) => card,
      ({ seat, card }, order) =>
        html`<omi-card
          class=${sideAt(view, seat)}
          style="--from:${seat === view.seat && !gathered ? from : 0}px"
          role="img"
          aria-label="${labelAt(view, seat)}: ${cardName(card)}"
          aria-hidden=${gathered ? 'true' : 'false'}
          .card=${card}
          ?data-winner=${seat === winner}
          ?data-pending=${late && index * size + order >= plays.length - view.unreceived}
        ></omi-card>`,
    )}
  </div>`;
}

/** A trick fills its nearest positioned ancestor, up to a square, and its cards are a third of its width. */
export const trickStyles = css`
  .north {
    --x: 0;
    --y: -1;
  }
  .south {
    --x: 0;
    --y: 1;
  }
  .west {
    --x: -1;
    --y: 0;
  }
  .east {
    --x: 1;
    --y: 0;
  }
  .trick {
    position: absolute;
    top: 0;
    left: 50%;
    display: grid;
    grid-template: 100% / 100%;
    place-items: center;
    max-width: 100%;
    height: 100%;
    aspect-ratio: 1;
    transform: translateX(-50%);
    pointer-events: none;
  }
  .trick omi-card {
    grid-area: 1 / 1;
    width: min(32.5%, 7em);
    transform: translate(calc(var(--x) * 100%), calc(var(--y) * 53%))
      rotate(calc(var(--x) * 3deg + var(--y) * 1.5deg));
    animation: play var(--motion) var(--ease);
  }
  .trick [data-winner] {
    z-index: 1;
    box-shadow:
      0 0 0 3px var(--gold),
      0 0 1.2em 0.2em var(--gold);
  }
  .trick [data-pending] {
    outline: 2px dashed var(--gold);
    outline-offset: 2px;
    opacity: 0.7;
  }
  .gathered {
    transform: translate(calc(var(--x) * 70% - 50%), calc(var(--y) * 60%)) scale(0.4);
    opacity: 0;
  }
  .gathered,
  .gathered omi-card {
    transition:
      transform calc(var(--motion) * 1.4) ease-in-out,
      opacity calc(var(--motion) * 1.4) ease-in;
  }
  .gathered omi-card {
    transform: none;
  }
  @keyframes play {
    from {
      transform: translate(calc(var(--x) * 170% + var(--from)), calc(var(--y) * 160%))
        rotate(calc(var(--x) * 30deg)) scale(0.8);
      opacity: 0;
    }
    25% {
      opacity: 1;
    }
  }
`;
