import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { RoundResult } from '../../../rules/match.ts';
import { otherTeam } from '../../../rules/seats.ts';
import type { FinishedRound } from '../../../table/api/view.ts';
import '../../cards/card.ts';
import { base } from '../../kit/base.ts';
import '../../kit/dialog.ts';
import { forms } from '../../kit/forms.ts';
import { icon } from '../../kit/icons.ts';
import '../shared/omi-countdown.ts';
import { TableElement } from '../shared/table-element.ts';
import { oursFirst, ownTeam, sharesDevice, teamNames } from '../shared/player-labels.ts';
import { resultStyles } from './omi-result.styles.ts';
import { scoreSheet, seatLabels } from '../shared/score-sheet.ts';
import { playSound } from '../shared/sounds.ts';
import {
  checkExplained,
  faultLine,
  headline,
  markLine,
  moodOf,
  outcomeOf,
  teamInFull,
} from './result-text.ts';
import { tokenRow } from './token-row.ts';

type Tab = 'replay' | 'review';
type WayOn = readonly [label: string, press: () => void];

/** The end of a round, or of the match. It is not modal, so that chat and the menu stay in reach. */
@customElement('omi-result')
export class OmiResult extends TableElement {
  @state() private coach: Tab | null = null;
  @state() private explaining = false;
  @state() private saveFailed = false;
  @query('.primary') private readonly nextButton!: HTMLElement | null;

  protected override firstUpdated(): void {
    const { table } = this.view;
    const last = table.history.at(-1);
    if (last && this.settings.value.sound) playSound(moodOf(table, last.result));
    // The focus was lost when the hand left the page, so give it to the Next round button, unless the player has put
    // it somewhere else. Focusing forces a layout, so wait until the frame has been drawn.
    requestAnimationFrame(() =>
      setTimeout(() => document.activeElement === document.body && this.nextButton?.focus()),
    );
  }

  private openCoach(tab: Tab): void {
    this.coach = tab;
    import('../../coach/omi-replay.ts').catch(() => (this.coach = null));
  }

  private async save(): Promise<void> {
    try {
      const { downloadSave } = await import('../../saves/download.ts');
      await downloadSave(this.room);
      this.saveFailed = false;
    } catch {
      this.saveFailed = true;
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    const { table } = this.view;
    const last = table.history.at(-1);
    if (!last) return nothing;
    const over = table.phase === 'over';
    const outcome = outcomeOf(table, last.result);
    const mood = moodOf(table, last.result);
    const mark = markLine(table, last.result);
    const { pace } = this.settings.value;
    return html`<section class="panel ${mood} ${table.phase} ${pace}" aria-labelledby="headline">
        <div class="summary">
          <div class="banner" role="alert">
            ${over ? html`<div class="aces">${(['AS', 'AH', 'AC', 'AD'] as const).map((card) => html`<omi-card .card=${mood === 'win' ? card : null}></omi-card>`)}</div>` : nothing}
            <h2 id="headline">${headline(table, outcome)}</h2>
            ${mark ? html`<p>${mark}</p>` : nothing}
          </div>
          ${this.renderTeams(last.result)}
        </div>
        <div class="details" tabindex="0" role="group" aria-label=${msg('Rounds of this match')}>
          ${table.awaited ? html`<p class="note warning row" role="alert">${msg('The others have gone on, and it is your turn.')} ${table.turnTimer ? html`<omi-countdown .span=${table.turnTimer}></omi-countdown>` : nothing}</p>` : nothing}
          ${last.fault ? html`<p class="note danger" role="alert">${faultLine(table, last.fault)}</p>` : nothing}
          ${this.saveFailed ? html`<p class="note danger" role="alert">${msg('The file could not be made. Try again.')}</p>` : nothing}
          ${scoreSheet(table)}
        </div>
        <button class="quiet checked" @click=${() => (this.explaining = true)}>
          ${icon('check')}${msg('Deal checked')}${icon('help')}
        </button>
        ${this.renderButtons(last)}
      </section>
      ${this.coach ? html`<omi-replay .rounds=${table.history} .number=${last.result.number} .names=${seatLabels(table)} tab=${this.coach} @close=${() => (this.coach = null)}></omi-replay>` : nothing}
      ${
        this.explaining
          ? html`<omi-dialog open heading=${msg('Deal checked')} @close=${() => (this.explaining = false)}>
              <div class="stack">${checkExplained().map((line) => html`<p>${line}</p>`)}</div>
            </omi-dialog>`
          : nothing
      }`;
  }

  private renderTeams(result: RoundResult): TemplateResult {
    const { table } = this.view;
    const { target } = table.match;
    return html`<div class="teams" id="teams">
      ${([0, 1] as const).map((side) => {
        const tokens = oursFirst(table, result.tokens)[side];
        const gained = oursFirst(table, result.gained)[side];
        const team = side === 0 ? ownTeam(table) : otherTeam(ownTeam(table));
        return html`<div class=${side === 0 ? 'us' : 'them'}>
          <h3>${sharesDevice(table) ? teamInFull(table, team) : teamNames(table)[side]}</h3>
          <p class="total">
            <span class="unseen">${msg('Tokens')}</span> ${tokens}
            ${gained > 0 ? html`<small>+${gained}</small>` : nothing}
          </p>
          ${tokenRow(team, { tokens, gained, target })}
          <p class="muted">${msg('Tricks')}: ${oursFirst(table, result.tricks)[side]}</p>
        </div>`;
      })}
    </div>`;
  }

  private renderButtons({ open, seat }: FinishedRound): TemplateResult {
    const opener = (tab: Tab, label: string): TemplateResult =>
      html`<button @click=${() => this.openCoach(tab)}>${label}</button>`;
    const [onward, ...others] = this.waysOn();
    return html`<div class="actions">
      ${open ? opener('replay', msg('Replay')) : nothing}
      ${open && seat !== null ? opener('review', msg('Review')) : nothing}
      <button @click=${this.save}>${msg('Save')}</button>
      <div class="onward">
        ${others.map(([label, press]) => html`<button @click=${press}>${label}</button>`)}
        ${onward ? html`<button class="primary" aria-describedby="teams" @click=${onward[1]}>${onward[0]}</button>` : nothing}
      </div>
    </div>`;
  }

  /** The buttons that lead on from this result, the main one first. */
  private waysOn(): WayOn[] {
    const { phase, offers } = this.view.table;
    const { intents } = this.room;
    if (phase === 'result') return [[msg('Next round'), () => intents.next()]];
    const ways: WayOn[] = offers.includes('rematch') ? [[msg('Rematch'), () => intents.next()]] : [];
    if (offers.includes('lobby')) {
      ways.push([
        ways.length > 0 ? msg('Change partners') : msg('Go to the lobby'),
        () => intents.openLobby(),
      ]);
    }
    return ways;
  }

  static override styles = [base, forms, resultStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-result': OmiResult;
  }
}
