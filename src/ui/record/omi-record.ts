import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { readKeptSave, readMatchHistory } from '../../room/stored/match-history.ts';
import { readReplayCode } from '../../saves/replay-link.ts';
import { endingOf, MAX_MATCHES, type PastMatch } from '../../saves/match-history.ts';
import type { SaveFile } from '../../saves/write-save.ts';
import { seatNames } from '../coach/seat-names.ts';
import '../coach/rounds.ts';
import { base } from '../kit/base.ts';
import '../kit/dialog.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { storageWarning } from '../kit/storage-warning.ts';
import { reloadButton } from '../offline/reload-button.ts';
import { downloadSave } from '../saves/download.ts';
import { settings } from '../state/settings-store.ts';
import { opponentsName, totals, totalsStyles } from './totals.ts';
import { marginChart, marginChartStyles } from './margin-chart.ts';

/** The player's figures and past matches. Fires `close`, which does not bubble. */
@customElement('omi-record')
@localized()
export class OmiRecord extends LitElement {
  private readonly stored = readMatchHistory();
  /** The one match that is unfolded. Only its rounds are decoded. */
  @state() private unfolded: PastMatch | null = null;
  /** The unfolded match's save file, once it has been found. */
  @state() private saveFile: SaveFile | null = null;

  private async unfold(match: PastMatch | null): Promise<void> {
    this.unfolded = match;
    this.saveFile = null;
    const file = match && (await readKeptSave(match.id));
    if (match === this.unfolded) this.saveFile = file;
  }

  private saveButton(): TemplateResult | typeof nothing {
    const file = this.saveFile;
    if (!file) return nothing;
    const save = (): Promise<void> => downloadSave({ save: () => Promise.resolve(file) });
    return html`<p class="save"><button @click=${save}>${msg('Save')}</button></p>`;
  }

  protected override render(): TemplateResult {
    const { history: record, status } = this.stored;
    const warning = {
      saved: null,
      unsaved: msg('This browser is not saving your record. It will be gone when the page closes.'),
      newer: msg('Your record was saved by a newer version of Omi. Reload the page to update.'),
    }[status];
    return html`<omi-dialog
      open
      heading=${msg('Your record')}
      @close=${() => this.dispatchEvent(new Event('close'))}
      @keydown=${(event: Event) => event.stopPropagation()}
    >
      <div class="stack">
        ${warning ? html`<p class="note warning">${warning}</p>` : nothing}
        ${status === 'newer' ? reloadButton() : nothing}
        ${
          record.matches.length === 0
            ? html`<p class="empty muted">
                ${icon('chart')}${msg('Play a round, and your results and replays will be kept here.')}
              </p>`
            : html`${totals(record)} ${marginChart(record.matches)}
                <h3>${msg('Past matches')}</h3>
                <ul>
                  ${record.matches.map((match) => this.entry(match))}
                </ul>
                <p class="muted small">
                  ${msg(str`Kept on this device only. The last ${MAX_MATCHES} matches are listed; older ones still count in the totals.`)}
                </p>
                ${storageWarning()}`
        }
      </div>
    </omi-dialog>`;
  }

  private entry(match: PastMatch): TemplateResult {
    const ending = endingOf(match);
    const open = match === this.unfolded;
    const word = {
      won: msg('Won', { desc: 'A past match' }),
      lost: msg('Lost', { desc: 'A past match' }),
      unfinished: msg('Unfinished'),
    }[ending];
    const friends = match.names.slice(1).filter(Boolean).join(', ');
    const when = new Date(match.playedAt).toLocaleString(settings().language, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return html`<li>
      <button
        class="quiet"
        aria-expanded=${open ? 'true' : 'false'}
        @click=${() => this.unfold(open ? null : match)}
      >
        <span class="ending ${ending}"><b>${match.tokens.join('–')}</b> ${word}</span>
        <span class="who"
          ><bdi translate=${friends ? 'no' : 'yes'}>${friends || opponentsName(match.company)}</bdi>
          <small class="muted">${when}</small></span
        >
        ${icon('next')}
      </button>
      ${open ? [rounds(match), this.saveButton()] : nothing}
    </li>`;
  }

  static override styles = [
    base,
    forms,
    totalsStyles,
    marginChartStyles,
    css`
      :host {
        --dialog-width: 36rem;
        display: contents;
      }
      .empty {
        padding: 16px;
        text-align: center;
      }
      .empty .glyph {
        display: block;
        margin: 0 auto 8px;
        color: var(--accent);
        font-size: 2rem;
      }
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        border-top: 1px solid var(--line);
      }
      li > button {
        flex-wrap: wrap;
        gap: 4px 10px;
        width: 100%;
        padding: 6px 0;
        border-radius: 0;
        line-height: 1.3;
        text-align: start;
      }
      [aria-expanded='true'] .glyph {
        transform: rotate(90deg);
      }
      .save {
        padding-block: 4px 10px;
        text-align: end;
      }
      .ending {
        flex: none;
        min-width: 4.6rem;
        padding: 3px 6px;
        border-radius: 8px;
        background: var(--sunken);
        font-size: 0.72rem;
        text-align: center;
      }
      .ending b {
        display: block;
        font-size: 1rem;
      }
      .ending.won {
        background: var(--accent-soft);
      }
      .ending.lost {
        background: var(--danger-soft);
      }
      .who {
        flex: 1 6em;
        overflow-wrap: anywhere;
      }
      .who small {
        display: block;
        font-weight: 400;
      }
    `,
  ];
}

function rounds(match: PastMatch): TemplateResult {
  const played = match.rounds.map(({ replay, seat, ...result }) => {
    const shared = replay === null ? 'damaged' : readReplayCode(replay);
    return { result, seat, open: typeof shared === 'string' ? null : shared.open };
  });
  return html`<omi-rounds .rounds=${played} .names=${seatNames(match.names, match.direction)}></omi-rounds>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-record': OmiRecord;
  }
}
