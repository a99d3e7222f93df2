import { css, html, nothing, type TemplateResult } from 'lit';
import type { Room } from '../../../room/types.ts';
import type { Action } from '../../../rules/round.ts';
import { suitMark } from '../../cards/suits.ts';
import { suitName } from '../../kit/words.ts';

/** The four suit buttons, when this player is to name trump. `more` is any other way of choosing it. */
export function callButtons(
  { view, intents }: Room,
  advised: Action | null,
  more: TemplateResult | typeof nothing = nothing,
): TemplateResult | typeof nothing {
  const calls = view.table.legal.filter((action) => action.type === 'trump');
  if (calls.length === 0) return nothing;
  return html`<div class="choices" role="group" aria-labelledby="status">
    <div class="named ${more === nothing ? '' : 'crowded'}">
      ${calls.map(
        (action, index) =>
          html`<button
            class="trump"
            data-call=${action.suit}
            aria-keyshortcuts=${index + 1}
            ?data-raised=${action === advised}
            @click=${() => intents.act(action)}
          >
            ${suitMark(action.suit)}${suitName(action.suit)}
          </button>`,
      )}
    </div>
    ${more}
  </div>`;
}

export const callButtonStyles = css`
  .choices {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
    width: min(100%, 28em);
    padding: 4px;
    text-align: center;
  }
  .named {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.4em;
  }
  .choices button {
    position: relative;
  }
  .named button {
    flex: 1 0 40%;
    flex-direction: column;
    gap: 0;
    max-width: 100%;
    padding: 0.3em;
    border: 0;
    background: var(--card);
    color: var(--suit-S);
    box-shadow: 0 2px 6px #0006;
    font-size: 0.8em;
  }
  .named .trump:not(:lang(en)) {
    padding-inline: 0;
    font-size: 0.66em;
  }
  .named .suit {
    font-size: min(5.5vh, 4.2em);
  }
  .choices button[data-raised] {
    box-shadow: 0 0 0 4px var(--gold);
  }
  @media (min-width: 660px) and (min-height: 481px) {
    .named .trump {
      flex-basis: 20%;
      padding-block: 0.8em;
    }
  }
`;
