import { msg, str } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { matchWinner } from '../../rules/match.ts';
import type { Save } from '../../saves/format/types.ts';
import type { TableSettings } from '../../table/api/settings.ts';
import { seatNames } from '../coach/seat-names.ts';
import { icon } from '../kit/icons.ts';
import { ruleLines, rulesName, tokenCount } from '../kit/rule-words.ts';
import { levelName } from '../kit/words.ts';
import { assumptionSentence } from './fault-text.ts';
import '../coach/rounds.ts';

/** What was read from a save. `settings` are those that the new table would have. */
export function saveSummary(save: Save, { rules, target, level }: TableSettings): TemplateResult {
  const { number, caller, tokens, carry, results } = save.score;
  const names = seatNames(save.names, rules.direction);
  const rounds = results.map((result) => ({
    result,
    open: save.replays.get(result.number) ?? null,
    seat: 0 as const,
  }));
  const winner = matchWinner({ tokens, target });
  const fact = (name: string, value: unknown): TemplateResult =>
    html`<div>
      <dt>${name}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`
    <div class="score">
      <p class="us">${msg('Us')} <b>${tokens[0]}</b></p>
      <p class="target">${msg(str`First to ${target}`)}</p>
      <p class="them">${msg('Them')} <b>${tokens[1]}</b></p>
    </div>
    ${winner === null ? nothing : html`<p class="note">${msg('This match is over. Playing starts a rematch with the same rules.')}</p>`}
    <dl>
      ${fact(msg('Rounds played'), number - 1)}
      ${fact(msg('Next call'), html`<bdi>${seatNames(null, rules.direction)[caller]}</bdi> ${caller === 0 ? msg('(you)') : ''}`)}
      ${fact(msg('Bonus waiting'), carry > 0 ? tokenCount(carry) : msg('None', { desc: 'No bonus is waiting' }))}
      ${fact(msg('Bots'), levelName(level))}
    </dl>
    ${signatureNote(save)}
    ${save.doubts.length > 0 ? html`<p class="note warning">${save.doubts.map(assumptionSentence).join(' ')}</p>` : nothing}
    ${rounds.length > 0 ? html`<omi-rounds .rounds=${rounds} .names=${names}></omi-rounds>` : nothing}
    <details>
      <summary>${msg('Rules')}: ${rulesName(rules)}</summary>
      <ul>
        ${ruleLines(rules).map((line) => html`<li>${line}</li>`)}
      </ul>
    </details>
  `;
}

function signatureNote({ signedBy, replays, score }: Save): TemplateResult {
  if (!signedBy)
    return html`<p class="assurance muted">
      ${msg('A Payas Omi save. It holds no cards, so its deals cannot be checked or replayed.')}
    </p>`;
  const [checked, played] = [replays.size, score.number - 1];
  return html`<p class="assurance note">
    ${icon('check')}
    <span
      >${msg('The signature matches.')}
      ${played > 0 ? msg(str`Deals checked again: ${checked} of ${played}.`) : ''}</span
    >
  </p>`;
}

export const saveSummaryStyles = css`
  .score {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: radial-gradient(var(--felt), var(--felt-dark));
    background-color: var(--felt-dark);
    color: var(--on-felt);
    font-size: min(1em, 0.75 * var(--largest-label));
    font-weight: 600;
    text-align: center;
  }
  .score b {
    display: block;
    color: var(--on-felt);
    font-size: 2.2em;
    line-height: 1.1;
  }
  .score .us {
    color: var(--felt-us);
  }
  .score .them {
    color: var(--felt-them);
  }
  .target {
    max-width: 9em;
    padding: 2px 12px;
    border-radius: 1em;
    background: var(--plate);
    font-size: 0.85em;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(6.2rem, 22%), 1fr));
    gap: 6px 12px;
    margin: 0;
  }
  @media (max-width: 520px) {
    dl {
      grid-template-columns: repeat(auto-fit, minmax(min(100%, max(6.2rem, 40%)), 1fr));
    }
  }
  dt {
    color: var(--muted);
    font-size: 0.8rem;
  }
  dd {
    margin: 0;
    font-weight: 600;
  }
  .assurance {
    display: flex;
    gap: 8px;
  }
  .assurance,
  .note,
  ul {
    font-size: 0.9rem;
  }
  ul {
    margin: 0;
    padding-left: 1.2em;
  }
`;
