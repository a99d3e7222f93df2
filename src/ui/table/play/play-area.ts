import { msg, str } from '@lit/localize';
import { html, type LitElement, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Room } from '../../../room/types.ts';
import type { Card } from '../../../rules/cards.ts';
import type { Action } from '../../../rules/round.ts';
import { seatAfter } from '../../../rules/seats.ts';
import type { TableView } from '../../../table/api/view.ts';
import { LOTUS } from '../../cards/back.ts';
import { cardName } from '../../kit/words.ts';
import { choices } from './call-buttons.ts';
import { hand, playOf } from './hand.ts';
import { KeyboardController } from './keyboard-controller.ts';
import { dealtInNext, labelAt } from '../shared/player-labels.ts';
import { PendingMoveController } from './pending-move-controller.ts';
import { seatPlate } from './seat-plate.ts';
import { whyNot } from './turn-text.ts';
import { type Remark, statusLine } from './status-line.ts';
import { tools } from './toolbar.ts';
import { trick, winnerOf } from './trick.ts';

export type TableSheetName = 'table' | 'last-trick';

const sameAction = (a: Action, b: Action): boolean =>
  Object.entries(a).every(([key, value]) => b[key as keyof Action] === value);

/** The round in play. It draws into the table's own shadow root, where the public selectors look. */
export class PlayArea {
  private readonly keys: KeyboardController;
  private readonly receipts: PendingMoveController;
  private remark: Remark | null = null;
  private moment = '';
  private playedFrom = 0;

  constructor(
    private readonly host: LitElement,
    private readonly open: (sheet: TableSheetName) => void,
  ) {
    this.keys = new KeyboardController(host);
    this.receipts = new PendingMoveController(host);
  }

  follow(view: TableView): void {
    const { number, round, turn } = view;
    const moment = `${number} ${round.plays.length} ${turn?.seat} ${turn?.wants}`;
    if (moment !== this.moment) this.remark = null;
    this.moment = moment;
    this.receipts.follow(view);
  }

  render(room: Room, gathered: number, instant: boolean): TemplateResult {
    const view = room.view.table;
    const south = view.seat ?? 0;
    const pointed = this.remark?.action;
    const raised = (pointed && view.legal.find((action) => sameAction(action, pointed))) ?? null;
    const asked = choices(view, raised, (action) => room.intents.act(action));
    const { late } = this.receipts;
    const remark = this.remark?.text ?? (late ? msg('Move not yet received') : '');
    // With no pauses, a finished trick lies there until the next lead, which this player may have to make.
    const winner = instant && view.legal.length > 0 ? null : winnerOf(view, gathered);
    const shown = instant || gathered === 0 ? [gathered] : [gathered - 1, gathered];
    return html`<div class="game">
      ${[1, 2, 3].map((steps) => seatPlate(view, seatAfter(south, steps)))} ${houseRules(view)}
      <div class="centre">
        <svg class="lotus" viewBox="-30 -30 60 60" aria-hidden="true"><path d=${LOTUS} /></svg>
        ${repeat(shown, String, (index) => trick(view, index, { gathered: index < gathered, late, from: this.playedFrom }))}
        ${asked}
      </div>
      ${statusLine(view, remark, winner)}
      <div class="near">
        ${seatPlate(view, south)}
        ${
          view.seat === null
            ? html`<button class="watching" @click=${() => this.open('table')}>
                ${dealtInNext(view) ? msg('Watching until this round ends') : msg('Watching. Ask for a seat')}
              </button>`
            : hand(view, raised?.type === 'card' ? raised.card : null, (card, button) =>
                this.press(room, card, button, raised),
              )
        }
        ${tools(
          view,
          () => this.open('last-trick'),
          () => void this.hint(view),
        )}
      </div>
    </div>`;
  }

  /** A mouse or a key plays a card at once. A finger raises it first, so that a slip plays nothing. */
  private press(room: Room, card: Card, button: HTMLElement, raised: Action | null): void {
    const action = playOf(room.view.table, card);
    if (!action) return this.say({ text: whyNot(room.view.table) });
    if (['touch', 'pen'].includes(this.keys.input) && !(raised && sameAction(action, raised))) {
      return this.say({ text: msg('Tap the card again to play it.'), action });
    }
    const { left, width } = (button.firstElementChild ?? button).getBoundingClientRect();
    this.playedFrom = left + (width - innerWidth) / 2;
    room.intents.act(action);
  }

  private async hint({ hintView }: TableView): Promise<void> {
    const { moment } = this;
    const remark = await import('./hint.ts')
      .then(({ advise }) => hintView && advise(hintView))
      .catch(() => null);
    if (!remark || moment !== this.moment) return;
    this.say(remark);
    await this.host.updateComplete;
    this.keys.focusRaised();
  }

  private say(remark: Remark): void {
    this.remark = remark;
    this.host.requestUpdate();
  }
}

function houseRules(view: TableView): TemplateResult {
  const { blind, announcer } = view.round;
  const name = announcer === null ? '' : labelAt(view, announcer);
  return html`<div class="extras" aria-live="polite">
    ${
      blind?.card
        ? html`${msg('Blind trump')}<omi-card
              role="img"
              aria-label=${cardName(blind.card)}
              .card=${blind.card}
            ></omi-card>`
        : nothing
    }
    ${name ? html`<b>${msg(str`Kapothi announced: ${name}`)}</b>` : nothing}
  </div>`;
}
