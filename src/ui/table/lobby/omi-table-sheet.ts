import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { unsavedText } from '../alerts/build-alerts.ts';
import './omi-invitation.ts';
import { TableElement } from '../shared/table-element.ts';
import { dealtInNext } from '../shared/player-labels.ts';
import { confirmDialog, type ConfirmRequest, leaveRequest } from './confirm-request.ts';
import { roster, watchers } from './roster.ts';
import { rulesEditor, rulesInForce, rulesStyles, rulesSummary } from './rules-summary.ts';
import { scoreSheet } from '../shared/score-sheet.ts';
import { connectionState } from '../shared/connection-text.ts';

/** Who is here, the invitation, the rules in force and the score so far. Fires `close`. */
@customElement('omi-table-sheet')
export class OmiTableSheet extends TableElement {
  @state() private inviting = false;
  @state() private question: ConfirmRequest | null = null;

  private leave(): void {
    this.question = leaveRequest(() => {
      this.room.intents.leave();
      this.askPage('go-home');
    });
  }

  protected override willUpdate(): void {
    if (!this.question?.isOffered(this.view.table)) this.question = null;
  }

  protected override render(): TemplateResult {
    const { room, view } = this;
    const { table, connection } = view;
    const started = table.phase !== 'lobby';
    return html`<omi-dialog open heading=${msg('Players and rules')} @close=${this.close}>
        <div class="stack">
          ${connection.shared ? html`<!-- @ts-ignore: voice/omi-voice.ts defines this element. --><omi-voice-people .room=${room} .view=${view}></omi-voice-people>` : nothing}
          ${this.renderRequest()} ${roster(table, room.intents, (question) => (this.question = question))}
          ${watchers(table)} ${view.saving ? nothing : html`<p class="note warning">${unsavedText()}</p>`}
          <p class="muted">${connectionState(view)}</p>
          ${this.inviting ? html`<omi-invitation .room=${room}></omi-invitation>` : nothing}
          <div class="actions" ?hidden=${!!room.passAndPlay}>
            <button aria-expanded=${this.inviting} @click=${() => (this.inviting = !this.inviting)}>
              ${msg('Invite friends')}
            </button>
            ${connection.shared ? html`<button @click=${() => this.askPage('check-connection')}>${msg('Check connection')}</button>` : nothing}
          </div>
          <h3>${rulesSummary(table.settings)}</h3>
          ${rulesInForce(table.settings, connection.shared)}
          ${
            started && table.offers.includes('configure')
              ? html`<details>
                  <summary>${msg('Change for the next match')}</summary>
                  ${rulesEditor(room)}
                </details>`
              : nothing
          }
          ${table.history.length > 0 ? scoreSheet(table) : nothing}
          ${
            connection.shared && table.seat !== null && table.offers.includes('leave')
              ? html`<button class="danger" @click=${this.leave}>${msg('Leave for good')}</button>`
              : nothing
          }
        </div>
      </omi-dialog>
      ${confirmDialog(this.question, () => (this.question = null))}`;
  }

  private renderRequest(): TemplateResult | typeof nothing {
    const { table } = this.view;
    if (!table.asking) return nothing;
    const queued = dealtInNext(table)
      ? msg('You will be dealt in from the next round.')
      : msg('Every seat is taken. You are in line for one that comes free.');
    return html`<div class="note row" role="status">
      ${table.asking === 'seat' ? queued : msg('Waiting for the table to approve.')}
      ${table.offers.includes('leave') ? html`<button @click=${() => this.room.intents.leave()}>${msg('Cancel')}</button>` : nothing}
    </div>`;
  }

  static override styles = [
    base,
    forms,
    rulesStyles,
    css`
      .roster {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        margin: 0;
        padding: 0;
      }
      omi-rounds {
        font-size: min(1em, 4.6vmin);
      }
      .row {
        flex-wrap: wrap;
      }
      .roster li {
        padding: 4px 6px 4px 10px;
        border-left: 4px solid var(--us);
        border-radius: 6px;
        background: var(--sunken);
      }
      .roster .them {
        border-color: var(--them);
      }
      .roster p {
        display: grid;
        flex: 1 1 8em;
        overflow-wrap: anywhere;
      }
      .roster button {
        min-height: 36px;
        padding: 2px 10px;
        font-size: 0.8em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-table-sheet': OmiTableSheet;
  }
}
