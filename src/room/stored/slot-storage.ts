import * as v from 'valibot';
import * as Y from 'yjs';
import { StoredDocument } from '../../storage/document.ts';
import { readLocal, writeLocal } from '../../storage/local.ts';
import { keepSecret, keyOf, newSecret, type PlayerSlot, readSecret } from '../../storage/slots.ts';
import { lockSlot } from '../../storage/tab-lock.ts';
import type { Recent, TableEnv } from '../../table/ports.ts';
import type { StoredPeople } from './people.ts';
import { readSummary } from './room-summary.ts';

/** Not `checkpoint`, where pages of format 1 keep theirs: neither version can use the other's. */
export const CHECKPOINT_KEY = 'checkpoint-2';

/** The table trusts these fields, so a damaged value would keep the room from ever opening. */
const recentShape = v.looseObject({
  head: v.nullable(v.string()),
  checked: v.array(v.string()),
  own: v.array(v.object({ key: v.string(), text: v.string() })),
});

/** The part of a table's surroundings that storage provides. */
type TableStorage = Pick<
  TableEnv,
  'room' | 'secret' | 'map' | 'recent' | 'checkpoint' | 'mayHaveForgotten' | 'keepRecent' | 'keepCheckpoint'
>;

/**
 * One player's storage for one room, while this tab has it open: their secret, the document and `recent`.
 * Any write may fail. The game then goes on from memory, and `saving` is false until the write has been made up for.
 *
 * Storage that has stopped taking writes cannot record that it has. So the next page load is told the opposite:
 * a `complete` mark says that all that the player has signed is stored. The mark is written only when the page
 * is hidden or closed with nothing unsaved. It is removed when the page is opened or shown, and before each write.
 */
export class SlotStorage {
  readonly doc = new Y.Doc();
  /** Another tab has taken the player over. This one writes nothing more. */
  isDisplaced = false;
  /** Called when `saving`, `isLoaded` or `isDisplaced` changes. */
  onChange = (): void => undefined;
  /** Whether the table now holds all that the player has signed, though it may not have when it opened. */
  hasCaughtUp = (): boolean => false;
  private readonly secret: Uint8Array;
  private readonly storedDoc: StoredDocument;
  private readonly unlock: () => void;
  private readonly closing = new AbortController();
  private readonly isNewPlayer: boolean;
  private mayHaveForgotten = true;
  private isSecretStored: boolean;
  private isRecentStored = true;
  private unsavedPeople: StoredPeople | null = null;

  constructor(
    readonly slot: PlayerSlot,
    private readonly log: (event: string) => void,
  ) {
    const stored = readSecret(slot);
    this.isNewPlayer = stored === null;
    this.secret = stored ?? newSecret();
    this.isSecretStored = keepSecret(slot, this.secret);
    if (!this.isSecretStored) log('storage: key not written');
    this.storedDoc = new StoredDocument(keyOf('document', slot), this.doc, {
      onChange: () => this.onChange(),
      onFailure: (cause) => log(`storage: database failed (${cause})`),
    });
    this.unlock = lockSlot(slot, () => {
      log('storage: another tab took over');
      this.isDisplaced = true;
      this.close();
      this.onChange();
    });
    const { signal } = this.closing;
    // A phone may discard a hidden page without any further event.
    const onVisibility = (): void => void (document.hidden ? this.markComplete() : this.unmarkComplete());
    document.addEventListener('visibilitychange', onVisibility, { signal });
    addEventListener('pagehide', () => this.markComplete(), { signal });
  }

  get saving(): boolean {
    return this.storedDoc.saving && this.isSecretStored && this.isRecentStored && !this.unsavedPeople;
  }

  get isLoaded(): boolean {
    return this.storedDoc.isLoaded;
  }

  /** Never rejects: what cannot be read is left out. */
  async load(): Promise<TableStorage> {
    const { storedDoc, slot, secret } = this;
    await storedDoc.open();
    const recent = readLocal<Recent>(keyOf('recent', slot));
    const isRecentSound = v.is(recentShape, recent);
    if (recent && !isRecentSound) this.log('storage: recent records damaged');
    const map = this.doc.getMap('table');
    // A mark that cannot be removed may have outlived an earlier page load too.
    const wasMarked = readLocal(keyOf('complete', slot)) !== null && this.unmarkComplete();
    // The browser can evict the database and leave localStorage as it was.
    const isComplete = wasMarked && isRecentSound && map.size > 0;
    this.mayHaveForgotten = !isComplete && !this.isNewPlayer;
    return {
      mayHaveForgotten: this.mayHaveForgotten,
      room: slot.room,
      secret,
      map,
      recent: isRecentSound ? recent : null,
      checkpoint: await storedDoc.kept(CHECKPOINT_KEY),
      keepRecent: (latest) => this.keepRecent(latest),
      keepCheckpoint: (latest) => storedDoc.keep(CHECKPOINT_KEY, latest),
    };
  }

  /** Call once the document has shrunk. */
  rewrite(): void {
    this.storedDoc.rewrite();
  }

  keepPeople(people: StoredPeople): void {
    if (this.closing.signal.aborted) return;
    const wasSaving = this.saving;
    this.unsavedPeople = writeLocal(keyOf('people', this.slot), people) ? null : people;
    if (this.saving !== wasSaving) this.onChange();
  }

  close(): void {
    if (this.closing.signal.aborted) return;
    this.markComplete();
    this.closing.abort();
    this.storedDoc.close();
    this.unlock();
  }

  /** A write that fails leaves the previous value whole, and the next one that works makes up for it. */
  private keepRecent(recent: Recent): void {
    if (this.closing.signal.aborted) return;
    this.unmarkComplete();
    if (this.unsavedPeople) this.keepPeople(this.unsavedPeople);
    const wasSaving = this.saving;
    this.isSecretStored ||= keepSecret(this.slot, this.secret);
    const isWritten = writeLocal(keyOf('recent', this.slot), recent);
    if (this.isRecentStored && !isWritten) this.log('storage: recent records not written');
    this.isRecentStored = isWritten;
    if (this.saving !== wasSaving) this.onChange();
  }

  private markComplete(): void {
    const knowsAll = !this.mayHaveForgotten || this.hasCaughtUp();
    // No summary means that the room has just been erased, or was never entered.
    const isKept = !this.isDisplaced && readSummary(this.slot) !== null;
    if (knowsAll && isKept && this.saving) writeLocal(keyOf('complete', this.slot), {});
  }

  private unmarkComplete(): boolean {
    return writeLocal(keyOf('complete', this.slot), null);
  }
}
