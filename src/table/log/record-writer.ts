import type { Signer } from '../../deal/signature.ts';
import type { TableEnv } from '../ports.ts';
import { fitsFormat1, FORMAT } from '../protocol/formats.ts';
import { type Entry, entryFor, type RecordContent } from '../protocol/records.ts';
import { opensMatch, serialFor } from '../protocol/reducer.ts';
import type { WriteResult } from '../protocol/refusal.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';
import type { MoveNode } from './move-tree.ts';
import type { RecordLog } from './record-log.ts';

/** More records than one device writes in the time that the document takes to be stored. */
const OWN_KEPT = 16;

/**
 * Signs this player's records and writes them. In a match that a format-1 page began, it writes format 1 where it
 * can, so that such pages play on. Every match that it begins itself is in the newest format.
 */
export class RecordWriter {
  /** This player's latest records. */
  own: readonly Entry[];

  constructor(
    private readonly env: TableEnv,
    private readonly signer: Signer,
    private readonly loadId: string,
    private readonly log: RecordLog,
  ) {
    this.own = env.recent?.own ?? [];
  }

  /** `Move` says what the marks mean. */
  move(parent: MoveNode | null, body: MoveBody, mark?: 'quorum' | 'early'): WriteResult {
    const state = parent?.state ?? null;
    const format = state && !opensMatch(body) ? state.format : FORMAT;
    const content = { round: serialFor(state, body), parent: parent?.hash ?? null, load: this.loadId, body };
    return this.write(mark && format > 1 ? { ...content, [mark]: true } : content, format);
  }

  note(body: NoteBody): WriteResult {
    const state = this.log.tree.head?.state;
    // A note about one deal is filed under a round, so that it is skipped and trimmed along with that round.
    const dealRound = state && 'deal' in body ? state.serial + Number(state.deal.scored) : 0;
    const round = 'serial' in body ? body.serial : dealRound;
    const format = state?.format === 1 && fitsFormat1(body) ? 1 : FORMAT;
    return this.write({ round, at: this.log.notes.stamp(this.env.clock.now()), body }, format);
  }

  private write(content: RecordContent, format: number): WriteResult {
    const entry = entryFor(this.env.room, this.signer, content, format);
    const result = this.log.write(entry);
    if (result === 'accepted') this.own = [...this.own, entry].slice(-OWN_KEPT);
    else this.env.log(`could not write a ${content.body.kind}: ${result}`);
    return result;
  }
}
