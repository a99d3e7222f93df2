import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { type BySeat, type ByTeam, otherTeam, type Seat, teamOf } from '../../rules/seats.ts';
import { suitMark } from '../cards/suits.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { markName } from '../kit/rule-words.ts';
import { suitName } from '../kit/words.ts';
import type { ReplayRound } from './omi-replay.ts';

/** In a court that is the declarer, who is known only if the round's cards were kept. */
function whoNamedTrump({ result, open }: ReplayRound): Seat | null {
  if (!result.mark?.endsWith('-court')) return result.caller;
  return open?.actions.find(({ type }) => type === 'court')?.seat ?? null;
}

/** A match's score sheet, the latest round first. Each round that has its cards opens a replay. */
@customElement('omi-rounds')
@localized()
export class OmiRounds extends LitElement {
  @property({ attribute: false }) rounds: readonly ReplayRound[] = [];
  @property({ attribute: false }) names: BySeat<string> = ['', '', '', ''];
  /** The seat whose team is shown first. */
  @property({ attribute: false }) viewer: Seat = 0;
  @state() private opened: number | null = null;

  private readonly closeReplay = (): void => {
    this.opened = null;
  };

  private replay(number: number): void {
    this.opened = number;
    import('./omi-replay.ts').catch(this.closeReplay);
  }

  protected override render(): TemplateResult {
    const { rounds, names, opened } = this;
    const replays = rounds.some(({ open }) => open);
    const headings = [msg('Round'), msg('Trump'), msg('Tricks'), msg('Tokens')];
    return html`<table aria-label=${msg('Rounds of this match')}>
        <thead>
          <tr>
            ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
            ${replays ? html`<th scope="col"><span class="unseen">${msg('Replay')}</span></th>` : nothing}
          </tr>
        </thead>
        <tbody>
          ${rounds
            .map(
              (round) =>
                html`<tr>
                  ${this.cells(round)}${replays ? this.replayCell(round) : nothing}
                </tr>`,
            )
            .reverse()}
        </tbody>
      </table>
      ${opened === null ? nothing : html`<omi-replay .rounds=${rounds} .number=${opened} .names=${names} @close=${this.closeReplay}></omi-replay>`}`;
  }

  private cells(round: ReplayRound): TemplateResult {
    const { number, trump, tricks, gained, tokens, mark } = round.result;
    const namer = whoNamedTrump(round);
    const us = teamOf(this.viewer);
    const pair = (values: ByTeam<number>): string => `${values[us]}–${values[otherTeam(us)]}`;
    const won = gained[0] + gained[1];
    return html`<th scope="row">${number}</th>
      <td class="call">
        ${trump ? html`${suitMark(trump)}<span class="unseen">${suitName(trump)}</span>` : '–'}
        <small><bdi translate="no">${namer === null ? '' : this.names[namer]}</bdi></small>
      </td>
      <td>${pair(tricks)} ${mark ? html`<small class="mark">${markName(mark)}</small>` : nothing}</td>
      <td class="tokens">
        ${pair(tokens)} <b class=${gained[us] > 0 ? 'us' : 'them'}>${won > 0 ? `+${won}` : ''}</b>
      </td>`;
  }

  private replayCell({ result: { number }, open }: ReplayRound): TemplateResult {
    const label = msg(str`Replay round ${number}`);
    return html`<td>
      ${open ? html`<button class="icon" aria-label=${label} title=${label} @click=${() => this.replay(number)}>${icon('play')}</button>` : nothing}
    </td>`;
  }

  static override styles = [
    base,
    forms,
    css`
      table {
        position: relative;
        font-size: 0.9em;
        line-height: 1.3;
      }
      th,
      td {
        height: 34px;
        padding: 1px 2px;
      }
      thead th {
        height: auto;
      }
      thead th:nth-child(2),
      .call {
        text-align: start;
        overflow-wrap: anywhere;
      }
      .suit {
        font-size: 1.25em;
        vertical-align: middle;
      }
      small {
        color: var(--muted);
      }
      .mark {
        display: block;
        font-size: 0.75em;
      }
      .tokens {
        white-space: nowrap;
      }
      b {
        display: inline-block;
        min-width: 1.4em;
        color: var(--them);
      }
      .us {
        color: var(--us);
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
    'omi-rounds': OmiRounds;
  }
}
