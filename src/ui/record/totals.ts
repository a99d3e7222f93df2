import { msg, str } from '@lit/localize';
import { css, html, type TemplateResult } from 'lit';
import { OPPONENTS, type Opponents, type MatchHistory, tally } from '../../saves/match-history.ts';
import { levelName } from '../kit/words.ts';

export const opponentsName = (opponents: Opponents): string =>
  opponents === 'friends' ? msg('Friends') : levelName(opponents);

const percent = (won: number, of: number): string => (of > 0 ? `${Math.round((100 * won) / of)}%` : '–');

/** The player's totals, then the same by bot level and with friends. */
export function totals(history: MatchHistory): TemplateResult {
  const all = tally(history);
  const tile = (name: string, won: number, of: number): TemplateResult =>
    html`<div>
      <dt>${name}</dt>
      <dd>
        <b>${percent(won, of)}</b>
        ${msg(str`${won} out of ${of}`, { desc: 'How many were won, such as 3 out of 5' })}
      </dd>
    </div>`;
  const cell = (won: number, of: number): TemplateResult =>
    html`<td>
      ${won}/${of}<span class="bar" aria-hidden="true"
        ><svg><rect width=${of > 0 ? percent(won, of) : 0} height="4" /></svg
      ></span>
    </td>`;
  const headings = [
    msg('Matches won'),
    msg('Rounds won'),
    msg('Calls won', { desc: 'Rounds won in which the player named trump' }),
    msg('Kapothis'),
  ] as const;
  const rows = OPPONENTS.map((opponents) => ({ opponents, ...tally(history, [opponents]) })).filter(
    ({ rounds }) => rounds > 0,
  );
  return html`<dl>
      ${tile(headings[0], all.matchesWon, all.matches)} ${tile(headings[1], all.roundsWon, all.rounds)}
      ${tile(headings[2], all.callsWon, all.calls)}
      <div>
        <dt>${headings[3]}</dt>
        <dd><b>${all.kapothis}</b></dd>
      </div>
    </dl>
    <table aria-label=${msg('By bot level and with friends')}>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      ${rows.map(
        (row) =>
          html`<tbody>
            <tr>
              <th scope="rowgroup" colspan="4">${opponentsName(row.opponents)}</th>
            </tr>
            <tr>
              ${cell(row.matchesWon, row.matches)} ${cell(row.roundsWon, row.rounds)}
              ${cell(row.callsWon, row.calls)}
              <td>${row.kapothis}</td>
            </tr>
          </tbody>`,
      )}
    </table>`;
}

export const totalsStyles = css`
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(7rem, 40%)), 1fr));
    gap: 8px;
    margin: 0;
  }
  @media (min-width: 600px) {
    dl {
      grid-template-columns: repeat(auto-fit, minmax(7rem, 1fr));
    }
  }
  dl div {
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--muted);
    font-size: 0.8rem;
  }
  dd {
    margin: 0;
  }
  dd b {
    display: block;
    color: var(--text);
    font-size: 1.4rem;
    line-height: 1.2;
  }
  table {
    font-size: min(0.85rem, 0.7 * var(--largest-label));
    line-height: 1.3;
  }
  th {
    width: 25%;
    padding-inline: 2px;
  }
  thead th {
    /* Four headings must fit across a phone, however large the text. */
    font-size: min(0.8em, 3.4vw);
  }
  tbody tr + tr {
    border: 0;
  }
  td {
    padding-top: 0;
    vertical-align: top;
  }
  tbody th {
    padding-bottom: 0;
    text-align: start;
  }
  .bar,
  .bar svg {
    display: block;
    width: 100%;
    height: 4px;
  }
  .bar {
    max-width: 64px;
    margin: 2px auto;
    border-radius: 2px;
    overflow: hidden;
    background: var(--line);
    fill: var(--accent);
  }
`;
