import { msg } from '@lit/localize';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Room, RoomView } from '../../room/types.ts';
import { completedTricks } from '../../rules/tricks.ts';
import { base } from '../kit/base.ts';
import { icon } from '../kit/icons.ts';
import { SettingsController } from '../state/settings-store.ts';
import { setDataAttributes } from './data-attributes.ts';
import { callButtonStyles } from './play/call-buttons.ts';
import { screenReaderLog } from './play/screen-reader-log.ts';
import { PlayArea } from './play/play-area.ts';
import type { TableSheetName } from './play/toolbar.ts';
import { avatarStyles } from './shared/avatar.ts';
import { TrickDelayController } from './play/trick-delay-controller.ts';
import { handStyles } from './play/hand.ts';
import { keyboardStyles } from './play/keyboard-controller.ts';
import { tableStyles } from './omi-table.styles.ts';
import { matchScore, roundScore, scoreBarStyles } from './play/score-bar.ts';
import { seatStyles } from './play/seat-plate.ts';
import { trickStyles } from './play/trick.ts';

/** Milliseconds from the first cards until the rest of the table is fetched. */
const PRELOAD_DELAY_MS = 500;

/**
 * Shows a room: its lobby, the round in play or the result, under a bar with the score.
 * The page puts its own buttons in the slot `menu`, at the end of that bar.
 * A line of its own, such as a warning about the link, goes in the slot `notice`.
 * Fires `check-connection`, `go-home` and `go-on-in-new-room`.
 */
@customElement('omi-table')
export class OmiTable extends LitElement {
  @property({ attribute: false }) room?: Room;
  @state() private sheet: TableSheetName | null = null;
  private readonly settings = new SettingsController(this);
  private readonly trickDelay = new TrickDelayController(this);
  private readonly playArea = new PlayArea(this, (sheet) => (this.sheet = sheet));
  private unsubscribe?: () => void;
  private preloading?: ReturnType<typeof setTimeout>;
  private lazyElements?: Promise<unknown>;
  private voiceElements?: Promise<unknown>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate('room', null);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('room')) {
      this.unsubscribe?.();
      this.unsubscribe = this.room?.subscribe(() => this.requestUpdate());
      this.sheet = null;
    }
    if (!this.room) return;
    const { table, connection, saving } = this.room.view;
    if (this.sheet === 'played-cards' && !table.hintsAllowed) this.sheet = null;
    setDataAttributes(this, table);
    this.trickDelay.follow(this.room.view, this.settings.value.pace);
    this.playArea.follow(this.room);
    // The cards come first, in a new solo game and after a reload.
    const canWait = connection.shared
      ? table.phase === 'dealing'
      : ['dealing', 'trump', 'play'].includes(table.phase);
    if (!canWait || this.room.passAndPlay || !saving || this.sheet) this.loadLazyElements();
    else if (table.hand.length > 0 || connection.shared)
      this.preloading ??= setTimeout(() => this.loadLazyElements(), PRELOAD_DELAY_MS);
  }

  /** If the fetch fails, the next update tries again. */
  private loadLazyElements(): void {
    this.lazyElements ??= import('./lazy-elements.ts').catch(() => (this.lazyElements = undefined));
    if (this.room?.view.connection.shared)
      this.voiceElements ??= import('./voice/omi-voice.ts').catch(() => (this.voiceElements = undefined));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { room } = this;
    if (!room) return nothing;
    const { view } = room;
    const { table } = view;
    const { pace } = this.settings.value;
    const { gathered } = this.trickDelay;
    const lobby = table.phase === 'lobby';
    // The result waits until the last trick has been read.
    const scored =
      (table.phase === 'result' || table.phase === 'over') &&
      (pace === 'instant' || gathered === completedTricks(table.round).length);
    return html`<div class="room ${pace}">
      <div class="bar">
        <h1 class=${lobby ? '' : 'unseen'}>${msg('Omi')}</h1>
        ${lobby ? nothing : matchScore(table)} ${lobby || scored ? nothing : roundScore(table)}
        <div class="buttons">
          ${view.connection.shared && !table.unreached ? html`<omi-voice .room=${room} .view=${view}></omi-voice><omi-chat .room=${room} .view=${view}></omi-chat>` : nothing}
          <button
            class="icon"
            aria-label=${msg('Players and rules')}
            ?hidden=${table.unreached}
            @click=${() => (this.sheet = 'table')}
          >
            ${icon('people')}
          </button>
          <slot name="menu"></slot>
        </div>
      </div>
      <omi-alerts .room=${room} .view=${view}></omi-alerts>
      <omi-voice-alerts .room=${room} .view=${view}></omi-voice-alerts>
      <slot name="notice"></slot>
      <div class="felt">
        ${lobby ? html`<omi-lobby .room=${room} .view=${view}></omi-lobby>` : scored ? html`<omi-result .room=${room} .view=${view}></omi-result>` : this.playArea.render(room, gathered, pace === 'instant')}
      </div>
      ${screenReaderLog(table, this.playArea.house)} ${this.renderSheet(room, view)}
      <omi-cues .room=${room} .view=${view}></omi-cues>
    </div>`;
  }

  private renderSheet(room: Room, view: RoomView): TemplateResult | typeof nothing {
    const close = (): null => (this.sheet = null);
    if (this.sheet === 'table') {
      return html`<omi-table-sheet .room=${room} .view=${view} @close=${close}></omi-table-sheet>`;
    }
    if (this.sheet === 'played-cards') {
      return html`<omi-played-cards .room=${room} .view=${view} @close=${close}></omi-played-cards>`;
    }
    return this.sheet === 'last-trick'
      ? html`<omi-last-trick .room=${room} .view=${view} @close=${close}></omi-last-trick>`
      : nothing;
  }

  static override styles = [
    base,
    scoreBarStyles,
    avatarStyles,
    seatStyles,
    trickStyles,
    handStyles,
    callButtonStyles,
    keyboardStyles,
    tableStyles,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-table': OmiTable;
  }
}
