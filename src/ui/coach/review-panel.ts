import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { CostlyCard, HindsightCard, Review } from '../../bots/advice.ts';
import { trickSize } from '../../rules/tricks.ts';
import { reasonText } from '../kit/reason-words.ts';
import { chip } from './card-chip.ts';
import { tricksChart } from './tricks-chart.ts';
import type { Lesson, ReplaySteps } from './replay-steps.ts';

interface PanelContext {
  readonly replay: ReplaySteps;
  readonly step: number;
  /** The lesson on the board, if any. */
  readonly shown: Lesson | null;
  readonly go: (step: number, lesson?: Lesson) => void;
}

/** A review in two parts: mistakes given what the player could know, and those seen only in hindsight. */
export function reviewPanel({ choices, costly, hindsight }: Review, context: PanelContext): TemplateResult {
  const { court } = hindsight;
  const count = costly.length;
  return html`
    <section class="stack" aria-labelledby="known">
      <h3 id="known">${msg('On what could be known')}</h3>
      ${
        count === 0
          ? html`<p class="note">
              ${choices === 0 ? msg('There was never a real choice of card.') : msg('No costly cards. Well played!')}
            </p>`
          : html`<p class="muted">${msg(str`Costly cards: ${count} of ${choices} choices.`)}</p>`
      }
      ${costly.map((card) => lessonButton(card, costOf(card), context, reasonText(card.reason)))}
    </section>
    <section class="stack" aria-labelledby="open">
      <h3 id="open">${msg('With all cards open')}</h3>
      ${court ? courtInReach(court.couldBeMade) : tricksInReach(hindsight, context)}
      ${hindsight.cards.map((card) => lessonButton(card, court ? msg('Gave the round away') : lossOf(card), context))}
      <p class="muted">
        ${hindsight.cards.length > 0 ? msg('This is hindsight: nobody sees all four hands while playing.') : msg('This player gave no trick away.')}
      </p>
    </section>
  `;
}

function tricksInReach(hindsight: Review['hindsight'], { replay, step, go }: PanelContext): TemplateResult {
  const { possible, taken } = hindsight;
  return html`<p class="muted">
      ${msg(str`Tricks for this team with best play by all four: ${possible}. Tricks taken: ${taken}.`)}
    </p>
    ${tricksChart(hindsight, replay.at(step).plays.length, (plays) => go(replay.stepBefore(plays)))}`;
}

/** A court is all or nothing, so it has no chart of tricks. */
const courtInReach = (couldBeMade: boolean): TemplateResult =>
  html`<p class="muted">
    ${couldBeMade ? msg('With best play on both sides, the court is made.') : msg('With best play on both sides, the court fails.')}
  </p>`;

function costOf({ cost }: CostlyCard): string {
  const tokens = Math.max(cost, 0.1).toFixed(1);
  return msg(str`−${tokens} tokens`, { desc: 'What a card cost on average, such as −0.4 tokens' });
}

const lossOf = ({ tricks }: HindsightCard): string =>
  tricks === 1 ? msg('−1 trick') : msg(str`−${tricks} tricks`);

function lessonButton(
  lesson: CostlyCard | HindsightCard,
  cost: string,
  context: PanelContext,
  reason = '',
): TemplateResult {
  const trick = Math.floor(lesson.play / trickSize(context.replay.end)) + 1;
  return html`<button
    class="lesson"
    aria-current=${context.shown === lesson ? 'step' : 'false'}
    @click=${() => context.go(context.replay.stepBefore(lesson.play), lesson)}
  >
    <span class="row wrap"><span>${msg(str`Trick ${trick}`)}</span><span class="cost">${cost}</span></span>
    <span class="swap">
      <span>${msg('Played', { desc: 'Label of the card that was played' })} ${chip(lesson.card)}</span>
      <span
        >${msg('Better', { desc: 'Label of the card that would have done better' })}
        ${chip(lesson.better)}</span
      >
    </span>
    ${reason ? html`<span class="why">${reason}</span>` : nothing}
  </button>`;
}

export const reviewStyles = css`
  .review {
    padding: 12px;
    font-size: 0.9rem;
  }
  .review section {
    gap: 8px;
  }
  .review section + section {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  .lesson {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 8px 12px;
    text-align: start;
  }
  .lesson[aria-current='step'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .cost {
    color: var(--danger);
  }
  .swap {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 16px;
  }
  .swap,
  .why {
    font-weight: 400;
  }
  .why {
    color: var(--muted);
  }
`;
