import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { base } from '../../kit/base.ts';
import { icon } from '../../kit/icons.ts';
import { type Alert, buildAlerts } from './build-alerts.ts';
import '../shared/omi-countdown.ts';
import { TableElement } from '../shared/table-element.ts';

/**
 * The strip of alerts under the score bar. It pushes the table down, so that it never covers a card or a button.
 * It has the attribute `data-showing` while it is not empty.
 */
@customElement('omi-alerts')
export class OmiAlerts extends TableElement {
  @state() private hiddenIds: readonly string[] = [];
  private alerts: readonly Alert[] = [];

  protected currentAlerts(): readonly Alert[] {
    return buildAlerts(this.view, this.room.intents, (request) => this.askPage(request));
  }

  protected override willUpdate(): void {
    this.alerts = this.currentAlerts();
    // Forget hidden alerts whose cause has ended, so that they show again if it returns.
    this.hiddenIds = this.hiddenIds.filter((id) => this.alerts.some((alert) => alert.id === id));
  }

  protected override render(): TemplateResult {
    const shown = this.alerts.filter(({ id }) => !this.hiddenIds.includes(id));
    this.toggleAttribute('data-showing', shown.length > 0);
    return html`<div class="list" aria-live="polite">
      ${repeat(
        shown,
        ({ id }) => id,
        (alert) => this.renderAlert(alert),
      )}
    </div>`;
  }

  private renderAlert({ id, text, buttons = [], countdown, dismiss }: Alert): TemplateResult {
    const close = dismiss === 'hide' ? () => (this.hiddenIds = [...this.hiddenIds, id]) : dismiss;
    return html`<div class="alert">
      ${countdown ? html`<omi-countdown .span=${countdown}></omi-countdown>` : nothing}
      <div class="content">
        <p>${text}</p>
        ${buttons.length > 0 ? html`<div class="answers">${buttons.map(([label, press]) => html`<button @click=${press}>${label}</button>`)}</div>` : nothing}
      </div>
      ${close ? html`<button class="icon" aria-label=${msg('Dismiss')} @click=${close}>${icon('close')}</button>` : nothing}
    </div>`;
  }

  static override styles = [
    base,
    css`
      .list {
        max-height: 30vh;
        overflow: auto;
        background: var(--warning-soft);
        font-size: min(max(0.8rem, 0.75em), 5.2vmin);
      }
      .alert {
        display: flex;
        align-items: center;
        gap: 8px;
        max-width: 64em;
        margin: auto;
        padding: 4px 4px 4px 10px;
      }
      .alert + .alert {
        border-top: 1px solid var(--line);
      }
      .content {
        display: flex;
        flex: 1;
        flex-wrap: wrap;
        align-items: center;
        gap: 4px 6px;
        min-width: 0;
      }
      .answers {
        display: flex;
        flex-wrap: wrap;
        gap: 4px 6px;
      }
      p {
        flex: 1 1 16em;
        overflow-wrap: anywhere;
      }
      button {
        min-height: min(34px, 11vmin);
        padding-block: 0;
      }
      .icon {
        width: min(40px, 12vmin);
      }
      .content button {
        padding-inline: 10px;
        border-color: var(--line-strong);
      }
      omi-countdown {
        font-size: 1.3em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-alerts': OmiAlerts;
  }
}
