import { localized, msg, str } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Room } from '../../room/types.ts';
import { type Card, RANKS } from '../../rules/cards.ts';
import { base } from '../kit/base.ts';
import { ruleLines, rulesName } from '../kit/rule-words.ts';
import { settings } from '../state/settings-store.ts';
import { courtHelp } from './court-help.ts';
import { picture } from './help-picture.ts';

const HIGH_TO_LOW = RANKS.map((rank): Card => `${rank}S`).reverse();

/** The game for a beginner, ending with the rules of the table they are at or would set up. */
@customElement('omi-help')
@localized()
export class OmiHelp extends LitElement {
  @property({ attribute: false }) room: Room | null = null;

  protected override render(): TemplateResult {
    const { rules, target } = this.room?.view.table.settings ?? settings().table;
    return html`<h3>${msg('Two teams, eight tricks')}</h3>
      <p>
        ${msg('Your partner sits opposite you. Together, try to take five or more of the round’s eight tricks.')}
      </p>
      ${picture(HIGH_TO_LOW, [], msg('Each suit runs from the ace down to the 7.'))}

      <h3>${msg('Call trump')}</h3>
      <p>
        ${msg('Everyone gets four cards. One player, the caller, names the trump suit. Then everyone gets four more.')}
      </p>
      ${picture(['8C', 'QS', '9H', 'AH'], ['9H', 'AH'], msg('Call your longest or strongest suit: here, hearts.'))}

      <h3>${msg('Follow suit')}</h3>
      <p>
        ${msg('Each player plays one card: that is a trick. You must play the suit of the first card if you can.')}
      </p>
      ${picture(['TC', 'KC', '7C', 'AD'], ['KC'], msg('Clubs were led, so the highest club wins.'))}

      <h3>${msg('Trumps win')}</h3>
      <p>
        ${msg('If you have none of that suit, play any card. The highest trump beats everything. Whoever takes the trick leads the next.')}
      </p>
      ${picture(['AS', 'JS', '7H', '9S'], ['7H'], msg('Hearts are trump, so even the 7 beats the ace.'))}

      <h3>${msg('Play a card')}</h3>
      <p class="last">
        ${msg('On a touch screen, tap a card to raise it and again to play it. Trumps carry a gold star. If in doubt, press the bulb for a hint.')}
      </p>

      <h3>${msg('Win tokens')}</h3>
      <p>
        ${msg(str`The team with more tricks wins tokens. The first to ${target} wins the match. The caller’s team are the callers, and the others the defenders.`)}
      </p>
      <div class="rules">
        <b>${rulesName(rules)}</b>
        <ul>
          ${ruleLines(rules).map((line) => html`<li>${line}</li>`)}
        </ul>
      </div>
      ${courtHelp(rules)}`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        counter-reset: step;
      }
      h3 {
        display: flex;
        align-items: center;
        gap: 8px;
        font-size: min(1.05rem, var(--largest-label));
      }
      h3::before {
        flex: 0 0 26px;
        border-radius: 50%;
        background: var(--accent);
        color: var(--on-accent);
        font-size: 14px;
        line-height: 26px;
        text-align: center;
        content: counter(step);
        counter-increment: step;
      }
      figure {
        margin: 4px 0 14px;
        padding: 22px 12px 10px;
        border-radius: var(--radius);
        background: var(--felt);
        box-shadow: inset 0 0 32px var(--felt-dark);
        color: var(--on-felt);
        text-align: center;
      }
      .last {
        margin-bottom: 14px;
      }
      figure div {
        display: flex;
        justify-content: center;
        margin-bottom: 8px;
      }
      span {
        flex: 0 1 60px;
        min-width: 0;
      }
      span:last-child {
        flex: none;
      }
      omi-card {
        position: relative;
        width: 54px;
      }
      .raised {
        outline: 3px solid var(--gold);
        transform: translateY(-8px);
      }
      figcaption {
        font-size: 0.9em;
      }
      .rules {
        padding: 10px 12px;
        border-radius: var(--radius);
        background: var(--sunken);
      }
      summary {
        padding-block: 10px;
        font-weight: 600;
        cursor: pointer;
      }
      h4 {
        margin: 10px 0 2px;
      }
      ul {
        margin: 4px 0 0;
        padding-left: 18px;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-help': OmiHelp;
  }
}
