import { msg } from '@lit/localize';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { listRooms } from '../../room/stored/room-list.ts';
import { presetOf } from '../../rules/rules.ts';
import '../cards/card.ts';
import { base } from '../kit/base.ts';
import { icon } from '../kit/icons.ts';
import { prepareOffline } from '../offline/prepare.ts';
import { gameChoices } from '../kit/game-choices.ts';
import { choiceStyles } from '../kit/radio-group.ts';
import { changeSettings, SettingsController } from '../state/settings-store.ts';
import { displayCommands, iconButton, opens, play, textButton } from '../state/commands.ts';
import { readPasted } from '../state/links.ts';
import { router } from '../state/router.ts';
import { homeStyles } from './omi-home.styles.ts';

const FAN = ['JC', 'QD', 'AS', 'KH', null] as const;
/** How long Home waits before downloading for offline use, so as not to slow a quick press of Play. */
const IDLE_MS = 3000;

/** Some browsers drop the line breaks from what is pasted into a field, which joins a link to the next word. */
function keepLineBreaks(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!text.includes('\n')) return;
  event.preventDefault();
  const field = event.target as HTMLInputElement;
  field.setRangeText(text.replace(/\s+/g, ' '), field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  field.setCustomValidity('');
}

/** The first screen: start a game, resume one, or join one by its name or link. */
@customElement('omi-home')
export class OmiHome extends LitElement {
  private readonly settings = new SettingsController(this);
  private readonly hasGames = listRooms().length > 0;
  private idle = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.idle = window.setTimeout(prepareOffline, IDLE_MS);
  }

  protected override willUpdate(): void {
    if (this.hasGames) import('./omi-games.ts').catch(() => undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.idle);
  }

  private join(event: SubmitEvent): void {
    event.preventDefault();
    const field = (event.target as HTMLFormElement).querySelector('input')!;
    const destination = readPasted(field.value);
    if (destination.room ?? destination.replay) return router.go(destination);
    field.setCustomValidity(
      field.value.trim()
        ? msg('This link names no room. Ask for the whole link again.')
        : msg('Type a room name, or paste a link.'),
    );
    field.reportValidity();
  }

  protected override render(): TemplateResult {
    const { table } = this.settings.value;
    return html`<div class="bar">
        ${[opens('language', msg('Language'), 'globe'), ...displayCommands()].map(iconButton)}
      </div>
      <div class="felt">
        <div class="fan">${FAN.map((card) => html`<omi-card .card=${card}></omi-card>`)}</div>
        <h1>${msg('Omi')}</h1>
        <p>${msg('Sri Lanka’s card game for four')}</p>
        <button class="primary" @click=${() => play('solo')}>${icon('bot')}${msg('Play with bots')}</button>
        <button @click=${() => play('friends')}>${icon('people')}${msg('Play with friends')}</button>
        <button @click=${() => play('pass-and-play')}>${icon('phone')}${msg('Pass and play')}</button>
      </div>
      <div class="side">
        ${this.hasGames ? html`<omi-games></omi-games>` : nothing}
        <div class="panel">
          ${gameChoices(table, (changed) => changeSettings({ table: changed }))}
          ${presetOf(table.rules) ? nothing : html`<small>${msg('Your house rules apply. Change them in Settings.')}</small>`}
        </div>
        <form class="panel" @submit=${this.join}>
          <label for="room">${msg('Have a room name or a link?')}</label>
          <input
            id="room"
            autocapitalize="off"
            autocomplete="off"
            @paste=${keepLineBreaks}
            spellcheck="false"
            @input=${(event: Event) => (event.target as HTMLInputElement).setCustomValidity('')}
          />
          <button>${msg('Join')}</button>
        </form>
        <div class="more">
          ${[
            opens('help', msg('How to play'), 'help'),
            opens('record', msg('Your record'), 'chart'),
            opens('import', msg('Import a save'), 'open'),
            opens('about', msg('About'), 'info'),
          ].map(textButton)}
        </div>
      </div>`;
  }

  static override styles = [base, choiceStyles, homeStyles];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-home': OmiHome;
  }
}
