import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { type Card, RANKS, rankOf, type Suit, SUITS, suitOf } from '../../../rules/cards.ts';
import type { Court } from '../../../rules/court.ts';
import { teamOf } from '../../../rules/seats.ts';
import { completedTricks, type Trick } from '../../../rules/tricks.ts';
import { suitMark } from '../../cards/suits.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { cardName, suitName } from '../../kit/words.ts';
import { labelAt, teamClass } from '../shared/player-labels.ts';
import { TableElement } from '../shared/table-element.ts';
import { trickSentence } from './turn-text.ts';

type Whereabouts = 'played' | 'held' | 'out';

/** In a court, many of the cards that are out will never be played. */
const whereaboutsNames = (isCourt: boolean): Record<Whereabouts, string> => ({
  played: msg('Already played'),
  held: msg('Your hand'),
  out: isCourt ? msg('Not played') : msg('Still out', { desc: 'Cards that other players still hold' }),
});

function courtNote({ kind, discarded }: Court, isHandShown: boolean): string {
  if (kind === 'half')
    return msg('In a half court only twelve cards are in play. The second four are never dealt.');
  const note = msg('In a full court, the partner’s six cards and the two put away are out of play.');
  const [first, second] = discarded?.cards?.map(cardName) ?? [];
  return first && second && isHandShown
    ? `${note} ${msg(str`You put away the ${first} and the ${second}.`)}`
    : note;
}

const rankText = (card: Card): string => rankOf(card).replace('T', '10');

/** An aid to counting cards: where each of the 32 is, as far as this player knows, and each trick. Fires `close`. */
@customElement('omi-played-cards')
export class OmiPlayedCards extends TableElement {
  protected override render(): TemplateResult {
    const {
      round: { court },
      hand,
    } = this.view.table;
    const tricks = completedTricks(this.view.table.round);
    return html`<omi-dialog open heading=${msg('Cards played')} @close=${this.close}>
      <div class="stack">
        <div class="pack">${SUITS.map((suit) => this.renderSuit(suit))}</div>
        <p class="legend" aria-hidden="true">
          ${Object.entries(whereaboutsNames(!!court)).map(([kind, name]) => html`<span><i class="chip ${kind}"></i>${name}</span>`)}
        </p>
        ${court ? html`<p class="muted">${courtNote(court, hand.length > 0)}</p>` : nothing}
        ${
          tricks.length > 0
            ? html`<ol aria-label=${msg('Tricks')}>
                ${tricks.map((trick) => this.renderTrick(trick))}
              </ol>`
            : nothing
        }
      </div>
    </omi-dialog>`;
  }

  private whereabouts(card: Card): Whereabouts {
    const { round, hand } = this.view.table;
    if (round.plays.some((play) => play.card === card)) return 'played';
    return hand.includes(card) ? 'held' : 'out';
  }

  private renderSuit(suit: Suit): TemplateResult {
    const cards = RANKS.map((rank): Card => `${rank}${suit}`).reverse();
    return html`<div class="cards" role="group" aria-label=${suitName(suit)} translate="no">
      ${suitMark(suit)}
      ${cards.map((card) => {
        const whereabouts = this.whereabouts(card);
        const label = `${cardName(card)}: ${whereaboutsNames(!!this.view.table.round.court)[whereabouts]}`;
        return html`<b
          class="chip ${whereabouts}"
          style="--suit:var(--suit-${suit})"
          role="img"
          aria-label=${label}
          >${rankText(card)}</b
        >`;
      })}
    </div>`;
  }

  private renderTrick({ plays, winner }: Trick): TemplateResult {
    const { table } = this.view;
    return html`<li class=${teamClass(table, teamOf(winner))}>
      ${plays.map(
        ({ seat, card }) =>
          html`<span role="img" aria-label="${labelAt(table, seat)}: ${cardName(card)}" translate="no">
            <b class="chip ${seat === winner ? 'held' : 'out'}" style="--suit:var(--suit-${suitOf(card)})"
              >${rankText(card)}${suitMark(suitOf(card))}</b
            >
            <small>${labelAt(table, seat)}</small>
          </span>`,
      )}
      <span class="unseen">${trickSentence(table, winner)}</span>
    </li>`;
  }

  static override styles = [
    base,
    forms,
    css`
      :host {
        --dialog-width: 26rem;
      }
      .stack {
        font-size: min(1rem, 5vw);
      }
      .pack,
      ol {
        display: grid;
        gap: 0.3em;
        margin: 0;
        padding: 0;
      }
      .pack {
        padding: 0.5em;
        border-radius: var(--radius);
        background: var(--felt);
      }
      .cards {
        display: grid;
        grid-template-columns: 1.5em repeat(8, minmax(0, 1fr));
        align-items: center;
        gap: 0.2em;
      }
      .cards > .suit {
        font-size: 1.3em;
      }
      .chip {
        display: block;
        border: 1px solid #0004;
        border-radius: 0.25em;
        background: var(--card);
        color: var(--suit);
        font-size: 0.9em;
        line-height: 2.1;
        text-align: center;
        white-space: nowrap;
      }
      .held {
        border-color: #a87400;
        box-shadow: inset 0 0 0 2px #f0b429;
      }
      .played {
        border: 1px dashed #fff6;
        background: var(--felt-dark);
        color: #c5d8cd;
        font-weight: 400;
        text-decoration: line-through;
      }
      .legend,
      .legend span {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: center;
        gap: 0.3em;
      }
      .legend {
        column-gap: 1em;
        font-size: 0.85em;
      }
      i {
        width: 1.1em;
        height: 1.4em;
      }
      li {
        display: grid;
        grid-auto-columns: minmax(0, 1fr);
        grid-auto-flow: column;
        position: relative;
        gap: 0.3em;
        padding: 0.3em 0.4em 0.1em;
        border-left: 4px solid var(--us);
        border-radius: 6px;
        background: var(--sunken);
        text-align: center;
      }
      li.them {
        border-color: var(--them);
      }
      small {
        display: block;
        font-size: 0.7em;
        overflow-wrap: anywhere;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-played-cards': OmiPlayedCards;
  }
}
