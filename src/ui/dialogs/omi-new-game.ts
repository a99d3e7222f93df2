import { msg } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Room } from '../../room/types.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { icon, type IconName } from '../kit/icons.ts';
import { gameChoices } from '../kit/game-choices.ts';
import { choiceStyles } from '../kit/radio-group.ts';
import { changeSettings, SettingsController } from '../state/settings-store.ts';
import { play } from '../state/commands.ts';
import { type NewRoomOptions, router } from '../state/router.ts';

/** Asks before leaving a game that is running, and offers the rules for the new one. */
@customElement('omi-new-game')
export class OmiNewGame extends LitElement {
  @property({ attribute: false }) room: Room | null = null;
  private readonly settings = new SettingsController(this);

  protected override render(): TemplateResult {
    const { table, connection } = this.room?.view ?? {};
    const usual = this.room?.passAndPlay ? 'pass-and-play' : 'solo';
    const button = (mode: NewRoomOptions['mode'], picture: IconName, label: string): TemplateResult =>
      html`<button class=${mode === usual ? 'primary' : ''} @click=${() => play(mode)}>
        ${icon(picture)}${label}
      </button>`;
    const hasCompany =
      connection?.shared && table?.places.some(({ person }) => person && person.link !== 'self');
    return html`<div class="stack">
      ${
        hasCompany
          ? html`<p class="note warning">
              ${msg('The others will not come with you. To play with them, stay: between matches, this table can change its seats and rules.')}
            </p>`
          : nothing
      }
      <p class="note">${msg('You will leave this table. You can resume it later from Home.')}</p>
      ${gameChoices(this.settings.value.table, (table) => changeSettings({ table }))}
      <div class="actions">
        ${button('solo', 'bot', msg('Play with bots'))}
        ${button('friends', 'people', msg('Play with friends'))}
        ${button('pass-and-play', 'phone', msg('Pass and play'))}
        <button class="quiet" @click=${() => router.closeDialog()}>${msg('Cancel')}</button>
      </div>
    </div>`;
  }

  static override styles = [base, forms, choiceStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-new-game': OmiNewGame;
  }
}
