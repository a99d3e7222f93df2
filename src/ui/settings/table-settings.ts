import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LEVELS } from '../../bots/levels.ts';
import { presetOf } from '../../rules/rules.ts';
import { DEFAULT_SETTINGS, type TableSettings, TIMERS } from '../../table/api/settings.ts';
import { gameChoices } from '../kit/game-choices.ts';
import { choice } from '../kit/radio-group.ts';
import { rowStyles, toggle } from '../kit/switch.ts';
import { levelName } from '../kit/words.ts';
import { changeSettings, settings } from '../state/settings-store.ts';
import { houseRules } from './house-rules.ts';

/**
 * The settings that a table shares. A change is remembered for the player's next table.
 * @fires settings-change - With the whole of the new settings as its `detail`.
 */
@customElement('omi-table-settings')
@localized()
export class OmiTableSettings extends LitElement {
  @property({ attribute: false }) value: TableSettings = DEFAULT_SETTINGS;
  @property({ type: Boolean }) disabled = false;
  /** The most tokens that a team holds in the score from which the match will begin. */
  @property({ type: Number }) reached = 0;
  /** Pass and play has no turn timer. Its row is hidden, and the player's usual timer is remembered as it was. */
  @property({ type: Boolean }) oneDevice = false;

  private change(changes: Partial<TableSettings>): void {
    this.value = { ...this.value, ...changes };
    const { timer } = this.oneDevice ? settings().table : this.value;
    changeSettings({ table: { ...this.value, timer } });
    this.dispatchEvent(new CustomEvent('settings-change', { detail: this.value }));
  }

  protected override render(): TemplateResult {
    const { rules, level, timer, hints } = this.value;
    const [presets, target] = gameChoices(this.value, (table) => this.change(table), this.reached);
    return html`<fieldset class="stack" ?disabled=${this.disabled}>
      ${presets}
      <details>
        <summary>${presetOf(rules) ? msg('House rules') : msg('House rules (in use)')}</summary>
        <div class="stack">${houseRules(rules, (changed) => this.change({ rules: changed }))}</div>
      </details>
      ${target}
      ${choice({
        label: msg('Bot level'),
        options: LEVELS,
        value: level,
        name: levelName,
        pick: (picked) => this.change({ level: picked }),
      })}
      ${
        this.oneDevice
          ? nothing
          : choice({
              label: msg('Turn timer with friends'),
              options: TIMERS,
              value: timer,
              name: (seconds) => (seconds ? msg(str`${seconds} s`) : msg('Off')),
              pick: (picked) => this.change({ timer: picked }),
            })
      }
      ${toggle(msg('Allow hints with friends'), hints, (on) => this.change({ hints: on }))}
    </fieldset>`;
  }

  static override styles = [
    rowStyles,
    css`
      :host {
        display: block;
      }
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      fieldset:disabled {
        filter: saturate(0.3);
      }
      details {
        padding-inline: 10px;
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      details .stack {
        padding-block: 4px 12px;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-table-settings': OmiTableSettings;
  }
}
