// The table's rules in words, and the form that changes them. Used by the lobby and the Players and rules sheet.
import { msg, str } from '@lit/localize';
import { css, html, type TemplateResult } from 'lit';
import type { Room } from '../../../room/types.ts';
import type { TableSettings } from '../../../table/api/settings.ts';
import { ruleLines, rulesName } from '../../kit/rule-words.ts';
import { levelName } from '../../kit/words.ts';
import '../../settings/table-settings.ts';

export function rulesSummary({ rules, target }: TableSettings): string {
  return `${rulesName(rules)} · ${msg(str`First to ${target}`)}`;
}

export function rulesInForce({ rules, level, timer, hints }: TableSettings, shared: boolean): TemplateResult {
  const name = levelName(level);
  const together = [
    timer ? msg(str`Each turn may take ${timer} seconds.`) : msg('There is no turn timer.'),
    hints ? msg('Hints are allowed.') : msg('Hints are off.'),
  ];
  const lines = [...ruleLines(rules), msg(str`Bot level: ${name}.`), ...(shared ? together : [])];
  return html`<ul class="rules">
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;
}

/** Edits the settings of the next match. A match in progress keeps its own. */
export const rulesEditor = ({ view, intents, passAndPlay }: Room): TemplateResult =>
  html`<omi-table-settings
    .value=${view.table.nextSettings}
    .reached=${view.table.phase === 'lobby' ? Math.max(...view.table.match.tokens) : 0}
    .oneDevice=${!!passAndPlay}
    ?disabled=${!view.table.offers.includes('configure')}
    @settings-change=${({ detail }: CustomEvent<TableSettings>) => intents.configure(detail)}
  ></omi-table-settings>`;

export const rulesStyles = css`
  .rules {
    margin: 0;
    padding-left: 1.2em;
    color: var(--muted);
    font-size: 0.875em;
  }
`;
