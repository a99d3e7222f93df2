import { localized, msg, str } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { handOf, nextTurn } from '../../rules/round.ts';
import { otherTeam, type Seat, SEATS, teamOf } from '../../rules/seats.ts';
import { tricksTaken } from '../../rules/tricks.ts';
import '../cards/card.ts';
import { suitMark } from '../cards/suits.ts';
import { base } from '../kit/base.ts';
import { cardName, sideOf, suitName } from '../kit/words.ts';
import { boardStyles } from './omi-open-board.styles.ts';
import { layOut, type Spot } from './card-positions.ts';
import type { Lesson, Study } from './replay-steps.ts';

/** The felt with all four hands face up, at one step of a round. */
@customElement('omi-open-board')
@localized()
export class OmiOpenBoard extends LitElement {
  @property({ attribute: false }) study!: Study;
  @property({ type: Number }) step = 0;
  /** Marks two cards in the hand that is about to play. */
  @property({ attribute: false }) lesson: Lesson | null = null;

  protected override render(): TemplateResult {
    const { plays, trump } = this.study.at(this.step);
    const tricks = tricksTaken(plays, trump);
    const us = teamOf(this.study.viewer);
    return html`
      ${trump ? html`<p class="trump">${suitMark(trump)}<span class="unseen">${msg('Trump')}: ${suitName(trump)}</span></p>` : nothing}
      <p class="tricks">
        <span class="unseen">${msg('Tricks')}:</span>
        <span class="us">${msg('Us')} <b>${tricks[us]}</b></span>
        <span class="them">${msg('Them')} <b>${tricks[otherTeam(us)]}</b></span>
      </p>
      ${SEATS.map((seat) => this.plate(seat))}
      <div aria-hidden="true">${layOut(this.study, this.step).map((spot) => this.card(spot))}</div>
    `;
  }

  private plate(seat: Seat): TemplateResult {
    const { open, viewer, names } = this.study;
    const round = this.study.at(this.step);
    const side = sideOf(seat, viewer, open.rules.direction);
    const active = nextTurn(open.rules, round)?.seat === seat;
    const cards = handOf(round, seat, open.hands[seat]).map(cardName).join(', ');
    return html`<p class="plate ${side} ${this.study.side(seat)} ${active ? 'active' : ''}">
      <bdi>${names[seat]}</bdi>
      ${seat === round.caller && round.trump ? suitMark(round.trump) : nothing}
      <span class="unseen">${cards && msg(str`Holds: ${cards}`)}</span>
    </p>`;
  }

  private card({ card, x, y, z, edge, state }: Spot): TemplateResult {
    const mark = card === this.lesson?.better ? 'better' : card === this.lesson?.card ? 'worse' : '';
    return html`<div
      class="spot ${state} ${mark} ${edge ? 'aside' : ''}"
      data-spot=${card}
      style=${styleMap({ '--x': x, '--y': y, '--edge': edge, 'z-index': z })}
    >
      <omi-card .card=${state === 'undealt' ? null : card}></omi-card>
    </div>`;
  }

  static override styles = [base, boardStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-open-board': OmiOpenBoard;
  }
}
