import { localized, msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { ConnectionCheck } from '../../net/connection-check.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { router } from '../state/router.ts';
import { adviceOn, SERVICES, serviceWords, verdictName } from './connection-words.ts';

@customElement('omi-connection-check')
@localized()
export class OmiConnectionCheck extends LitElement {
  @state() private result: ConnectionCheck | null = null;

  protected override firstUpdated(): void {
    this.check();
  }

  private check(): void {
    this.result = null;
    import('../../net/connection-check.ts')
      .then(async ({ checkConnection }) => (this.result = await checkConnection()))
      .catch(() => router.closeDialog());
  }

  protected override render(): TemplateResult {
    const { result } = this;
    const advice = result && adviceOn(result);
    return html`<div class="stack">
      <ul class="stack">
        ${SERVICES.map((service) => {
          const { name, job } = serviceWords(service);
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
      .verdict {
        flex: none;
        max-width: 50%;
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
