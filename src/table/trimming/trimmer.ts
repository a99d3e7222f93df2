// Keeps a room as small as its last two rounds. A solo game fetches this only once a match has ended.
import type { Duty } from '../actions/duty.ts';
import { ancestry, descendants, type MoveNode } from '../log/move-tree.ts';
import type { RecordLog } from '../log/record-log.ts';
import type { TableSnapshot } from '../players/snapshot.ts';
import type { TableEnv } from '../ports.ts';
import { FORMAT } from '../protocol/formats.ts';
import { hashOfKey, roundOfKey } from '../protocol/records.ts';
import { type FinishedMatch, finishedMatchAt } from './finished-match.ts';
import { digestOf, recapOf, stateFromRecap } from './recap.ts';
import { isSpent } from './spent-notes.ts';
import { oneStretchEach } from './stretches.ts';
import { digestIn, isVouchedFor, Vouching } from './vouching.ts';

/** How long the others get to see the same vouchers. A page that has not seen them puts the records back. */
const DELETE_AFTER_MS = 2000;

export interface TrimListener {
  /** Called for each finished match in which this player had a seat, before it is forgotten, and maybe more than once. */
  onMatchOver(match: FinishedMatch): void;
  /** Keys have been deleted from the map, so what is stored can shrink. */
  onTrimmed(): void;
}

/**
 * Invariants:
 * - A round is forgotten only once a recap of a later `start` on the head's line has been vouched for.
 * - A recap is used only for a `start` whose parent this device lacks. If that parent turns up, the moves are
 *   read again without the recap, so the fork rule decides whenever it can.
 * - Each recap leads to one trim. Whatever is put back by someone who still needs it stays until the next.
 */
export class Trimmer {
  private readonly vouching = new Vouching();
  private lastFloor: MoveNode | null = null;
  private lastReported: string | null = null;
  private readonly doomed: { readonly at: number; readonly keys: readonly string[] }[] = [];
  /** How many records the log had read when recaps were last looked at, for each of the two uses. */
  private readonly seen = { toPlant: -1, toTrim: -1 };

  constructor(
    private readonly env: Pick<TableEnv, 'map' | 'log'>,
    private readonly me: string,
    private readonly log: RecordLog,
    private readonly listener: TrimListener,
  ) {
    log.chooseStretches = (all) => {
      const joined = log.tree.get(log.notes.latest('follow', me)?.body.joined ?? null);
      // A game's first move names the whole game, not one stretch of it.
      return oneStretchEach(all, me, joined?.hash === joined?.state.game ? undefined : joined);
    };
    log.tree.reconsider();
  }

  /** Lets the log go on from a recap where the moves before it are missing. Says whether there is more to read. */
  plant(): boolean {
    const { log } = this;
    const { tree, notes } = log;
    if (this.seen.toPlant === log.progress) return false;
    if (tree.roots.some(({ move }) => move && tree.get(move.parent))) {
      log.readAgain();
      return true;
    }
    for (const note of [...notes.of('recap')].sort((a, b) => a.body.serial - b.body.serial)) {
      const start = tree.get(note.body.start) ? undefined : log.orphan(note.body.start);
      const state = start && stateFromRecap(start, note.body.recap);
      if (start && state && isVouchedFor(note, start, state, notes) && log.plant(start, state)) {
        this.env.log(`went on from a recap of round ${state.serial}`);
        return true;
      }
    }
    this.seen.toPlant = log.progress;
    return false;
  }

  duties(snapshot: TableSnapshot): Iterable<Duty> {
    return this.vouching.duties(snapshot, this.log.tree);
  }

  /** Forgets what a recap has made needless, and deletes it a moment later. Returns when to be called again. */
  trim(snapshot: TableSnapshot): number {
    const { head, now, presence } = snapshot;
    if (head) this.report(head, snapshot);
    // A format-1 page would put everything back.
    const mayTrim = presence.inTouch().every((person) => presence.formatOf(person) >= FORMAT);
    if (mayTrim && this.seen.toTrim !== this.log.progress) {
      this.seen.toTrim = this.log.progress;
      const floor = this.floorOf(snapshot);
      if (floor && floor.hash !== this.lastFloor?.hash)
        this.doomed.push({ at: now, keys: this.forgetBefore(floor, snapshot) });
    }
    const [next] = this.doomed;
    if (next && Math.abs(now - next.at) >= DELETE_AFTER_MS) {
      this.doomed.shift();
      this.delete(next.keys);
    }
    return (this.doomed[0]?.at ?? Infinity) + DELETE_AFTER_MS;
  }

  /** The latest `start` on the head's line for which a true recap has been vouched for. */
  private floorOf({ head, notes }: TableSnapshot): MoveNode | undefined {
    const { lastFloor, log } = this;
    const starts = notes.of('recap').flatMap((note) => {
      const node = log.tree.get(note.body.start);
      if (!node?.move || node.move.body.kind !== 'start') return [];
      if (!isVouchedFor(note, node.move, node.state, notes)) return [];
      return node === lastFloor || digestIn(note) === digestOf(recapOf(node.state)) ? node : [];
    });
    if (starts.length === 0) return undefined;
    for (const node of ancestry(head)) if (starts.includes(node)) return node;
    return undefined;
  }

  /** Returns the keys of the map that are no longer needed. */
  private forgetBefore(floor: MoveNode, snapshot: TableSnapshot): string[] {
    const { tree, notes } = this.log;
    const { serial } = floor.state;
    // Other games go at the first trim. One that is back after that has players who want it.
    const isFirst = this.lastFloor?.game !== floor.game;
    const roots = [floor, ...tree.roots.filter(({ game }) => !isFirst && game !== floor.game)];
    const kept = new Set(descendants(roots).map(({ hash }) => hash));
    const dropped = descendants(tree.roots).filter(({ hash }) => !kept.has(hash));
    // Where a fork gave one match two endings, the true one is reported last.
    for (const node of dropped) if (node.game !== floor.game) this.report(node, snapshot);
    for (const node of [...ancestry(snapshot.head)].reverse()) this.report(node, snapshot);
    const spent = notes.all().filter((note) => isSpent(note, serial, snapshot));
    const gone = new Set([...dropped, ...spent].map(({ hash }) => hash));
    const isGone = (key: string): boolean =>
      gone.has(hashOfKey(key)) ||
      (roundOfKey(key) > 0 && roundOfKey(key) < serial && !kept.has(hashOfKey(key)));

    this.lastFloor = floor;
    tree.keepOnly(roots, kept);
    notes.remove(new Set(spent));
    this.log.forget(isGone);
    return [...this.env.map.keys()].filter(isGone);
  }

  private report(node: MoveNode, snapshot: TableSnapshot): void {
    const match = node.hash === this.lastReported ? null : finishedMatchAt(node, snapshot);
    if (!match) return;
    this.lastReported = node.hash;
    this.listener.onMatchOver(match);
  }

  private delete(keys: readonly string[]): void {
    const { map } = this.env;
    map.doc?.transact(() => {
      for (const key of keys) if (!this.log.holds(key)) map.delete(key);
    });
    this.listener.onTrimmed();
  }
}
