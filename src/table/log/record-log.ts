// Turns the Y.Map, which anyone with the link can write, into verified moves and notes.
import type * as Y from 'yjs';
import type { Checkpoint } from '../ports.ts';
import {
  type Entry,
  isMoveKey,
  isSignedText,
  kindOfKey,
  type Move,
  type NewerRecord,
  type Note,
  readRecord,
} from '../protocol/records.ts';
import { applyMove } from '../protocol/reducer.ts';
import type { WriteResult } from '../protocol/refusal.ts';
import { CheckpointedRecords } from './checkpoint.ts';
import { type MoveNode, MoveTree } from './move-tree.ts';
import { NoteStore } from './note-store.ts';
import { Queue } from './queue.ts';

/** How many notes are read from someone who has never had a seat. */
export const VISITOR_NOTES = 300;

export interface RecordLogOptions {
  readonly map: Y.Map<unknown>;
  readonly room: string;
  readonly me: string;
  readonly checkpoint: Checkpoint | null;
  /** The head that this device last had. Its hash covers every move before it, so their signatures need no check. */
  readonly lastHead: string | null;
  readonly onMove: (node: MoveNode) => void;
  readonly onNote: (note: Note) => void;
  readonly log: (event: string) => void;
}

/**
 * Invariants:
 * - Nothing reaches `tree`, `notes` or `newer` unless its author signed it for this room.
 * - A record is known by its text alone, whatever key it was found under.
 * - An accepted record that is deleted or overwritten is put back under its own key by the next `read`.
 * - Records of the people in this player's game are read before those of strangers, who cannot hold the game up.
 */
export class RecordLog {
  tree: MoveTree;
  readonly notes: NoteStore;
  /** Signed records that only a later release can read. */
  readonly newer: NewerRecord[] = [];
  /** The text of every accepted record, by its key. */
  private readonly accepted = new Map<string, string>();
  private readonly keysToRestore = new Set<string>();
  /** Moves whose parent has not come yet, by that parent's hash. */
  private readonly orphans = new Map<string, Move[]>();
  /** Each stored move's parent, until the line up to `lastHead` has been traced. */
  private readonly parents = new Map<string, string | null>();
  /** Hashes of records whose signature needs no check: this device has checked it before, or has just made it. */
  private readonly vouchedFor = new Set<string>();
  private readonly unread = new Queue<string>();
  private readonly urgent = new Queue<() => void>();
  private readonly idle = new Queue<() => void>();
  private readonly map: Y.Map<unknown>;
  private skipped: CheckpointedRecords | null;
  private lastHead: string | null;

  constructor(private readonly options: RecordLogOptions) {
    const { map, me, checkpoint, lastHead } = options;
    this.map = map;
    this.lastHead = lastHead;
    this.notes = new NoteStore(me);
    this.tree = new MoveTree(me, this.notes);
    this.skipped = checkpoint && CheckpointedRecords.before(checkpoint, map);
    if (checkpoint && this.skipped) this.tree.add(checkpoint.hash, checkpoint.state, null, null);
    for (const [key, text] of map) {
      if (typeof text === 'string' && this.skipped?.keys.has(key)) this.accepted.set(key, text);
      else this.onKeyChanged(key);
    }
  }

  /** Whether records that bear on the game are still unread. */
  get behind(): boolean {
    return this.unread.size + this.urgent.size > 0;
  }

  /** Whether any record is still unread, chat and strangers' included. */
  get busy(): boolean {
    return this.behind || this.idle.size > 0;
  }

  onKeyChanged(key: string): void {
    const text = this.map.get(key);
    if (this.accepted.has(key)) {
      if (text !== this.accepted.get(key)) this.keysToRestore.add(key);
    } else if (typeof text === 'string') this.unread.push(text);
  }

  /** Reads until there is nothing left or `hasTime` says no. */
  read(hasTime: () => boolean): void {
    do {
      const text = this.unread.shift();
      if (text !== undefined) this.classify(text);
      else {
        this.vouchForLastLine();
        (this.urgent.shift() ?? this.idle.shift())?.();
      }
    } while (this.busy && hasTime());
    if (this.keysToRestore.size === 0) return;
    this.map.doc?.transact(() =>
      this.keysToRestore.forEach((key) => this.map.set(key, this.accepted.get(key))),
    );
    this.keysToRestore.clear();
  }

  /** Adds a record that this device has just signed, to the log and to the map. */
  write(entry: Entry): WriteResult {
    const record = readRecord(entry.text);
    if (typeof record === 'string') return record;
    if ('newer' in record) return 'malformed';
    this.vouchedFor.add(record.hash);
    const result = 'at' in record ? this.admitNote(record) : this.admitMove(record);
    if (this.keysToRestore.delete(entry.key)) this.map.set(entry.key, entry.text);
    return result;
  }

  /** Whether a move is known, if only as one of those before the checkpoint. */
  knows(hash: string): boolean {
    return this.tree.get(hash) !== undefined || this.skipped?.has(hash) === true;
  }

  /** Parses a text, and puts it in the queue where it belongs. */
  private classify(text: string): void {
    const record = readRecord(text);
    if (typeof record === 'string') return this.options.log(`refused a record: ${record}`);
    if ('newer' in record) {
      (this.tree.trusts(record.by) ? this.urgent : this.idle).push(() => {
        if (this.isSigned(record)) this.newer.push(record);
      });
    } else if (this.accepted.has(record.key)) return;
    else if ('at' in record) this.enqueue(record);
    else if (this.skipped?.isForkedBy(record) && this.isSigned(record)) {
      this.dropCheckpoint();
      this.unread.push(text);
    } else {
      if (this.lastHead) this.parents.set(record.hash, record.parent);
      this.enqueue(record);
    }
  }

  private enqueue(record: Move | Note): void {
    if ('parent' in record && record.parent !== null && !this.tree.get(record.parent)) {
      const waiting = this.orphans.get(record.parent) ?? [];
      this.orphans.set(record.parent, waiting);
      waiting.push(record);
      return;
    }
    const isUrgent = record.body.kind !== 'chat' && this.tree.trusts(record.by);
    (isUrgent ? this.urgent : this.idle).push(() => {
      const result = 'at' in record ? this.admitNote(record) : this.admitMove(record);
      // The parent was there, but the tree has been rebuilt since.
      if (result === 'unknown-parent') this.enqueue(record);
      else if (result !== 'accepted' && result !== 'already-known') {
        this.options.log(`refused a ${kindOfKey(record.key)}: ${result}`);
      }
    });
  }

  private admitMove(move: Move): WriteResult {
    const { tree } = this;
    const parent = tree.get(move.parent) ?? null;
    if (tree.get(move.hash) || this.accepted.has(move.key)) return 'already-known';
    if (move.parent !== null && !parent) return 'unknown-parent';
    const state = applyMove(parent?.state ?? null, move);
    if (typeof state === 'string') return state;
    if (!this.acceptIfSigned(move)) return 'bad-signature';
    if (parent && move.body.kind === 'vote') tree.addVote(parent, move.by);
    else {
      this.options.onMove(tree.add(move.hash, state, move, parent));
      const children = this.orphans.get(move.hash) ?? [];
      this.orphans.delete(move.hash);
      for (const child of children) this.enqueue(child);
    }
    return 'accepted';
  }

  private admitNote(note: Note): WriteResult {
    const isVisitor = (): boolean => this.tree.head?.state.members.includes(note.by) === false;
    if (this.accepted.has(note.key)) return 'already-known';
    if (this.notes.countBy(note.by) >= VISITOR_NOTES && isVisitor()) return 'too-many-notes';
    if (!this.acceptIfSigned(note)) return 'bad-signature';
    this.notes.add(note);
    if (note.body.kind === 'follow') this.onFollow();
    this.options.onNote(note);
    return 'accepted';
  }

  /** A checkpoint hides the first moves of other games, so it is given up when this player goes to one. */
  private onFollow(): void {
    this.tree.reconsider();
    const game = this.skipped?.checkpoint.state.game;
    const choice = this.notes.latest('follow', this.options.me)?.body;
    if (game && choice && (choice.left.includes(game) || (choice.joined ?? game) !== game))
      this.dropCheckpoint();
  }

  private acceptIfSigned({ key, text, hash, by }: Move | Note): boolean {
    if (!this.vouchedFor.delete(hash) && !this.isSigned({ by, text })) return false;
    this.accepted.set(key, text);
    if (this.map.get(key) !== text) this.keysToRestore.add(key);
    return true;
  }

  private isSigned({ by, text }: { readonly by: string; readonly text: string }): boolean {
    return isSignedText(this.options.room, by, text);
  }

  private vouchForLastLine(): void {
    while (this.lastHead) {
      this.vouchedFor.add(this.lastHead);
      this.lastHead = this.parents.get(this.lastHead) ?? null;
    }
    this.parents.clear();
  }

  /** Reads the room again from its first move. */
  private dropCheckpoint(): void {
    this.options.log('reading the room from its first move');
    this.lastHead ??= this.tree.head?.hash ?? null;
    this.tree = new MoveTree(this.options.me, this.notes);
    for (const [key, text] of this.accepted) {
      if (!isMoveKey(key) && !this.skipped?.keys.has(key)) continue;
      this.accepted.delete(key);
      this.unread.push(text);
    }
    this.skipped = null;
  }
}
