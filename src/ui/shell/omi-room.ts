import { msg } from '@lit/localize';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { openRoom } from '../../room/open-room.ts';
import { listRooms } from '../../room/stored/room-list.ts';
import type { Room, RoomOptions } from '../../room/types.ts';
import type { Preferences } from '../../table/api/settings.ts';
import { base } from '../kit/base.ts';
import { prepareOffline } from '../offline/prepare.ts';
import { iconButton, opens, tableCommands } from '../state/commands.ts';
import { type NewRoomOptions, router } from '../state/router.ts';
import { onSettings, settings, SettingsController } from '../state/settings-store.ts';
import '../table/omi-table.ts';
import type { RoomError } from './omi-room-error.ts';

function preferences(): Preferences {
  const { name, pace, playLastCard } = settings();
  return { name, pace, playLastCard };
}

/** Opens one room, shows its table, and closes it when removed. */
@customElement('omi-room')
export class OmiRoom extends LitElement {
  @property() name = '';
  @property({ attribute: false }) create?: NewRoomOptions;
  @state() room: Room | null = null;
  @state() private error: RoomError | null = null;
  protected readonly settings = new SettingsController(this);
  private cleanups: (() => void)[] = [];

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
    const known = listRooms().some(({ name }) => name === this.name);
    const create = known || secondTab ? undefined : this.create;
    try {
      const room = await openRoom(this.name, { preferences: preferences(), create, secondTab });
      if (room === 'open-elsewhere') this.showError(room);
      else if (this.isConnected) this.follow(room);
      else room.close();
    } catch (error) {
      this.showError(error instanceof Error ? error : new Error(String(error)));
    }
  }

  private follow(room: Room): void {
    this.room = room;
    const onViewChange = (): void => {
      const { displaced, table } = room.view;
      if (displaced) this.showError('displaced');
      else if (table.phase !== 'dealing' && (table.phase !== 'lobby' || room.view.connection.shared)) {
        prepareOffline();
      }
    };
    this.cleanups = [
      room.subscribe(onViewChange),
      onSettings(() => room.prefer(preferences())),
      () => room.close(),
    ];
    onViewChange();
  }

  private close(): void {
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.room = null;
  }

  private showError(error: RoomError): void {
    this.close();
    this.error = error;
    import('./omi-room-error.ts').catch(() => undefined);
  }

  private retry({ detail }: CustomEvent<RoomOptions['secondTab'] | null>): void {
    this.error = null;
    void this.open(detail ?? undefined);
  }

  protected override render(): TemplateResult {
    if (this.error) return html`<omi-obstacle .error=${this.error} @retry=${this.retry}></omi-obstacle>`;
    if (!this.room) return html`<p role="status">${msg('Opening the table…')}</p>`;
    return html`<omi-table
      .room=${this.room}
      @check-connection=${() => router.open('connection')}
      @go-home=${() => router.go({})}
    >
      <div slot="menu" class="wide">${tableCommands(this.room).map(iconButton)}</div>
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
