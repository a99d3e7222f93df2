import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Countdown } from '../../../table/api/view.ts';

const URGENT_SECONDS = 5;

/** A badge that counts down the seconds until `span` ends. */
@customElement('omi-countdown')
export class OmiCountdown extends LitElement {
  @property({ attribute: false }) span?: Countdown;
  private tick?: ReturnType<typeof setTimeout>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.tick);
  }

  private get left(): number {
    return Math.max(0, (this.span?.until ?? 0) - Date.now());
  }

  protected override updated(): void {
    const { left } = this;
    clearTimeout(this.tick);
    if (left > 0 && this.isConnected) this.tick = setTimeout(() => this.requestUpdate(), left % 1000 || 1000);
  }

  protected override render(): TemplateResult {
    const seconds = Math.ceil(this.left / 1000);
    return html`<span role="timer" aria-live="off" ?data-urgent=${seconds <= URGENT_SECONDS}
      >${seconds}</span
    >`;
  }

  static override styles = css`
    span {
      display: inline-block;
      width: 2em;
      border-radius: 1em;
      background: var(--gold);
      color: var(--on-gold);
      box-shadow: 0 1px 3px #0007;
      font: 700 0.8em/2 var(--font);
      font-variant-numeric: tabular-nums;
      text-align: center;
    }
    [data-urgent] {
      background: var(--suit-H);
      color: var(--card);
    }
  `;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-countdown': OmiCountdown;
  }
}
