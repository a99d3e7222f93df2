import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { Rules } from '../../rules/rules.ts';
import { ruleRows } from '../kit/rule-words.ts';
import { picture } from './help-picture.ts';

/** The part of How to play on half court, full court and the redeal. It is unfolded if any of them is in force. */
export function courtHelp(rules: Rules): TemplateResult {
  const { halfCourt, fullCourt, redeal } = ruleRows(rules);
  return html`<details ?open=${rules.halfCourt || rules.fullCourt || rules.redeal}>
    <summary>${msg('Courts and the redeal')}</summary>
    <p class="muted">
      ${msg('Many families play these. Switch each on under House rules in Settings. Tables differ on the details.')}
    </p>
    <h4>${halfCourt.label}</h4>
    <p>
      ${halfCourt.note}
      ${msg('Their partner sits out, so each trick has three cards. The first trick that they lose ends the round.')}
    </p>
    ${picture(['AH', 'KH', 'QH', 'AC'], ['AH', 'KH', 'QH'], msg('A hand for half court: call hearts, and lead from the top.'))}
    <h4>${fullCourt.label}</h4>
    <p>
      ${fullCourt.note}
      ${msg('The partner passes two cards face down and sits out. The player puts two cards away, and leads. The first trick that they lose ends the round.')}
    </p>
    ${picture(['8S', 'AD', '7C', '9C', 'AC'], ['AD', 'AC'], msg('As the partner, pass the two cards that are likeliest to win.'))}
    <h4>${redeal.label}</h4>
    <p>
      ${redeal.note}
      ${msg('Both defenders are always asked, so that being asked shows nothing. If you hold a trump, press Pass. The score stands.')}
    </p>
  </details>`;
}
