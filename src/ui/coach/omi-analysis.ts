import { localized, msg, str } from '@lit/localize';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { sittingOut } from '../../rules/round.ts';
import { type Seat, seatAfter, SEATS } from '../../rules/seats.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { cardName } from '../kit/words.ts';
import { analysisStyles } from './omi-analysis.styles.ts';
import './omi-open-board.ts';
import { caption } from './caption.ts';
import { chipStyles } from './card-chip.ts';
import { stepButtons } from './step-buttons.ts';
import { tricksChartStyles } from './tricks-chart.ts';
import { reviewPanel, reviewStyles } from './review-panel.ts';
import { ReviewCache } from './review-cache.ts';
import { StepController } from './step-controller.ts';
import type { Lesson, ReplaySteps } from './replay-steps.ts';
import { trickList, trickListStyles } from './trick-list.ts';

export type AnalysisTab = 'replay' | 'review';

/**
 * The body of a replay: the board, the step buttons, and either the list of tricks or the review.
 * Its children are shown as the heading.
 */
@customElement('omi-analysis')
@localized()
export class OmiAnalysis extends LitElement {
  @property({ attribute: false }) replay!: ReplaySteps;
  @property() tab: AnalysisTab = 'replay';
  @state() private reviewed: Seat = 0;
  /** The lesson that the player pressed. One card can have two: one from what was known, one from hindsight. */
  @state() private picked: Lesson | null = null;
  @query('.sheet') private readonly sheet!: HTMLElement;
  readonly stepper = new StepController(this);
  private readonly reviews = new ReviewCache(this);
  private scrolledToStep = 0;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('replay') || changed.get('replay')?.open === this.replay.open) return;
    this.reviewed = this.replay.viewer;
    this.stepper.go(this.replay.stepBefore(0));
  }

  /** Scrolls the list to the current card, and moves the focus there if it was already in the list. */
  protected override updated(): void {
    if (this.scrolledToStep === this.stepper.step) return;
    this.scrolledToStep = this.stepper.step;
    const current = this.sheet.querySelector<HTMLElement>('.tricks [tabindex="0"]');
    current?.scrollIntoView({ block: 'nearest' });
    if (this.shadowRoot?.activeElement?.closest('.tricks')) current?.focus();
  }

  private readonly go = (step: number, lesson: Lesson | null = null): void => {
    this.picked = lesson;
    this.stepper.go(step);
  };

  private get lesson(): Lesson | null {
    const review = this.tab === 'review' ? this.reviews.stateOf(this.replay.open, this.reviewed) : 'failed';
    if (typeof review === 'string') return null;
    const here = [...review.costly, ...review.hindsight.cards].filter(
      ({ play }) => this.replay.stepBefore(play) === this.stepper.step,
    );
    return here.find((lesson) => lesson === this.picked) ?? here[0] ?? null;
  }

  protected override render(): TemplateResult {
    const { replay, stepper, lesson } = this;
    const { step, onPointer } = stepper;
    const tab = (name: AnalysisTab, label: string): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${this.tab === name ? 'true' : 'false'}
        @click=${() => (this.tab = name)}
      >
        ${label}
      </button>`;
    return html`
      <slot></slot>
      <omi-open-board
        .replay=${replay}
        .step=${step}
        .lesson=${lesson}
        @pointerdown=${onPointer}
        @pointerup=${onPointer}
      ></omi-open-board>
      <p class="caption" role="status">${lesson ? advice(lesson) : caption(replay, step)}</p>
      <div class="tabs">${tab('replay', msg('Tricks'))} ${tab('review', msg('Review'))}</div>
      <div class="sheet" tabindex=${this.tab === 'review' ? 0 : -1}>
        ${this.tab === 'review' ? this.review(lesson) : trickList(replay, step, this.go)}
      </div>
      ${stepButtons(stepper, replay.last)}
    `;
  }

  private review(shown: Lesson | null): TemplateResult {
    const { replay, reviewed, reviews, go } = this;
    const review = reviews.stateOf(replay.open, reviewed);
    const pick = (event: Event): void => {
      this.reviewed = Number((event.target as HTMLSelectElement).value) as Seat;
    };
    const seats = SEATS.map((steps) => seatAfter(replay.viewer, steps));
    return html`<div class="review stack">
      ${
        review === 'working'
          ? html`<label class="stack muted">${msg('Going over each card…')}<progress></progress></label>`
          : review === 'failed'
            ? html`<p class="note danger" role="alert">
                  ${msg('The review could not be loaded. Check the connection.')}
                </p>
                <button @click=${() => reviews.retry(replay.open, reviewed)}>${msg('Try again')}</button>`
            : reviewed === sittingOut(replay.end)
              ? html`<p class="note">${msg('This player sat out, and played no card.')}</p>`
              : reviewPanel(review, { replay, step: this.stepper.step, shown, go })
      }
      <label class="row">
        ${msg('Player reviewed')}
        <select @change=${pick}>
          ${seats.map((seat) => html`<option value=${seat} .selected=${seat === reviewed}>${replay.names[seat]}</option>`)}
        </select>
      </label>
    </div>`;
  }

  static override styles = [
    base,
    forms,
    chipStyles,
    trickListStyles,
    reviewStyles,
    tricksChartStyles,
    analysisStyles,
  ];
}

function advice(lesson: Lesson): string {
  const [card, better] = [cardName(lesson.card), cardName(lesson.better)];
  return msg(str`The ${card} was played here. The ${better} was better.`);
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-analysis': OmiAnalysis;
  }
}
