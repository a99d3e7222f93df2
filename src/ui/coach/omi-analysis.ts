import { localized, msg, str } from '@lit/localize';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { type Seat, seatAfter, SEATS } from '../../rules/seats.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { cardName } from '../kit/words.ts';
import { analysisStyles } from './omi-analysis.styles.ts';
import './omi-open-board.ts';
import { caption } from './caption.ts';
import { chipStyles } from './card-chip.ts';
import { controls } from './step-buttons.ts';
import { courseStyles } from './tricks-chart.ts';
import { reviewPanel, reviewStyles } from './review-panel.ts';
import { Reviewer } from './review-cache.ts';
import { Stepper } from './step-controller.ts';
import type { Lesson, Study } from './replay-steps.ts';
import { trickList, trickListStyles } from './trick-list.ts';

export type Tab = 'replay' | 'review';

/** One round to go through: the board, its controls, and beside them the tricks or the review. Its content is the heading. */
@customElement('omi-analysis')
@localized()
export class OmiAnalysis extends LitElement {
  @property({ attribute: false }) study!: Study;
  @property() tab: Tab = 'replay';
  @state() private reviewed: Seat = 0;
  /** Tells apart two lessons about one card: from what could be known, and from hindsight. */
  @state() private picked: Lesson | null = null;
  @query('.sheet') private readonly sheet!: HTMLElement;
  readonly stepper = new Stepper(this);
  private readonly reviewer = new Reviewer(this);
  private followed = 0;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('study') || changed.get('study')?.open === this.study.open) return;
    this.reviewed = this.study.viewer;
    this.stepper.go(this.study.before(0));
  }

  /** Keeps the current card of the list in view, and in focus if the list had it. */
  protected override updated(): void {
    if (this.followed === this.stepper.step) return;
    this.followed = this.stepper.step;
    const current = this.sheet.querySelector<HTMLElement>('.tricks [tabindex="0"]');
    current?.scrollIntoView({ block: 'nearest' });
    if (this.shadowRoot?.activeElement?.closest('.tricks')) current?.focus();
  }

  private readonly go = (step: number, lesson: Lesson | null = null): void => {
    this.picked = lesson;
    this.stepper.go(step);
  };

  private get lesson(): Lesson | null {
    const verdict = this.tab === 'review' ? this.reviewer.verdict(this.study.open, this.reviewed) : 'failed';
    if (typeof verdict === 'string') return null;
    const here = [...verdict.costly, ...verdict.hindsight.cards].filter(
      ({ play }) => this.study.before(play) === this.stepper.step,
    );
    return here.find((lesson) => lesson === this.picked) ?? here[0] ?? null;
  }

  protected override render(): TemplateResult {
    const { study, stepper, lesson } = this;
    const { step, onPointer } = stepper;
    const tab = (name: Tab, label: string): TemplateResult =>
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
        .study=${study}
        .step=${step}
        .lesson=${lesson}
        @pointerdown=${onPointer}
        @pointerup=${onPointer}
      ></omi-open-board>
      <p class="caption" role="status">${lesson ? advice(lesson) : caption(study, step)}</p>
      <div class="tabs">${tab('replay', msg('Tricks'))} ${tab('review', msg('Review'))}</div>
      <div class="sheet" tabindex=${this.tab === 'review' ? 0 : -1}>
        ${this.tab === 'review' ? this.review(lesson) : trickList(study, step, this.go)}
      </div>
      ${controls(stepper, study.last)}
    `;
  }

  private review(shown: Lesson | null): TemplateResult {
    const { study, reviewed, reviewer, go } = this;
    const verdict = reviewer.verdict(study.open, reviewed);
    const pick = (event: Event): void => {
      this.reviewed = Number((event.target as HTMLSelectElement).value) as Seat;
    };
    const seats = SEATS.map((steps) => seatAfter(study.viewer, steps));
    return html`<div class="review stack">
      ${
        verdict === 'working'
          ? html`<label class="stack muted">${msg('Going over each card…')}<progress></progress></label>`
          : verdict === 'failed'
            ? html`<p class="note danger" role="alert">
                  ${msg('The review could not be loaded. Check the connection.')}
                </p>
                <button @click=${() => reviewer.retry(study.open, reviewed)}>${msg('Try again')}</button>`
            : reviewPanel(verdict, { study, step: this.stepper.step, shown, go })
      }
      <label class="row">
        ${msg('Player reviewed')}
        <select @change=${pick}>
          ${seats.map((seat) => html`<option value=${seat} .selected=${seat === reviewed}>${study.names[seat]}</option>`)}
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
    courseStyles,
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
