import { msg } from '@lit/localize';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { logEvent } from '../../room/event-log.ts';
import { openRoom } from '../../room/open-room.ts';
import { roomId } from '../../room/room-name.ts';
import { listRooms } from '../../room/stored/room-list.ts';
import type { Room, RoomOptions } from '../../room/types.ts';
import type { Preferences } from '../../table/api/settings.ts';
import { base } from '../kit/base.ts';
import { prepareOffline } from '../offline/prepare.ts';
import { iconButton, opens, openTable, tableCommands } from '../state/commands.ts';
import { type NewRoomOptions, router } from '../state/router.ts';
import { onSettings, settings, SettingsController } from '../state/settings-store.ts';
import '../table/omi-table.ts';
import { copyOfMatch } from './copy-of-match.ts';
import './omi-room-error.ts';
import type { RoomError } from './omi-room-error.ts';

function preferences(): Preferences {
  const { name, pace, playLastCard } = settings();
  return { name, pace, playLastCard };
}

/**
 * Opens one room, shows its table, and closes it when removed.
 * @fires open-failed - The room could not be opened. It bubbles.
 * @fires open-retried - Another attempt has begun. It bubbles.
 */
@customElement('omi-room')
export class OmiRoom extends LitElement {
  @property() name = '';
  @property({ attribute: false }) create?: NewRoomOptions;
  @state() room: Room | null = null;
  @state() private error: RoomError | null = null;
  /** Set for a visitor who has met nobody in this room, now or before: its name may be wrong. */
  @state() private mayBeLost = false;
  @state() private unreached = false;
  @state() private progress: number | null = null;
  protected readonly settings = new SettingsController(this);
  private isPassAndPlay = false;
  private cleanups: (() => void)[] = [];

  get hasFailed(): boolean {
    return this.error === 'not-downloaded' || this.error === 'failed';
  }

  /** Renders the table again, which makes it ask for any of its code that is missing. */
  refresh(): void {
    this.renderRoot.querySelector('omi-table')?.requestUpdate();
  }

  protected override firstUpdated(): void {
    void this.open();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  private async open(secondTab?: RoomOptions['secondTab']): Promise<void> {
    // `create` stays in the history entry, in case of a reload before the room was stored. Once the room
    // is stored it must be ignored, or each reload would set the table up again.
    const known = listRooms().find(({ name }) => roomId(name) === roomId(this.name));
    const create = known || secondTab ? undefined : this.create;
    this.isPassAndPlay = known?.passAndPlay ?? this.create?.mode === 'pass-and-play';
    const isVisitor = !this.create && !secondTab && !known?.others.length;
    let failure: RoomError = 'failed';
    const onFailedDownload = (): void => void (failure = 'not-downloaded');
    const onProgress = (share: number | null): void => void (this.progress = share);
    addEventListener('vite:preloadError', onFailedDownload);
    try {
      const room = await openRoom(this.name, { preferences: preferences(), create, secondTab, onProgress });
      if (room === 'open-elsewhere') this.showError(room);
      else if (this.isConnected) this.follow(room, isVisitor);
      else room.close();
    } catch (error) {
      // The error's message is in English, means nothing to a player, and may hold the room's name.
      logEvent(`table not opened: ${failure}, ${error instanceof Error ? error.name : 'unknown error'}`);
      this.showError(failure);
      this.dispatchEvent(new Event('open-failed', { bubbles: true }));
    } finally {
      removeEventListener('vite:preloadError', onFailedDownload);
    }
  }

  private follow(room: Room, isVisitor: boolean): void {
    this.room = room;
    this.mayBeLost = isVisitor;
    const onViewChange = (): void => {
      const { displaced, table } = room.view;
      const isAlone = table.places.every(({ person }) => !person || person.link === 'self');
      this.mayBeLost &&= table.phase === 'lobby' && isAlone;
      this.unreached = table.unreached;
      if (displaced) this.showError('displaced');
      else if (
        table.phase !== 'dealing' &&
        (table.phase !== 'lobby' || room.view.connection.shared || room.passAndPlay)
      ) {
        prepareOffline();
      }
    };
    this.cleanups = [
      room.subscribe(onViewChange),
      onSettings(() => room.prefer(preferences())),
      () => room.close(),
    ];
    onViewChange();
    if (this.mayBeLost) import('./omi-name-doubt.ts').catch(() => undefined);
  }

  private close(): void {
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.room = null;
  }

  private showError(error: RoomError): void {
    this.close();
    this.error = error;
  }

  private retry({ detail }: CustomEvent<RoomOptions['secondTab'] | null>): void {
    this.error = null;
    this.dispatchEvent(new Event('open-retried', { bubbles: true }));
    void this.open(detail ?? undefined);
  }

  protected override render(): TemplateResult {
    if (this.error)
      return html`<omi-obstacle
        .error=${this.error}
        .oneDevice=${this.isPassAndPlay}
        @retry=${this.retry}
      ></omi-obstacle>`;
    const { room } = this;
    const download =
      this.progress === null
        ? nothing
        : html`<progress aria-label=${msg('Opening the table…')} .value=${this.progress}></progress>`;
    if (!room)
      return html`<p role="status">${msg('Opening the table…')}</p>
        ${download}`;
    return html`<omi-table
      .room=${room}
      @check-connection=${() => router.open('connection')}
      @go-home=${() => router.go({})}
      @go-on-in-new-room=${() => openTable(copyOfMatch(room.view.table))}
    >
      ${
        this.mayBeLost
          ? html`<omi-name-doubt
              slot="notice"
              .name=${this.name}
              .unreached=${this.unreached}
            ></omi-name-doubt>`
          : nothing
      }
      ${download === nothing ? nothing : html`<div slot="notice">${download}</div>`}
      <div slot="menu" class="wide">${tableCommands(room).map(iconButton)}</div>
      <div slot="menu" class="narrow">${iconButton(opens('menu', msg('Menu'), 'menu'))}</div>
    </omi-table>`;
  }

  static override styles = [
    base,
    css`
      div {
        display: flex;
      }
      .wide {
        display: none;
      }
      @media (min-width: 900px) {
        .wide {
          display: flex;
        }
        .narrow {
          display: none;
        }
      }
      progress {
        display: block;
        margin: 8px auto;
        accent-color: var(--accent);
      }
      p {
        padding-top: 45vh;
        color: var(--muted);
        text-align: center;
      }
    `,
  ];
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-room': OmiRoom;
  }
}
