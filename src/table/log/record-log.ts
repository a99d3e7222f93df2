import type * as Y from 'yjs';
import { MoveTree, type MoveNode } from './move-tree.ts';
import { type Checkpoint, CheckpointedRecords } from './checkpoint.ts';
import { applyMove } from '../protocol/reducer.ts';
import { NoteStore } from './note-store.ts';
import { Queue } from './queue.ts';
import {
  type Entry,
  isMoveKey,
  isSignedText,
  type Move,
  type Note,
  readRecord,
} from '../protocol/records.ts';

/** How many notes are read from someone who has never had a seat. */
export const VISITOR_NOTES = 300;

export interface RecordLogOptions {
  readonly map: Y.Map<unknown>;
  readonly room: string;
  readonly me: string;
  readonly checkpoint: Checkpoint | null;
  /** The head that this device last had. A hash covers signature and parent, so that whole line is verified. */
  readonly lastHead: string | null;
  readonly onLink: (link: MoveNode) => void;
  readonly onNote: (note: Note) => void;
}

/** Turns the Y.Map, which anyone can write, into verified moves and notes, and puts back what is deleted. */
export class RecordLog {
  chain: MoveTree;
  readonly notes: NoteStore;
  /** Authors of records in a newer format than this one. */
  readonly newer = new Set<string>();
  private readonly kept = new Map<string, string>();
  private readonly lost = new Set<string>();
  /** Moves by the parent that they wait for. */
  private readonly orphans = new Map<string, Move[]>();
  private readonly parents = new Map<string, string | null>();
  /** Hashes of records that this device has verified before, or has just signed. */
  private readonly verified = new Set<string>();
  private readonly unread = new Queue<string>();
  private readonly urgent = new Queue<() => void>();
  private readonly idle = new Queue<() => void>();
  private readonly map: Y.Map<unknown>;
  private past: CheckpointedRecords | null;
  private lastHead: string | null;

  constructor(private readonly options: RecordLogOptions) {
    const { map, me, checkpoint, lastHead } = options;
    this.map = map;
    this.lastHead = lastHead;
    this.chain = new MoveTree(me);
    this.notes = new NoteStore(me);
    this.past = checkpoint && CheckpointedRecords.before(checkpoint, map);
    if (checkpoint && this.past) this.chain.add(checkpoint.hash, checkpoint.state, null, null);
    for (const [key, text] of map) {
      if (typeof text === 'string' && this.past?.keys.has(key)) this.kept.set(key, text);
      else this.onKeyChanged(key);
    }
  }

  /** Whether records that bear on the game are still unread. */
  get behind(): boolean {
    return this.unread.size + this.urgent.size > 0;
  }

  get busy(): boolean {
    return this.behind || this.idle.size > 0;
  }

  /** Call for each key of the map that changes. */
  onKeyChanged(key: string): void {
    const text = this.map.get(key);
    if (this.kept.has(key)) {
      if (text !== this.kept.get(key)) this.lost.add(key);
    } else if (typeof text === 'string') this.unread.push(text);
  }

  /** Reads until there is nothing left or `hasTime` says no, the game's own records first. */
  read(hasTime: () => boolean): void {
    do {
      const text = this.unread.shift();
      if (text !== undefined) this.classify(text);
      else {
        this.trustLastLine();
        (this.urgent.shift() ?? this.idle.shift())?.();
      }
    } while (this.busy && hasTime());
    if (this.lost.size === 0) return;
    this.map.doc?.transact(() => this.lost.forEach((key) => this.map.set(key, this.kept.get(key))));
    this.lost.clear();
  }

  /** Adds a record that this device has just signed. False if it is not a valid one. */
  write(entry: Entry): boolean {
    const record = readRecord(entry.text);
    if (!record || 'newer' in record || this.kept.has(entry.key)) return false;
    this.verified.add(record.hash);
    if ('at' in record) this.admitNote(record);
    else this.admitMove(record);
    if (this.lost.delete(entry.key)) this.map.set(entry.key, entry.text);
    return this.kept.has(entry.key);
  }

  /** Whether a move is known, if only as one of those before the checkpoint. */
  knows(hash: string): boolean {
    return this.chain.get(hash) !== undefined || this.past?.has(hash) === true;
  }

  /** A record is known by its text alone. One found under a wrong key is put under its own too. */
  private classify(text: string): void {
    const record = readRecord(text);
    if (!record || ('key' in record && this.kept.has(record.key))) return;
    if ('newer' in record) {
      this.idle.push(() => {
        if (!this.newer.has(record.by) && this.isSigned({ by: record.by, text })) this.newer.add(record.by);
      });
    } else if ('at' in record) {
      const queue = record.body.kind !== 'chat' && this.chain.trusts(record.by) ? this.urgent : this.idle;
      queue.push(() => this.admitNote(record));
    } else if (this.past?.isForkedBy(record) && this.isSigned(record)) {
      this.reopen();
      this.unread.push(text);
    } else {
      if (this.lastHead) this.parents.set(record.hash, record.parent);
      this.queueMove(record);
    }
  }

  private queueMove(move: Move): void {
    if (move.parent === null || this.chain.get(move.parent)) {
      (this.chain.trusts(move.by) ? this.urgent : this.idle).push(() => this.admitMove(move));
    } else {
      const waiting = this.orphans.get(move.parent) ?? [];
      this.orphans.set(move.parent, waiting);
      waiting.push(move);
    }
  }

  private admitMove(move: Move): void {
    const parent = this.chain.get(move.parent) ?? null;
    if (this.chain.get(move.hash)) return;
    if (move.parent !== null && !parent) return this.queueMove(move);
    const state = applyMove(parent?.state ?? null, move);
    if (!state || !this.keep(move)) return;
    this.options.onLink(this.chain.add(move.hash, state, move, parent));
    const children = this.orphans.get(move.hash) ?? [];
    this.orphans.delete(move.hash);
    for (const child of children) this.queueMove(child);
  }

  private admitNote(note: Note): void {
    const isVisitor = (): boolean => this.chain.head?.state.members.includes(note.by) === false;
    if (this.kept.has(note.key) || (this.notes.countBy(note.by) >= VISITOR_NOTES && isVisitor())) return;
    if (!this.keep(note)) return;
    this.notes.add(note);
    this.options.onNote(note);
  }

  private keep({ key, text, hash, by }: Move | Note): boolean {
    if (!this.verified.delete(hash) && !this.isSigned({ by, text })) return false;
    this.kept.set(key, text);
    if (this.map.get(key) !== text) this.lost.add(key);
    return true;
  }

  private isSigned({ by, text }: { readonly by: string; readonly text: string }): boolean {
    return isSignedText(this.options.room, by, text);
  }

  private trustLastLine(): void {
    while (this.lastHead) {
      this.verified.add(this.lastHead);
      this.lastHead = this.parents.get(this.lastHead) ?? null;
    }
    this.parents.clear();
  }

  /** Gives up the checkpoint and reads the room from its first move. */
  private reopen(): void {
    this.lastHead ??= this.chain.head?.hash ?? null;
    this.chain = new MoveTree(this.options.me);
    for (const [key, text] of this.kept) {
      if (!isMoveKey(key) && !this.past?.keys.has(key)) continue;
      this.kept.delete(key);
      this.unread.push(text);
    }
    this.past = null;
  }
}
