import type { ReactiveControllerHost } from 'lit';
import type { TableView } from '../../../table/api/view.ts';

const PENDING_AFTER_MS = 1000;

/**
 * Decides when to show this player's move as not yet received. Every move takes a moment to be acknowledged, so
 * `late` turns true only after a second without an acknowledgement, or at once if the device is cut off.
 */
export class PendingMoveController {
  late = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {}

  follow({ unreceived, cutOff }: TableView): void {
    this.late = unreceived > 0 && (this.late || cutOff);
    if (unreceived > 0) {
      this.timer ??= setTimeout(() => {
        this.late = true;
        this.host.requestUpdate();
      }, PENDING_AFTER_MS);
    } else {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }
}
