// A checkpoint lets a reload skip the rounds that this device has already verified and audited.
import type * as Y from 'yjs';
import type { Checkpoint } from '../ports.ts';
import { FORMAT } from '../protocol/formats.ts';
import { hashOfKey, isMoveKey, type Move, roundOfKey } from '../protocol/records.ts';
import type { MoveNode } from './move-tree.ts';

const keysUpTo = (map: Y.Map<unknown>, serial: number): string[] =>
  [...map.keys()].filter((key) => roundOfKey(key) > 0 && roundOfKey(key) <= serial);

export const checkpointAt = ({ hash, state }: MoveNode, map: Y.Map<unknown>): Checkpoint => ({
  format: FORMAT,
  hash,
  state,
  moves: keysUpTo(map, state.serial).filter(isMoveKey).length,
});

/** The records that a checkpoint stands in for. They stay in the map, unread. */
export class CheckpointedRecords {
  private hashes: Set<string> | undefined;

  private constructor(
    readonly checkpoint: Checkpoint,
    readonly keys: ReadonlySet<string>,
  ) {}

  /** Null if the checkpoint cannot be used: it has another format, or the map has gained a move below it. */
  static before(checkpoint: Checkpoint, map: Y.Map<unknown>): CheckpointedRecords | null {
    if (checkpoint.format !== FORMAT) return null;
    const keys = keysUpTo(map, checkpoint.state.serial);
    return keys.filter(isMoveKey).length <= checkpoint.moves
      ? new CheckpointedRecords(checkpoint, new Set(keys))
      : null;
  }

  has(hash: string): boolean {
    this.hashes ??= new Set(Array.from(this.keys, hashOfKey));
    return this.hashes.has(hash);
  }

  /** Whether a player's new move branches off before the checkpoint, where the fork rule cannot weigh it. */
  isForkedBy({ by, round, parent }: Move): boolean {
    const { state, hash } = this.checkpoint;
    if (!state.members.includes(by)) return false;
    return round <= state.serial || (parent !== null && parent !== hash && this.has(parent));
  }
}
