import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Room, RoomView } from '../../../room/types.ts';
import { SettingsController } from '../../state/settings-store.ts';

/** An element of the table that is fetched after the first cards. The table hands it each new view. */
export abstract class TableElement extends LitElement {
  @property({ attribute: false }) room!: Room;
  @property({ attribute: false }) view!: RoomView;
  protected readonly settings = new SettingsController(this);

  protected close(): void {
    this.dispatchEvent(new Event('close'));
  }

  /** Asks the page around the table for something. */
  protected ask(type: 'check-connection' | 'go-home'): void {
    this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}
