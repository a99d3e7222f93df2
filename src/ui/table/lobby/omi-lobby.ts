import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { icon } from '../../kit/icons.ts';
import { NameField } from '../../state/name-field.ts';
import { avatarStyles } from '../shared/avatar.ts';
import { connectionState, connectionTrouble } from '../shared/connection-text.ts';
import { defaultName, oursFirst } from '../shared/player-labels.ts';
import { TableElement } from '../shared/table-element.ts';
import { confirmDialog, type ConfirmRequest, discardScoreRequest } from './confirm-request.ts';
import { lobbySeats, lobbySeatStyles } from './lobby-seats.ts';
import { localPlayers } from './local-players.ts';
import './omi-invitation.ts';
import { lobbyStyles } from './omi-lobby.styles.ts';
import { watchers } from './roster.ts';
import { rulesEditor, rulesInForce, rulesStyles, rulesSummary } from './rules-summary.ts';

/**
 * The room before a match and between matches: the invitation, the seats, this player's name and the rules.
 * In pass and play, everyone's names take the place of the invitation.
 */
@customElement('omi-lobby')
export class OmiLobby extends TableElement {
  @state() private editing = false;
  @state() private question: ConfirmRequest | null = null;
  private readonly name = new NameField(this);

  protected override willUpdate(): void {
    if (!this.question?.isOffered(this.view.table)) this.question = null;
  }

  protected override render(): TemplateResult {
    const { table } = this.view;
    const { passAndPlay } = this.room;
    if (table.unreached) return this.renderUnreached();
    return html`<div class="lobby">
        <section class="panel invite">
          <h2>${passAndPlay ? msg('Who is playing?') : msg('Invite friends')}</h2>
          ${passAndPlay ? localPlayers(table, passAndPlay) : html`<omi-invitation .room=${this.room}></omi-invitation> ${this.renderConnection()}`}
        </section>
        ${lobbySeats(table, this.room, (question) => (this.question = question))}
        <section class="panel setup">
          ${this.renderSavedScore()} ${passAndPlay ? nothing : this.renderName()}
          <button class="row" @click=${() => (this.editing = true)}>
            <span>${msg('Rules')}: ${rulesSummary(table.settings)}</span>${icon('settings')}
          </button>
          ${rulesInForce(table.settings, !passAndPlay)} ${watchers(table)}
        </section>
      </div>
      <div class="start">${this.renderStart()}</div>
      ${confirmDialog(this.question, () => (this.question = null))}
      ${
        this.editing
          ? html`<omi-dialog open heading=${msg('Table settings')} @close=${() => (this.editing = false)}>
              <div class="stack">${rulesEditor(this.room)} ${rulesInForce(table.settings, !passAndPlay)}</div>
            </omi-dialog>`
          : nothing
      }`;
  }

  private renderName(): TemplateResult {
    const { table } = this.view;
    return html`<label class="row">
      ${msg('Your name')}
      <input
        autocomplete="nickname"
        .enterKeyHint=${'done'}
        placeholder=${defaultName(table.seat)}
        .value=${this.name.value}
        @input=${this.name.type}
        @change=${this.name.keep}
        @blur=${this.name.keep}
      />
    </label>`;
  }

  /** A visitor who has heard from nobody cannot tell an empty room from a game in progress, so sees no seats. */
  private renderUnreached(): TemplateResult {
    return html`<section class="panel unreached" tabindex="0" aria-labelledby="unreached">
      ${icon('people')}
      <h2 id="unreached">${msg('Looking for the table…')}</h2>
      <p>${msg('You have not reached anyone yet. The table will appear as soon as you do.')}</p>
      ${this.renderConnection()}
    </section>`;
  }

  /** Trouble is left to the alert above, which also has the button to check the connection. */
  private renderConnection(): TemplateResult {
    const text = connectionTrouble(this.view) ? nothing : connectionState(this.view);
    return html`<p class="muted connection" role="status">${text}</p>`;
  }

  private renderSavedScore(): TemplateResult | typeof nothing {
    const { table } = this.view;
    const mayDiscard = table.offers.includes('discard-score');
    if (table.match.number === 1 && !mayDiscard) return nothing;
    const score = oursFirst(table, table.match.tokens).join('–');
    const request = discardScoreRequest(this.room.intents);
    return html`<div class="note row">
      <p>${msg(str`Going on from a saved score of ${score}.`)}</p>
      ${
        mayDiscard
          ? html`<button
              class="icon"
              title=${request.label}
              aria-label=${request.label}
              @click=${() => (this.question = request)}
            >
              ${icon('trash')}
            </button>`
          : nothing
      }
    </div>`;
  }

  private renderStart(): TemplateResult {
    const { offers, seat } = this.view.table;
    return offers.includes('start')
      ? html`<button @click=${() => this.room.intents.start()}>${msg('Start game')}</button>`
      : html`<p>${seat === null ? msg('You are watching.') : msg('The game cannot start just yet.')}</p>`;
  }

  static override styles = [base, forms, rulesStyles, avatarStyles, lobbySeatStyles, lobbyStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-lobby': OmiLobby;
  }
}
