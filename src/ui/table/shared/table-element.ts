import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Room, RoomView } from '../../../room/types.ts';
import { SettingsController } from '../../state/settings-store.ts';

export type PageRequest = 'check-connection' | 'go-home' | 'go-on-in-new-room';

/** Base class of the table's lazily loaded elements. `<omi-table>` sets `view` whenever the room changes. */
export abstract class TableElement extends LitElement {
  @property({ attribute: false }) room!: Room;
  @property({ attribute: false }) view!: RoomView;
  protected readonly settings = new SettingsController(this);

  protected close(): void {
    this.dispatchEvent(new Event('close'));
  }

  /** Fires an event that the page around `<omi-table>` acts on. */
  protected askPage(type: PageRequest): void {
    this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
