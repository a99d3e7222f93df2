import { localized, msg } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { ConnectionCheck } from '../../net/connection-check.ts';
import { logEvent } from '../../room/event-log.ts';
import { base } from '../kit/base.ts';
import { copyField } from '../kit/clipboard.ts';
import { forms } from '../kit/forms.ts';
import { router } from '../state/router.ts';
import { connectionReport } from './connection-report.ts';
import { adviceOn, servicesIn, serviceWords, verdictName } from './connection-words.ts';

@customElement('omi-connection-check')
@localized()
export class OmiConnectionCheck extends LitElement {
  @state() private result: ConnectionCheck | null = null;
  /** Shown once it has been asked for, so that the player can see what they are about to send. */
  @state() private report: { readonly text: string; readonly isCopied?: boolean } | null = null;

  protected override firstUpdated(): void {
    this.check();
  }

  private check(): void {
    this.result = this.report = null;
    import('../../net/connection-check.ts')
      .then(async ({ checkConnection }) => (this.result = await checkConnection(logEvent)))
      .catch(() => router.closeDialog());
  }

  private async copyReport(): Promise<void> {
    const text = connectionReport(this.result);
    this.report = { text };
    await this.updateComplete;
    const field = this.renderRoot.querySelector('textarea');
    if (field) this.report = { text, isCopied: await copyField(field) };
  }

  private renderReport(): TemplateResult | typeof nothing {
    if (!this.report) return nothing;
    const { text, isCopied } = this.report;
    const outcome = isCopied
      ? msg('Copied. It holds no room name, chat or cards.')
      : msg('The report is selected. Copy it from the field.');
    return html`<textarea readonly rows="5" lang="en" aria-label=${msg('Report')} .value=${text}></textarea>
      <p class="muted" aria-live="polite">${isCopied === undefined ? nothing : outcome}</p>`;
  }

  protected override render(): TemplateResult {
    const { result } = this;
    const advice = result && adviceOn(result);
    return html`<div class="stack">
      <ul class="stack">
        ${servicesIn(result).map((service) => {
          const { name, job } = serviceWords(service, result);
          const verdict = result?.[service];
          return html`<li class="row">
            <span><b>${name}</b> <small class="muted">${job}</small></span>
            <span class="verdict ${verdict ?? ''}">${verdict ? verdictName(verdict) : '…'}</span>
          </li>`;
        })}
      </ul>
      <p role="status" class="note ${advice?.tone ?? ''}">${advice?.text ?? msg('Checking…')}</p>
      <button aria-disabled=${result ? 'false' : 'true'} @click=${() => result && this.check()}>
        ${msg('Check again')}
      </button>
      <button @click=${() => void this.copyReport()}>${msg('Copy a bug report')}</button>
      ${this.renderReport()}
    </div>`;
  }

  static override styles = [
    base,
    forms,
    css`
      ul {
        margin: 0;
        padding: 0;
      }
      small {
        display: block;
      }
      textarea {
        box-sizing: border-box;
        width: 100%;
        padding: 8px;
        border: 0;
        border-radius: var(--radius);
        background: var(--sunken);
        color: inherit;
        font: 0.8em monospace;
        resize: vertical;
      }
      li > :first-child {
        flex: 1 8em;
        min-width: 0;
      }
      li {
        flex-wrap: wrap;
      }
      .verdict {
        flex: none;
        max-width: 100%;
        padding: 3px 10px;
        border-radius: var(--radius);
        background: var(--sunken);
        font-size: 0.85em;
        font-weight: 600;
        text-align: center;
      }
      .works {
        background: var(--accent);
        color: var(--on-accent);
      }
      .fails {
        background: var(--danger-soft);
        color: var(--danger);
      }
      [aria-disabled='true'] {
        opacity: 0.5;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-connection-check': OmiConnectionCheck;
  }
}
