import { msg, str } from '@lit/localize';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Room } from '../../../room/types.ts';
import type { Card } from '../../../rules/cards.ts';
import { type Action, sittingOut } from '../../../rules/round.ts';
import type { Seat } from '../../../rules/seats.ts';
import { completedTricks } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { cardName } from '../../kit/words.ts';
import { labelAt } from '../shared/player-labels.ts';
import { houseRuleStyles } from './house-rule-play.styles.ts';
import {
  brokenCourtSentence,
  choiceExplained,
  courtName,
  openingLines,
  redealLines,
  stepSentence,
  whyNoCard,
} from './house-rule-text.ts';
import { OfferAnswers } from './offer-answers.ts';

function actionLabel(action: Action): string {
  if (action.type === 'announce') return action.yes ? msg('Announce Kapothi') : msg('Play on');
  if (action.type === 'court') return courtName(action.kind);
  if (action.type === 'give') return msg('Give these two');
  if (action.type === 'discard') return msg('Put these two away');
  return action.type === 'redeal' ? msg('Ask for a redeal') : msg('Pass');
}

/**
 * The parts of the play area that only house rules need: blind trump, announced Kapothi, the courts and the redeal.
 * It is loaded once a table's rules include one of them.
 */
export class HouseRulePlay {
  readonly stepSentence = stepSentence;
  readonly brokenCourtSentence = brokenCourtSentence;
  readonly openingLines = openingLines;
  readonly whyNoCard = whyNoCard;
  /** The cards picked so far while this player is choosing two to give or put away, and null at any other time. */
  picked: readonly Card[] | null = null;
  private readonly answers = new OfferAnswers();

  constructor(private readonly host: ReactiveControllerHost) {}

  follow(room: Room): void {
    const view = room.view.table;
    const type = view.legal[0]?.type;
    const stillHeld = this.picked?.filter((card) => view.hand.includes(card)) ?? [];
    this.picked = type === 'give' || type === 'discard' ? stillHeld : null;
    if (!this.answers.due(view)) return;
    // The view must not change while it is being drawn.
    queueMicrotask(() => {
      const answer = this.answers.due(room.view.table);
      this.answers.forget();
      if (answer) room.intents.act(answer);
      this.host.requestUpdate();
    });
  }

  /** Picks a card, or puts it back. A third card takes the place of the first. */
  toggle(card: Card): void {
    const picked = this.picked ?? [];
    this.picked = picked.includes(card)
      ? picked.filter((each) => each !== card)
      : [...picked.slice(-1), card];
    this.host.requestUpdate();
  }

  /** Picks the two cards that a hint advises. */
  takeAdvice(action: Action | undefined): void {
    if (this.picked && action && 'cards' in action) this.picked = action.cards;
  }

  seatTag({ round }: TableView, seat: Seat): TemplateResult | typeof nothing {
    if (seat === round.court?.seat) return html`<small class="tag alone">${msg('Alone')}</small>`;
    return seat === sittingOut(round) ? html`<small class="tag">${msg('Sits out')}</small>` : nothing;
  }

  /** What has been declared in this round. The screen reader log tells of courts and redeals, so they are not live. */
  declarations(view: TableView): TemplateResult {
    const { blind, announcer, court } = view.round;
    const name = announcer === null ? '' : labelAt(view, announcer);
    const wasRefused = view.round.redeal?.granted === false && completedTricks(view.round).length === 0;
    return html`<div class="extras">
      <style>
        ${houseRuleStyles}
      </style>
      <div aria-live="polite">
        ${blind?.card && !court ? html`${msg('Blind trump')}<omi-card role="img" aria-label=${cardName(blind.card)} .card=${blind.card}></omi-card>` : nothing}
        ${name ? html`<b>${msg(str`Kapothi announced: ${name}`)}</b>` : nothing}
      </div>
      ${court ? html`<b class="tag alone">${courtName(court.kind)}: ${labelAt(view, court.seat)}</b>` : nothing}
      ${wasRefused ? html`<span>${redealLines(view).join(' ')}</span>` : nothing}
    </div>`;
  }

  /** The face-down cards to put under the suit buttons, if a blind trump may be picked. */
  blindChoices({ view, intents }: Room, advised: Action | null): TemplateResult | typeof nothing {
    const { legal } = view.table;
    const blinds = legal.filter(({ type }) => type === 'blind');
    if (blinds.length === 0) return nothing;
    return html`<p>${msg('Or pick a blind trump')}</p>
      <div class="blinds">
        ${blinds.map((action, index) => {
          const number = index + 1;
          return html`<button
            class="blind"
            aria-keyshortcuts=${legal.indexOf(action) + 1}
            ?data-raised=${action === advised}
            @click=${() => intents.act(action)}
          >
            <omi-card></omi-card><span class="unseen">${msg(str`Face-down card ${number}`)}</span>
          </button>`;
        })}
      </div>`;
  }

  /** What is at stake. It goes in the centre, which is empty before the first lead. */
  explanation(view: TableView): TemplateResult | typeof nothing {
    const text = this.answers.due(view) ? null : choiceExplained(view);
    return text ? html`<p class="explanation" id="explanation">${text}</p>` : nothing;
  }

  /** The answers to the status line's question. They go under it, because a trick may be lying in the centre. */
  answerButtons(room: Room, advised: Action | null): TemplateResult | typeof nothing {
    const view = room.view.table;
    const actions = this.actionsToShow(view);
    if (actions.length === 0) return nothing;
    const press = (action: Action): void => room.intents.act(this.answers.choose(room.view.table, action));
    return html`<div
      class="choices"
      role="group"
      aria-labelledby="status"
      aria-describedby=${choiceExplained(view) ? 'explanation' : nothing}
    >
      <div class="named">
        ${actions.map(
          (action, index) =>
            html`<button
              class="answer"
              aria-keyshortcuts=${this.picked ? nothing : index + 1}
              ?data-raised=${action === advised}
              @click=${() => press(action)}
            >
              ${actionLabel(action)}
            </button>`,
        )}
      </div>
    </div>`;
  }

  private actionsToShow(view: TableView): readonly Action[] {
    const { picked } = this;
    if (picked)
      return view.legal.filter(
        (action) => 'cards' in action && action.cards?.every((card) => picked.includes(card)),
      );
    return view.legal[0]?.type === 'announce' ? view.legal : this.answers.choices(view);
  }
}
