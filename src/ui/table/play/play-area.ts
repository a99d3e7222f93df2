import { msg } from '@lit/localize';
import { html, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Room } from '../../../room/types.ts';
import type { Card } from '../../../rules/cards.ts';
import type { Action } from '../../../rules/round.ts';
import { otherTeam, seatAfter, teamOf } from '../../../rules/seats.ts';
import { completedTricks } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { LOTUS } from '../../cards/back.ts';
import type { HouseRulePlay } from '../house-rules/house-rule-play.ts';
import { callButtons } from './call-buttons.ts';
import { hand, actionToPlay } from './hand.ts';
import { KeyboardController } from './keyboard-controller.ts';
import { dealtInNext, ownTeam, teamNames } from '../shared/player-labels.ts';
import { PendingMoveController } from './pending-move-controller.ts';
import { seatPlate } from './seat-plate.ts';
import { whyUnplayable } from './turn-text.ts';
import { type Remark, statusLine } from './status-line.ts';
import { type TableSheetName, toolbar } from './toolbar.ts';
import { trick, winnerOf } from './trick.ts';

const sameAction = (a: Action, b: Action): boolean =>
  Object.entries(a).every(([key, value]) => b[key as keyof Action] === value);

/**
 * Draws the round in play: the seats, the trick, the status line and the hand. It is not an element of its own
 * because public selectors, such as `[data-zone="hand"]`, must match in the shadow root of `<omi-table>`.
 */
export class PlayArea {
  /** Absent until a table's rules call for it and it has loaded. */
  house?: HouseRulePlay;
  private loadingHouse?: Promise<unknown>;
  private readonly keyboard: KeyboardController;
  private readonly pendingMove: PendingMoveController;
  private remark: Remark | null = null;
  /** Changes whenever the turn moves on or the hand is hidden, which is when a remark goes out of date. */
  private turnKey = '';
  /** Where the card last played was in the hand, in pixels right of the screen's middle. */
  private playedFrom = 0;

  constructor(
    private readonly host: LitElement,
    private readonly open: (sheet: TableSheetName) => void,
  ) {
    this.keyboard = new KeyboardController(host);
    this.pendingMove = new PendingMoveController(host);
  }

  follow(room: Room): void {
    const view = room.view.table;
    const { number, round, turn } = view;
    const turnKey = `${number} ${round.plays.length} ${turn?.seat} ${turn?.wants} ${round.offer?.kind} ${view.hand.length}`;
    if (turnKey !== this.turnKey) this.remark = null;
    this.turnKey = turnKey;
    this.pendingMove.follow(view);
    this.house?.follow(room);
    const { blindTrump, announcedKapothi, halfCourt, fullCourt, redeal } = view.settings.rules;
    if (blindTrump || announcedKapothi || halfCourt || fullCourt || redeal) this.loadHouseRules();
  }

  /** If the fetch fails, the next update tries again. */
  private loadHouseRules(): void {
    this.loadingHouse ??= import('../house-rules/house-rule-play.ts').then(
      ({ HouseRulePlay }) => {
        this.house = new HouseRulePlay(this.host);
        this.host.requestUpdate();
      },
      () => (this.loadingHouse = undefined),
    );
  }

  /** `gathered` is how many of the round's tricks have been cleared from the centre. */
  render(room: Room, gathered: number, instant: boolean): TemplateResult {
    const view = room.view.table;
    const south = view.seat ?? 0;
    const pointed = this.remark?.action;
    const raised = (pointed && view.legal.find((action) => sameAction(action, pointed))) ?? null;
    const { house } = this;
    const { late } = this.pendingMove;
    const remark = this.remark?.text ?? (late ? msg('Move not yet received') : '');
    // At instant pace a finished trick stays until the next lead. If that lead is this player's, the status line
    // must ask for it instead of naming the trick's winner.
    const winner = instant && view.legal.length > 0 ? null : winnerOf(view, gathered);
    const shown = instant || gathered === 0 ? [gathered] : [gathered - 1, gathered];
    return html`<div class="game">
      ${[1, 2, 3].map((steps) => seatPlate(view, seatAfter(south, steps), house))}
      ${house?.declarations(view)} ${piles(view, gathered)}
      <div class="centre">
        <svg class="lotus" viewBox="-30 -30 60 60" aria-hidden="true"><path d=${LOTUS} /></svg>
        ${repeat(shown, String, (index) => trick(view, index, { gathered: index < gathered, late, from: this.playedFrom }))}
        ${callButtons(room, raised, house?.blindChoices(room, raised))} ${house?.explanation(view)}
      </div>
      <div class="prompt">
        ${statusLine(view, remark, winner, house)} ${house?.answerButtons(room, raised)}
      </div>
      <div class="near">
        ${seatPlate(view, south, house)} ${this.renderHand(room, raised)}
        ${toolbar(view, this.open, () => void this.hint(view))}
      </div>
    </div>`;
  }

  /** The hand, or what takes its place: the curtain of pass and play, or a watcher's button. */
  private renderHand(room: Room, raised: Action | null): TemplateResult {
    const view = room.view.table;
    if (room.view.curtain)
      return html`<!-- @ts-ignore: lazy-elements.ts defines this element. -->
        <omi-curtain .room=${room} .view=${room.view}></omi-curtain>`;
    if (view.seat === null) {
      return html`<button class="watching" @click=${() => this.open('table')}>
        ${watchingLabel(view)}
      </button>`;
    }
    return hand(
      view,
      raised?.type === 'card' ? raised.card : null,
      this.house?.picked ?? null,
      (card, button) => this.press(room, card, button, raised),
    );
  }

  /** A mouse or a key plays a card at once. A finger raises it first, so that a slip plays nothing. */
  private press(room: Room, card: Card, button: HTMLElement, raised: Action | null): void {
    const view = room.view.table;
    if (this.house?.picked) return this.house.toggle(card);
    const action = actionToPlay(view, card);
    if (!action) return this.showRemark({ text: this.house?.whyNoCard(view) ?? whyUnplayable(view) });
    if (['touch', 'pen'].includes(this.keyboard.input) && !(raised && sameAction(action, raised))) {
      return this.showRemark({ text: msg('Tap the card again to play it.'), action });
    }
    const { left, width } = (button.firstElementChild ?? button).getBoundingClientRect();
    this.playedFrom = left + (width - innerWidth) / 2;
    room.intents.act(action);
  }

  private async hint({ hintView }: TableView): Promise<void> {
    const { turnKey } = this;
    const remark = await import('./hint.ts')
      .then(({ advise }) => hintView && advise(hintView))
      .catch(() => null);
    if (!remark || turnKey !== this.turnKey) return;
    this.house?.takeAdvice(remark.action);
    this.showRemark(remark);
    await this.host.updateComplete;
    this.keyboard.focusRaised();
  }

  private showRemark(remark: Remark): void {
    this.remark = remark;
    this.host.requestUpdate();
  }
}

function watchingLabel(view: TableView): string {
  if (dealtInNext(view)) return msg('Watching until this round ends');
  const mayAsk = view.places.some(({ offers }) => offers.length > 0);
  return mayAsk ? msg('Watching. Ask for a seat') : msg('You are watching.');
}

/** Both teams' piles. A trick joins its pile once it has been gathered from the centre. */
function piles(view: TableView, gathered: number): TemplateResult[] {
  const winners = completedTricks(view.round)
    .slice(0, gathered)
    .map(({ winner }) => teamOf(winner));
  return [ownTeam(view), otherTeam(ownTeam(view))].map(
    (team, index) =>
      html`<!-- @ts-ignore: lazy-elements.ts defines this element. -->
        <omi-piles
          class=${index ? 'them' : 'us'}
          aria-hidden="true"
          .name=${teamNames(view)[index ? 1 : 0]}
          .team=${team}
          .tricks=${winners.filter((winner) => winner === team).length}
          .tokens=${view.match.tokens[team]}
        ></omi-piles>`,
  );
}
