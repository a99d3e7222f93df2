import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { Action } from '../../../rules/round.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { suitMark } from '../../cards/suits.ts';
import { suitName } from '../../kit/words.ts';

/** The buttons for whatever this player must decide other than a card: trump, or announcing Kapothi. */
export function callButtons(
  { legal }: TableView,
  advised: Action | null,
  act: (action: Action) => void,
): TemplateResult | typeof nothing {
  const buttons = (type: Action['type']): TemplateResult[] =>
    legal
      .filter((action) => action.type === type)
      .map(
        (action) =>
          html`<button
            class=${type}
            data-call=${action.type === 'trump' ? action.suit : nothing}
            aria-keyshortcuts=${legal.indexOf(action) + 1}
            ?data-raised=${action === advised}
            @click=${() => act(action)}
          >
            ${label(action)}
          </button>`,
      );
  const named = [...buttons('trump'), ...buttons('announce')];
  const blind = buttons('blind');
  if (named.length === 0) return nothing;
  return html`<div class="choices ${blind.length > 0 ? 'crowded' : ''}" role="group" aria-labelledby="status">
    <div class="named">${named}</div>
    ${
      blind.length > 0
        ? html`<p>${msg('Or pick a blind trump')}</p>
            <div class="blinds">${blind}</div>`
        : nothing
    }
  </div>`;
}

function label(action: Action): unknown {
  if (action.type === 'trump') return html`${suitMark(action.suit)}${suitName(action.suit)}`;
  if (action.type === 'announce') return action.yes ? msg('Announce Kapothi') : msg('Play on');
  const number = action.type === 'blind' ? action.index + 1 : 0;
  return html`<omi-card></omi-card><span class="unseen">${msg(str`Face-down card ${number}`)}</span>`;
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
  .named,
  .blinds {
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
  .named .announce {
    flex-basis: 30%;
    flex-shrink: 1;
  }
  .named .suit {
    font-size: min(5.5vh, 4.2em);
  }
  .crowded .suit {
    font-size: min(3.6vh, 4.2em);
  }
  .choices p {
    font-size: 0.72em;
  }
  .blind {
    width: min(20%, max(6vh, 1.8em));
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }
  .blind omi-card {
    width: 100%;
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
