import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { partnerOf, type Seat, SEATS, teamOf } from '../../../rules/seats.ts';
import { cleanName } from '../../../table/api/clean-text.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { icon, type IconName } from '../../kit/icons.ts';
import { sideName, sideOf } from '../../kit/words.ts';
import { changeSettings } from '../../state/settings-store.ts';
import './omi-invitation.ts';
import { lobbyStyles } from './omi-lobby.styles.ts';
import { TableElement } from '../shared/table-element.ts';
import { defaultName, connectionName, nameAt, teamClass } from '../shared/player-labels.ts';
import { watchers } from './roster.ts';
import { rulesEditor, rulesInForce, rulesStyles, rulesSummary } from './rules-summary.ts';
import { connectionState, connectionTrouble } from '../shared/connection-text.ts';

/** A name is sent to the others once the player has stopped typing it for this long. */
const TYPING_PAUSE_MS = 800;

/** The table before a match. Here the seats stay put, so that changing seat can be seen. */
@customElement('omi-lobby')
export class OmiLobby extends TableElement {
  @state() private editing = false;
  /** What is in the name field while it has the focus, which may be more than a name can hold. */
  @state() private typed: string | null = null;

  private rename({ target }: Event): void {
    const typed = (this.typed = (target as HTMLInputElement).value);
    setTimeout(() => typed === this.typed && changeSettings({ name: cleanName(typed) }), TYPING_PAUSE_MS);
  }

  private keepName(): void {
    if (this.typed !== null) changeSettings({ name: cleanName(this.typed) });
    this.typed = null;
  }

  protected override render(): TemplateResult {
    const { table } = this.view;
    const { tokens, number } = table.match;
    const score = tokens.join('–');
    return html`<div class="lobby">
        <section class="panel invite">
          <div class="row">
            <h2>${msg('Invite friends')}</h2>
            <p class="muted" role="status">
              ${connectionTrouble(this.view) ? nothing : connectionState(this.view)}
            </p>
          </div>
          <omi-invitation .room=${this.room}></omi-invitation>
        </section>
        <div class="seats" role="group" aria-label=${msg('Seats')}>
          ${SEATS.map((seat) => this.renderSeat(seat))}
        </div>
        <section class="panel setup">
          <label class="row">
            ${msg('Your name')}
            <input
              autocomplete="nickname"
              .enterKeyHint=${'done'}
              placeholder=${defaultName(table.seat)}
              .value=${this.typed ?? this.settings.value.name}
              @input=${this.rename}
              @change=${this.keepName}
              @blur=${this.keepName}
            />
          </label>
          <button class="row" @click=${() => (this.editing = true)}>
            <span>${msg('Rules')}: ${rulesSummary(table.settings)}</span>${icon('settings')}
          </button>
          ${rulesInForce(table.settings, true)}
          ${number > 1 ? html`<p class="note">${msg(str`Going on from a saved score of ${score}.`)}</p>` : nothing}
          ${watchers(table)}
        </section>
      </div>
      <div class="start">
        ${
          table.seat === null
            ? html`<p>${msg('You are watching.')}</p>`
            : html`<button @click=${() => this.room.intents.start()}>${msg('Start game')}</button>`
        }
      </div>
      ${
        this.editing
          ? html`<omi-dialog open heading=${msg('Table settings')} @close=${() => (this.editing = false)}>
              <div class="stack">${rulesEditor(this.room)} ${rulesInForce(table.settings, true)}</div>
            </omi-dialog>`
          : nothing
      }`;
  }

  private renderSeat(seat: Seat): TemplateResult {
    const { table } = this.view;
    const { intents } = this.room;
    const { person } = table.places[seat];
    const side = sideOf(seat, 0, table.settings.rules.direction);
    const classes = `place ${side} ${teamClass(table, teamOf(seat))}`;
    if (!person) {
      const across = partnerOf(seat);
      const name = table.places[across].person && across !== table.seat && nameAt(table, across);
      return html`<button class="${classes} free" @click=${() => intents.sit(seat)}>
        <b>${msg('Sit here')}<span class="unseen">(${sideName(side)})</span></b>
        <small
          >${name ? msg(str`with ${name}`, { desc: 'As the partner of' }) : msg('or a bot will', { desc: 'Follows “Sit here”' })}</small
        >
      </button>`;
    }
    const name = nameAt(table, seat);
    const partner = table.seat === partnerOf(seat);
    const button = (glyph: IconName, label: string, press: () => void): TemplateResult =>
      html`<button class="icon" title=${label} aria-label=${label} @click=${press}>${icon(glyph)}</button>`;
    const offer =
      person.link === 'away'
        ? button('close', msg(str`Free the seat of ${name}`), () => intents.remove(seat))
        : table.seat !== null &&
          table.seat !== seat &&
          button('swap', msg(str`Swap seats with ${name}`), () => intents.sit(seat));
    return html`<div class="${classes} ${person.link}">
      <p>
        <b>${name}</b><small>${partner ? `${msg('Partner')} · ` : ''}${connectionName(person.link)}</small>
      </p>
      ${offer || nothing}
    </div>`;
  }

  static override styles = [base, forms, rulesStyles, lobbyStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-lobby': OmiLobby;
  }
}
