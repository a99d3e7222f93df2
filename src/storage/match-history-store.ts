const KEY = 'omi:record';
/** Where text that could not be read is set aside, so that starting afresh destroys nothing. */
const DAMAGED_KEY = 'omi:record:damaged';
const VERSION = 1;

/** `unsaved`: the browser refuses to store it. `newer`: a later version owns it, and it is left alone. */
export type Keeping = 'saved' | 'unsaved' | 'newer';

/** The player's record in local storage, or in this page's memory for as long as that cannot be written. */
export class MatchStore<Stored extends object> {
  private unsaved: Stored | null = null;
  /** Spares a long record from being parsed again after every round. */
  private written: { readonly text: string; readonly record: Stored } | null = null;

  constructor(
    private readonly parse: (stored: unknown) => Stored | null,
    private readonly empty: Stored,
  ) {}

  /** Reads storage afresh each time, since another tab may have written. */
  read(): { readonly record: Stored; readonly keeping: Keeping } {
    const { record, keeping } = this.stored();
    if (!this.unsaved) return { record: record ?? this.empty, keeping };
    return { record: this.unsaved, keeping: keeping === 'newer' ? keeping : 'unsaved' };
  }

  write(record: Stored): void {
    this.unsaved = record;
    const before = this.stored();
    if (before.keeping === 'newer') return;
    try {
      if (before.damaged) localStorage.setItem(DAMAGED_KEY, before.damaged);
      this.written = { text: JSON.stringify({ version: VERSION, ...record }), record };
      localStorage.setItem(KEY, this.written.text);
      this.unsaved = null;
    } catch {
      // Blocked or full. The next write tries again.
    }
  }

  erase(): void {
    this.unsaved = null;
    try {
      for (const key of [KEY, DAMAGED_KEY]) localStorage.removeItem(key);
    } catch {
      // Blocked storage holds nothing to erase.
    }
  }

  private stored(): { record: Stored | null; keeping: Keeping; damaged?: string } {
    let text: string | null = null;
    try {
      text = localStorage.getItem(KEY);
      if (text === null) return { record: null, keeping: 'saved' };
      if (text === this.written?.text) return { record: this.written.record, keeping: 'saved' };
      const stored = JSON.parse(text) as { version: number };
      if (stored.version > VERSION) return { record: null, keeping: 'newer' };
      const record = this.parse(stored);
      if (record) return { record, keeping: 'saved' };
    } catch {
      // Either storage is blocked, and there is no text, or the text is not ours.
    }
    return text === null
      ? { record: null, keeping: 'unsaved' }
      : { record: null, keeping: 'saved', damaged: text };
  }
}
