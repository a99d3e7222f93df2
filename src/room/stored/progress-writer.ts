import { writeLocal } from '../../storage/local.ts';
import { keyOf, type PlayerSlot } from '../../storage/slots.ts';
import type { TableView } from '../../table/api/view.ts';
import { type RoomKind, summaryOf } from './room-summary.ts';

/** Follows an open table's views, and keeps its line on Home and its entry in the match history up to date. */
export class ProgressWriter {
  /** What was last written of each, as text to compare. Most views change neither. */
  private lastSummary = '';
  private lastResult = '';

  constructor(
    private readonly name: string,
    private readonly slot: PlayerSlot,
    private readonly log: (event: string) => void,
  ) {}

  update(view: TableView, kind: RoomKind): void {
    const summary = summaryOf(this.name, kind, view);
    const summaryText = JSON.stringify(summary);
    if (summaryText !== this.lastSummary) {
      const isWritten = writeLocal(keyOf('summary', this.slot), { ...summary, playedAt: Date.now() });
      if (isWritten) this.lastSummary = summaryText;
    }

    const { matchId, history } = view;
    const result = `${matchId} ${history.length} ${history.at(-1)?.result.tokens.join()}`;
    if (result === this.lastResult || !matchId || history.length === 0) return;
    this.lastResult = result;
    // The history is one person's, and nothing says which of those who share the device that is.
    if (kind !== 'pass-and-play') {
      import('./match-history.ts')
        .then(({ noteMatch }) => noteMatch(this.name, view))
        .catch(() => this.log('storage: match history not updated'));
    }
    // Tidying can make the browser ask the player about storage, which makes sense once they have played a round.
    if (history.length === 1) {
      import('./tidy.ts')
        .then(({ tidyStorage }) => tidyStorage())
        .catch(() => this.log('storage: not tidied'));
    }
  }
}
