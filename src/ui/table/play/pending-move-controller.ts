import type { ReactiveControllerHost } from 'lit';
import type { TableView } from '../../../table/api/view.ts';

/** In milliseconds. */
const PATIENCE = 1000;

/** Every move is unreceived for a moment. This tells when one has stayed so, and should be shown as pending. */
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
      }, PATIENCE);
    } else {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }
}
