import type { TableView } from '../api/view.ts';
import type { TableSnapshot } from '../players/snapshot.ts';

/** Passes a view on only if it differs from the last, so that the page is not redrawn for every beat. */
export class ViewPublisher {
  view: TableView | null = null;
  /** The hash of the move that `view` shows. */
  head: string | null = null;
  private fingerprint = '';

  constructor(private readonly onView: (view: TableView) => void) {}

  publish({ head, notes }: TableSnapshot, view: TableView): void {
    // The large parts change only with a move or a note.
    const smallParts = { ...view, match: 0, history: 0, chat: 0, round: 0, hintView: 0 };
    const fingerprint = `${head?.hash} ${notes.version} ${JSON.stringify(smallParts)}`;
    if (fingerprint === this.fingerprint) return;
    this.fingerprint = fingerprint;
    this.head = head?.hash ?? null;
    this.view = view;
    this.onView(view);
  }
}
