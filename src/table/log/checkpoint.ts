import type * as Y from 'yjs';
import type { MoveNode } from './move-tree.ts';
import { hashOfKey, isMoveKey, type Move, roundOfKey } from '../protocol/records.ts';
import type { TableState } from '../protocol/state.ts';

/** The state at a checked score, kept on the device so that a reload need not read the rounds up to it. */
export interface Checkpoint {
  readonly hash: string;
  readonly state: TableState;
  /** How many moves the map held for those rounds. If it holds more, one of them may be a fork. */
  readonly moves: number;
}

const keysUpTo = (map: Y.Map<unknown>, serial: number): string[] =>
  [...map.keys()].filter((key) => roundOfKey(key) > 0 && roundOfKey(key) <= serial);

export const checkpointAt = ({ hash, state }: MoveNode, map: Y.Map<unknown>): Checkpoint => ({
  hash,
  state,
  moves: keysUpTo(map, state.serial).filter(isMoveKey).length,
});

/** The records that a checkpoint stands in for. */
export class CheckpointedRecords {
  private hashes: Set<string> | undefined;

  private constructor(
    private readonly checkpoint: Checkpoint,
    readonly keys: ReadonlySet<string>,
  ) {}

  /** Null if the map no longer matches the checkpoint. */
  static before(checkpoint: Checkpoint, map: Y.Map<unknown>): CheckpointedRecords | null {
    const keys = keysUpTo(map, checkpoint.state.serial);
    return keys.filter(isMoveKey).length === checkpoint.moves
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
