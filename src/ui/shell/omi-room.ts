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

/** Why there is no table to show. */
export type RoomError = 'open-elsewhere' | 'displaced' | Error;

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
  @state() private obstacle: RoomError | null = null;
  protected readonly settings = new SettingsController(this);
  private stops: (() => void)[] = [];

  protected override firstUpdated(): void {
    void this.open();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  private async open(secondTab?: RoomOptions['secondTab']): Promise<void> {
    // The history keeps `create`, so a reload that comes before anything was stored still gets its game.
    const known = listRooms().some(({ name }) => name === this.name);
    const create = known || secondTab ? undefined : this.create;
    try {
      const room = await openRoom(this.name, { preferences: preferences(), create, secondTab });
      if (room === 'open-elsewhere') this.stopAt(room);
      else if (this.isConnected) this.follow(room);
      else room.close();
    } catch (error) {
      this.stopAt(error instanceof Error ? error : new Error(String(error)));
    }
  }

  private follow(room: Room): void {
    this.room = room;
    const look = (): void => {
      const { displaced, table } = room.view;
      if (displaced) this.stopAt('displaced');
      else if (table.phase !== 'dealing' && (table.phase !== 'lobby' || room.view.connection.shared)) {
        prepareOffline();
      }
    };
    this.stops = [room.subscribe(look), onSettings(() => room.prefer(preferences())), () => room.close()];
    look();
  }

  private close(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.room = null;
  }

  private stopAt(obstacle: RoomError): void {
    this.close();
    this.obstacle = obstacle;
    import('./omi-room-error.ts').catch(() => undefined);
  }

  private retry({ detail }: CustomEvent<RoomOptions['secondTab'] | null>): void {
    this.obstacle = null;
    void this.open(detail ?? undefined);
  }

  protected override render(): TemplateResult {
    if (this.obstacle)
      return html`<omi-obstacle .obstacle=${this.obstacle} @retry=${this.retry}></omi-obstacle>`;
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
