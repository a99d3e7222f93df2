import type { MoveNode } from '../log/move-tree.ts';
import type { MoveBody, NoteBody } from '../protocol/schema.ts';

/** Something for this device to write, or a time at which to look again. A move follows the head unless it says otherwise. */
export type Duty =
  | {
      readonly move: MoveBody;
      readonly parent?: MoveNode;
      readonly timedOut?: boolean;
      readonly isEarly?: boolean;
    }
  | { readonly note: NoteBody }
  | { readonly at: number };
