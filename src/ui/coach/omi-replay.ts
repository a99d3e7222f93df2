import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { BySeat } from '../../rules/seats.ts';
import { type LinkFault, readReplayFragment } from '../../saves/replay-link.ts';
import type { FinishedRound } from '../../table/api/view.ts';
import { base } from '../kit/base.ts';
import '../kit/dialog.ts';
import { icon } from '../kit/icons.ts';
import { reloadButton } from '../offline/reload-button.ts';
import './omi-analysis.ts';
import type { OmiAnalysis, AnalysisTab } from './omi-analysis.ts';
import { stepButton } from './step-buttons.ts';
import './omi-share-round.ts';
import { ReplaySteps } from './replay-steps.ts';

export type ReplayRound = Pick<FinishedRound, 'result' | 'open' | 'seat'>;

/**
 * A full-screen replay and review: of round `number` among `rounds`, or of the round in `link`.
 * Fires `close`, which does not bubble.
 */
@customElement('omi-replay')
@localized()
export class OmiReplay extends LitElement {
  @property({ attribute: false }) rounds: readonly ReplayRound[] = [];
  @property({ type: Number }) number = 0;
  @property({ attribute: false }) names: BySeat<string> | null = null;
  @property() tab: AnalysisTab = 'replay';
  /** The fragment of a replay link, from its `#`. */
  @property() link = '';
  /** Rebuilt only when another round is chosen, so that moves at the table behind do not reset it. */
  @state() private shown: ReplaySteps | LinkFault = 'damaged';
  @state() private sharing = false;
  @query('dialog') private readonly dialog!: HTMLDialogElement | null;
  @query('omi-analysis') private readonly analysis!: OmiAnalysis | null;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { shown, names } = this;
    // The names of bots and unnamed players are translated, so `names` changes with the language.
    if (typeof shown !== 'string' && shown.givenNames?.join() !== names?.join()) {
      this.shown = new ReplaySteps(shown.open, shown.viewer, names);
    }
    if (!changed.has('number') && !changed.has('link')) return;
    const round = this.link
      ? readReplayFragment(this.link)
      : this.rounds.find(({ result }) => result.number === this.number);
    if (typeof round === 'string') this.shown = round;
    else if (round?.open) this.shown = new ReplaySteps(round.open, round.seat ?? 0, this.names);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('shown') && this.isConnected && !this.dialog?.open) this.dialog?.showModal();
  }

  private closed(): void {
    this.dispatchEvent(new Event('close'));
  }

  private onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (!this.sharing) this.analysis?.stepper.onKey(event);
  }

  protected override render(): TemplateResult {
    const { shown, number } = this;
    if (typeof shown === 'string') return this.linkError(shown);
    const numbers = this.rounds.filter((round) => round.open).map(({ result }) => result.number);
    return html`<dialog aria-label=${msg('Replay')} @close=${this.closed} @keydown=${this.onKey}>
      <omi-analysis .replay=${shown} .tab=${this.tab}
        ><div class="head">
          ${this.roundButton(
            'previous',
            msg('Earlier round'),
            numbers.findLast((other) => other < number),
            numbers,
          )}
          <h2>${this.link ? msg('Replay') : msg(str`Round ${number}`)}</h2>
          ${this.roundButton(
            'next',
            msg('Later round'),
            numbers.find((other) => other > number),
            numbers,
          )}
          <button
            class="icon share"
            aria-label=${msg('Share this round')}
            title=${msg('Share this round')}
            @click=${() => (this.sharing = true)}
          >
            ${icon('share')}
          </button>
          <button class="icon" aria-label=${msg('Close')} @click=${() => this.dialog?.close()}>
            ${icon('close')}
          </button>
        </div>
      </omi-analysis>
      ${this.sharing ? html`<omi-share-round .round=${{ open: shown.open, seat: shown.viewer }} @close=${() => (this.sharing = false)}></omi-share-round>` : nothing}
    </dialog>`;
  }

  private roundButton(
    way: 'previous' | 'next',
    label: string,
    to: number | undefined,
    numbers: readonly number[],
  ): unknown {
    if (numbers.length < 2) return nothing;
    return stepButton(icon(way), label, to === undefined ? null : () => (this.number = to));
  }

  private linkError(fault: LinkFault): TemplateResult {
    return html`<omi-dialog open heading=${msg('Replay')} @close=${this.closed} @keydown=${this.onKey}>
      <p role="alert">
        ${
          fault === 'newer'
            ? msg(
                'This link was made by a newer version of Omi. Reload the page to update, then open it again.',
              )
            : msg('This replay link is damaged or cut short. Ask for the whole link again.')
        }
      </p>
      ${fault === 'newer' ? reloadButton('actions') : nothing}
    </omi-dialog>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: 100%;
        max-width: none;
        height: 100%;
        max-height: none;
        padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
          env(safe-area-inset-left);
        border: 0;
        overflow: hidden;
        background: var(--surface);
        color: var(--text);
        font: 1rem/1.45 var(--font);
        text-align: start;
      }
      dialog[open] {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      ::backdrop {
        background: var(--scrim, #000a);
      }
      .head {
        display: flex;
        align-items: center;
        padding: 1px 4px;
        border-bottom: 1px solid var(--line);
      }
      h2 {
        font: 700 min(1.1rem, var(--largest-label)) / 1.35 var(--font-display);
      }
      dialog:focus-visible {
        outline: 0;
      }
      h2:first-child {
        padding-left: 12px;
      }
      .share {
        margin-left: auto;
      }
      [aria-disabled='true'] {
        opacity: 0.35;
      }
      @media (min-width: 1100px) and (min-height: 700px) {
        dialog {
          width: min(100% - 40px, 1200px);
          height: min(100% - 40px, 800px);
          border-radius: var(--radius-large);
          box-shadow: var(--shadow-high);
        }
        .head {
          padding: 6px 10px;
        }
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-replay': OmiReplay;
  }
}
