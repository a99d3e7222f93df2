import type { Signer } from '../../deal/signature.ts';
import type { MoveNode } from './move-tree.ts';
import type { TableEnv } from '../ports.ts';
import { serialFor } from '../protocol/reducer.ts';
import type { RecordLog } from './record-log.ts';
import { type Content, type Entry, entryFor } from '../protocol/records.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';

/** More than one device writes in the time that the document takes to be stored. */
const OWN_KEPT = 16;

/** Signs this player's records and writes them. Each write says whether the record was a valid one. */
export class RecordWriter {
  own: readonly Entry[];

  constructor(
    private readonly device: TableEnv,
    private readonly signer: Signer,
    private readonly ledger: RecordLog,
  ) {
    this.own = device.recent?.own ?? [];
  }

  move(parent: MoveNode | null, body: MoveBody): boolean {
    return this.write({ round: serialFor(parent?.state ?? null, body), parent: parent?.hash ?? null, body });
  }

  note(body: NoteBody): boolean {
    const state = this.ledger.chain.head?.state;
    // A note about one deal is filed under a round, where a checkpoint can pass over it in time.
    const round = state && 'deal' in body ? state.serial + Number(state.deal.scored) : 0;
    return this.write({ round, at: this.ledger.notes.stamp(this.device.clock.now()), body });
  }

  private write(content: Content): boolean {
    const entry = entryFor(this.device.room, this.signer, content);
    if (!this.ledger.write(entry)) return false;
    this.own = [...this.own, entry].slice(-OWN_KEPT);
    return true;
  }
}
