import { msg, str } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { listRooms, removeRoom } from '../../room/stored/room-list.ts';
import type { RoomSummary } from '../../room/types.ts';
import { confirmation } from '../kit/confirm-dialog.ts';
import { base } from '../kit/base.ts';
import { forms } from '../kit/forms.ts';
import { icon } from '../kit/icons.ts';
import { storageWarning } from '../kit/storage-warning.ts';
import { SettingsController } from '../state/settings-store.ts';
import { router } from '../state/router.ts';

const SHOWN_AT_FIRST = 3;

function playedWith({ shared, passAndPlay, others }: RoomSummary): string {
  // The Unicode isolate marks keep a right-to-left name from reordering the names beside it.
  const names = others
    .filter(Boolean)
    .map((name) => `\u2068${name}\u2069`)
    .join(', ');
  if (passAndPlay) return names ? `${msg('Pass and play')}: ${names}` : msg('Pass and play');
  if (names) return msg(str`With ${names}`);
  return shared ? msg('With friends') : msg('With bots');
}

const progress = ({ stage, round }: RoomSummary): string =>
  ({ lobby: msg('In the lobby'), playing: msg(str`Round ${round}`), over: msg('Finished') })[stage];

function formatTime(time: number, language: string): string {
  const today = new Date(time).toDateString() === new Date().toDateString();
  return new Date(time).toLocaleString(
    language,
    today ? { timeStyle: 'short' } : { month: 'short', day: 'numeric' },
  );
}

/** The games kept on this device, newest first. */
@customElement('omi-games')
export class OmiGames extends LitElement {
  @state() private games = listRooms();
  @state() private showAll = false;
  @state() private removing: RoomSummary | null = null;
  private readonly settings = new SettingsController(this);
  private stopFollowingRoute?: () => void;
  private readonly refresh = (): void => void (this.games = listRooms());

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('storage', this.refresh);
    this.stopFollowingRoute = router.onChange(() => {
      if (router.route.dialog !== 'remove-game') this.removing = null;
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('storage', this.refresh);
    this.stopFollowingRoute?.();
  }

  /** The question is part of the route, so that Back closes it even where Home is the first page of its tab. */
  private askToRemove(game: RoomSummary): void {
    router.open('remove-game');
    this.removing = game;
  }

  private async removeGame({ name }: RoomSummary): Promise<void> {
    router.closeDialog();
    await removeRoom(name);
    this.refresh();
    await this.updateComplete;
    this.renderRoot.querySelector('h2')?.focus();
  }

  private row(game: RoomSummary): TemplateResult {
    const [us, them] = game.tokens;
    const title = playedWith(game);
    const detail = `${progress(game)} · ${formatTime(game.playedAt, this.settings.value.language)}`;
    return html`<li class="row">
      <button class="game quiet" @click=${() => router.go({ room: game.name })}>
        <span class="badge">${icon(game.passAndPlay ? 'phone' : game.shared ? 'people' : 'bot')}</span>
        <span class="about">
          <span class="unseen">${msg('Resume')}</span>
          <span translate=${game.others.length > 0 ? 'no' : 'yes'}>${title}</span>
          <small class="muted">${detail}</small>
        </span>
        ${game.stage === 'lobby' ? nothing : html`<span class="score">${us}–${them}</span>`}
      </button>
      <button
        class="icon muted"
        aria-label=${msg(str`Remove: ${title}, ${detail}`)}
        @click=${() => this.askToRemove(game)}
      >
        ${icon('trash')}
      </button>
    </li>`;
  }

  private confirm(game: RoomSummary): TemplateResult {
    return confirmation({
      heading: msg('Remove this game?'),
      text: game.shared
        ? msg('Your seat and cards will be erased from this device. The others can play on without you.')
        : msg('It will be erased from this device and cannot be resumed.'),
      action: msg('Remove'),
      confirm: () => void this.removeGame(game),
      cancel: () => router.closeDialog(),
    });
  }

  protected override render(): TemplateResult {
    const shown = this.showAll ? this.games : this.games.slice(0, SHOWN_AT_FIRST);
    const count = this.games.length;
    return html`<div class="panel">
        <h2 tabindex="-1">${count ? msg('Games to resume') : msg('No games to resume')}</h2>
        <ul>
          ${shown.map((game) => this.row(game))}
        </ul>
        ${
          shown.length < count
            ? html`<button class="quiet all" @click=${() => (this.showAll = true)}>
                ${msg(str`Show all ${count}`)}
              </button>`
            : nothing
        }
        ${count ? storageWarning() : nothing}
      </div>
      ${this.removing && this.confirm(this.removing)}`;
  }

  static override styles = [
    base,
    forms,
    css`
      .panel {
        padding: 8px;
      }
      h2 {
        padding: 6px;
        font: inherit;
      }
      ul {
        margin: 0;
        padding: 0;
      }
      .row {
        gap: 0;
      }
      .game {
        flex: 1;
        flex-wrap: wrap;
        justify-content: flex-start;
        gap: 0 10px;
        min-width: 0;
        padding: 6px;
        text-align: start;
      }
      .badge {
        display: flex;
        padding: 8px;
        border-radius: 50%;
        background: var(--accent-soft);
        color: var(--accent);
      }
      .about {
        position: relative;
        flex: 1 6em;
        min-width: 0;
      }
      small {
        display: block;
        font-weight: 400;
      }
      .score {
        font: 700 1.2em var(--font);
        white-space: nowrap;
      }
      .all {
        width: 100%;
        color: var(--accent);
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-games': OmiGames;
  }
}
