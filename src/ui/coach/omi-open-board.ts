import { localized, msg, str } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { handOf, nextTurn, sittingOut } from '../../rules/round.ts';
import { otherTeam, type Seat, SEATS, teamOf } from '../../rules/seats.ts';
import { tricksWon } from '../../rules/tricks.ts';
import '../cards/card.ts';
import { suitMark } from '../cards/suits.ts';
import { base } from '../kit/base.ts';
import { cardName, sideOf, suitName } from '../kit/words.ts';
import { boardStyles } from './omi-open-board.styles.ts';
import { cardPositions, type CardPosition } from './card-positions.ts';
import type { Lesson, ReplaySteps } from './replay-steps.ts';

/** The felt with all four hands face up, at one step of a round. */
@customElement('omi-open-board')
@localized()
export class OmiOpenBoard extends LitElement {
  @property({ attribute: false }) replay!: ReplaySteps;
  @property({ type: Number }) step = 0;
  /** If set, the card that was played and the better one are marked in the hand. */
  @property({ attribute: false }) lesson: Lesson | null = null;
  /** Stands in for container query units, which the oldest supported browsers lack. */
  private readonly resizing = new ResizeObserver(() => {
    this.style.setProperty('--width', `${this.clientWidth}px`);
    this.style.setProperty('--height', `${this.clientHeight}px`);
    this.toggleAttribute('data-measured', true);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override render(): TemplateResult {
    const round = this.replay.at(this.step);
    const { trump } = round;
    const tricks = tricksWon(round);
    const us = teamOf(this.replay.viewer);
    return html`
      ${trump ? html`<p class="trump">${suitMark(trump)}<span class="unseen">${msg('Trump')}: ${suitName(trump)}</span></p>` : nothing}
      <p class="tricks">
        <span class="unseen">${msg('Tricks')}:</span>
        <span class="us">${msg('Us')} <b>${tricks[us]}</b></span>
        <span class="them">${msg('Them')} <b>${tricks[otherTeam(us)]}</b></span>
      </p>
      ${SEATS.map((seat) => this.plate(seat))}
      <div aria-hidden="true" translate="no">
        ${cardPositions(this.replay, this.step).map((spot) => this.card(spot))}
      </div>
    `;
  }

  private plate(seat: Seat): TemplateResult {
    const { open, viewer, names } = this.replay;
    const round = this.replay.at(this.step);
    const side = sideOf(seat, viewer, open.rules.direction);
    const active = nextTurn(open.rules, round)?.seat === seat;
    const isOut = seat === sittingOut(round);
    const namedTrump = round.court?.seat ?? round.caller;
    const cards = handOf(round, seat, open.hands[seat]).map(cardName).join(', ');
    return html`<p
      class="plate ${side} ${this.replay.side(seat)} ${active ? 'active' : ''} ${isOut ? 'out' : ''}"
    >
      <bdi translate="no">${names[seat]}</bdi>
      ${seat === namedTrump && round.trump ? suitMark(round.trump) : nothing}
      ${isOut ? html`<span class="unseen">${msg('Sits out')}</span>` : nothing}
      <span class="unseen">${cards && msg(str`Holds: ${cards}`)}</span>
    </p>`;
  }

  private card({ card, x, y, z, edge, state }: CardPosition): TemplateResult {
    const mark = card === this.lesson?.better ? 'better' : card === this.lesson?.card ? 'worse' : '';
    return html`<div
      class="spot ${state} ${mark} ${edge ? 'aside' : ''}"
      data-spot=${card}
      style=${styleMap({ '--x': x, '--y': y, '--edge': edge, 'z-index': z })}
    >
      <omi-card .card=${state === 'undealt' || state === 'unused' ? null : card}></omi-card>
    </div>`;
  }

  static override styles = [base, boardStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-open-board': OmiOpenBoard;
  }
}
