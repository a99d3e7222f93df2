// Turns the Y.Map, which anyone with the link can write, into verified moves and notes.
import type * as Y from 'yjs';
import type { Checkpoint } from '../ports.ts';
import {
  type Entry,
  hashOfKey,
  isMoveKey,
  isSignedText,
  kindOfKey,
  type Move,
  type NewerRecord,
  type Note,
  plainKey,
  readRecord,
  roundOfKey,
  taggedKey,
} from '../protocol/records.ts';
import { applyMove } from '../protocol/reducer.ts';
import type { WriteResult } from '../protocol/refusal.ts';
import type { TableState } from '../protocol/state.ts';
import { CheckpointedRecords } from './checkpoint.ts';
import { type Branch, type MoveNode, MoveTree } from './move-tree.ts';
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
  readonly random: () => number;
}

/**
 * Invariants:
 * - Nothing reaches `tree`, `notes` or `newer` unless its author signed it for this room.
 * - A record is known by its text alone, whatever key it was found under.
 * - An accepted record that is deleted or overwritten is put back by the next `restore`, if this page's game needs it.
 * - Records of the people in this player's game are read before those of strangers, who cannot hold the game up.
 */
export class RecordLog {
  tree: MoveTree;
  readonly notes: NoteStore;
  /** Signed records that only a later release can read. */
  readonly newer: NewerRecord[] = [];
  /** Grows whenever a record is read or accepted. */
  progress = 0;
  /** The trimmer replaces this. Without one, no game has more than one root. */
  chooseStretches = (all: Branch[]): Branch[] => all;
  /** Records whose signatures have just been found true by some quicker means. */
  readonly signedTexts = new Set<string>();
  /** The text of every accepted record, by its plain key. */
  private readonly accepted = new Map<string, string>();
  /** For a plain key, the tagged key under which its record was last seen. */
  private readonly movedTo = new Map<string, string>();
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
    this.tree = this.newTree();
    this.skipped = checkpoint && CheckpointedRecords.before(checkpoint, map);
    if (checkpoint && this.skipped) this.tree.add(checkpoint.hash, checkpoint.state, null, null);
    for (const [key, text] of map) {
      if (typeof text === 'string' && this.skipped?.keys.has(key)) this.accepted.set(plainKey(key), text);
      this.onKeyChanged(key);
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
    const plain = plainKey(key);
    const accepted = this.accepted.get(plain);
    if (typeof text === 'string' && text !== accepted) this.unread.push(text);
    if (plain !== key && text === (accepted ?? text) && text) this.movedTo.set(plain, key);
    if (accepted) this.keysToRestore.add(plain);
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
  }

  /**
   * Puts back whatever is missing from the map. Each record gets a new key, because a device that has dropped all
   * trace of the old key would drop a write to it as well. Rival games are left to their own players.
   */
  restore(): void {
    const { map, accepted, tree } = this;
    const { head } = tree;
    const isInMap = (key: string): boolean =>
      [key, this.movedTo.get(key) ?? key].some((place) => map.get(place) === accepted.get(key));
    const isRivals = (key: string): boolean =>
      head !== null &&
      (roundOfKey(key) > head.state.serial + 1 || (tree.get(hashOfKey(key)) ?? head).game !== head.game);
    const missing = [...this.keysToRestore].filter((key) => !isInMap(key) && !isRivals(key));
    this.keysToRestore.clear();
    if (missing.length === 0) return;
    const tag = Math.floor(this.options.random() * 1e9);
    map.doc?.transact(() => missing.forEach((key) => map.set(taggedKey(key, tag), accepted.get(key))));
  }

  /** Whether the record that belongs under a key has been accepted, and not forgotten since. */
  holds(key: string): boolean {
    return this.accepted.has(plainKey(key));
  }

  /** Stops keeping the records whose keys match. The caller takes them out of `tree` and `notes`. */
  forget(isGone: (key: string) => boolean): void {
    for (const keyed of [this.accepted, this.movedTo, this.keysToRestore]) {
      for (const key of keyed.keys()) if (isGone(key)) keyed.delete(key);
    }
    for (const [parent, moves] of this.orphans) {
      if (moves.every(({ key }) => isGone(key))) this.orphans.delete(parent);
    }
    this.skipped = null;
  }

  /** A move whose parent this device lacks. Its signature has not been checked. */
  orphan(hash: string): Move | undefined {
    return [...this.orphans.values()].flat().find((move) => move.hash === hash);
  }

  /** Makes an orphan a root of the tree, with a state that the caller has reason to trust. False if it is forged. */
  plant(move: Move, state: TableState): boolean {
    if (!this.acceptIfSigned(move)) return false;
    this.addNode(move, state, null);
    return true;
  }

  /** Adds a record that this device has just signed, to the log and to the map. */
  write(entry: Entry): WriteResult {
    const record = readRecord(entry.text);
    if (typeof record === 'string') return record;
    if ('newer' in record) return 'malformed';
    this.vouchedFor.add(record.hash);
    const result = 'at' in record ? this.admitNote(record) : this.admitMove(record);
    if (result === 'accepted') this.map.set(entry.key, entry.text);
    return result;
  }

  /** Whether a move is known, if only as one of those before the checkpoint. */
  knows(hash: string): boolean {
    return this.tree.get(hash) !== undefined || this.skipped?.has(hash) === true;
  }

  /** Parses a text, and puts it in the queue where it belongs. */
  private classify(text: string): void {
    this.progress++;
    const record = readRecord(text);
    if (typeof record === 'string') return this.options.log(`refused a record: ${record}`);
    if ('newer' in record) {
      (this.tree.trusts(record.by) ? this.urgent : this.idle).push(() => {
        if (this.isSigned(record)) this.newer.push(record);
      });
    } else if (this.accepted.has(record.key)) return;
    else if ('at' in record) this.enqueue(record);
    else if (this.skipped?.isForkedBy(record) && this.isSigned(record)) {
      this.readAgain();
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
    else this.addNode(move, state, parent);
    return 'accepted';
  }

  private addNode(move: Move, state: TableState, parent: MoveNode | null): void {
    this.options.onMove(this.tree.add(move.hash, state, move, parent));
    const children = this.orphans.get(move.hash) ?? [];
    this.orphans.delete(move.hash);
    for (const child of children) this.enqueue(child);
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
    if (game && choice && (choice.left.includes(game) || (choice.joined ?? game) !== game)) this.readAgain();
  }

  private acceptIfSigned({ key, text, hash, by }: Move | Note): boolean {
    if (!this.vouchedFor.delete(hash) && !this.isSigned({ by, text })) return false;
    this.accepted.set(key, text);
    this.keysToRestore.add(key);
    this.progress++;
    return true;
  }

  private isSigned({ by, text }: { readonly by: string; readonly text: string }): boolean {
    return this.signedTexts.has(text) || isSignedText(this.options.room, by, text);
  }

  private vouchForLastLine(): void {
    while (this.lastHead) {
      this.vouchedFor.add(this.lastHead);
      this.lastHead = this.parents.get(this.lastHead) ?? null;
    }
    this.parents.clear();
  }

  private newTree(): MoveTree {
    return new MoveTree(this.options.me, this.notes, (all) => this.chooseStretches(all));
  }

  /** Reads every move again, without the checkpoint or any recap. */
  readAgain(): void {
    this.options.log('reading the room again');
    this.lastHead ??= this.tree.head?.hash ?? null;
    this.tree = this.newTree();
    for (const [key, text] of this.accepted) {
      if (!isMoveKey(key) && !this.skipped?.has(hashOfKey(key))) continue;
      this.accepted.delete(key);
      this.unread.push(text);
    }
    for (const key of this.skipped?.keys ?? []) this.onKeyChanged(key);
    this.skipped = null;
  }
}
