import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { FinishedRound } from '../../table/view.ts';
import { suitMark } from '../cards/suits.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { markName } from '../kit/rule-words.ts';
import { suitName } from '../kit/words.ts';
import { TablePart } from './part.ts';
import { labelAt, oursFirst } from './players.ts';
import { type Opened, replay } from './replay.ts';

/** The match's rounds, the latest first, each with its replay. */
@customElement('omi-score-sheet')
export class OmiScoreSheet extends TablePart {
  @state() private opened: Opened | null = null;

  protected override render(): TemplateResult {
    const { table } = this.view;
    return html`<table aria-label=${msg('Rounds of this match')}>
        <thead>
          <tr>
            ${[msg('Round'), msg('Trump'), msg('Tricks'), msg('Tokens')].map((heading) => html`<th scope="col">${heading}</th>`)}
            <th scope="col"><span class="unseen">${msg('Replay')}</span></th>
          </tr>
        </thead>
        <tbody>
          ${table.history.map((round) => this.renderRow(round)).reverse()}
        </tbody>
      </table>
      ${this.opened ? replay(table, this.opened, () => (this.opened = null)) : nothing}`;
  }

  private renderRow({ result, open }: FinishedRound): TemplateResult {
    const { table } = this.view;
    const { number, trump, caller, mark } = result;
    const [ours, theirs] = oursFirst(table, result.gained);
    return html`<tr>
      <th scope="row">${number}</th>
      <td>
        ${trump ? html`${suitMark(trump)}<span class="unseen">${suitName(trump)}</span>` : '–'}
        <small>${labelAt(table, caller)}</small>
      </td>
      <td>
        ${oursFirst(table, result.tricks).join('–')}
        ${mark ? html`<small>${markName(mark)}</small>` : nothing}
      </td>
      <td>
        ${oursFirst(table, result.tokens).join('–')}
        ${ours + theirs > 0 ? html`<b class=${ours > 0 ? 'us' : 'them'}>+${ours + theirs}</b>` : nothing}
      </td>
      <td>
        ${
          open
            ? html`<button
                class="icon"
                aria-label=${msg(str`Replay round ${number}`)}
                @click=${() => (this.opened = { number, tab: 'replay' })}
              >
                ${icon('play')}
              </button>`
            : nothing
        }
      </td>
    </tr>`;
  }

  static override styles = [
    base,
    forms,
    css`
      table {
        position: relative;
        font-size: 0.9em;
      }
      th,
      td {
        padding: 1px 2px;
      }
      td:nth-child(3) small {
        display: block;
        line-height: 1.1;
      }
      small {
        color: var(--muted);
      }
      .us {
        color: var(--us);
      }
      .them {
        color: var(--them);
      }
      .icon {
        width: 32px;
        min-height: 32px;
        color: var(--accent);
        font-size: 0.85em;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-score-sheet': OmiScoreSheet;
  }
}
