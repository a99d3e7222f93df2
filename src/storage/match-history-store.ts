// Stores the player's past matches, which the page calls "Your record". Their shape is defined in saves/.
import { readText, writeText } from './local.ts';

const KEY = 'omi:record';
/** Text that cannot be read is moved here before it is written over, so that nothing is destroyed. */
const DAMAGED_KEY = 'omi:record:damaged';
const NEWEST_VERSION = 2;

/** `unsaved`: the browser refuses to store the history. `newer`: a later version wrote it, so it is left alone. */
export type HistoryStatus = 'saved' | 'unsaved' | 'newer';

export interface StoredHistory<History> {
  readonly history: History;
  readonly status: HistoryStatus;
}

/** Keeps the history in localStorage, or in this page's memory for as long as it cannot be written there. */
export class MatchHistoryStore<History extends object> {
  private unsaved: History | null = null;
  /** The last text written, so that a long history is not parsed again after every round. */
  private written: { readonly text: string; readonly history: History } | null = null;

  /** `versionOf` gives the oldest version that can hold a history, so that older pages read all that they can. */
  constructor(
    private readonly parse: (stored: unknown) => History | null,
    private readonly empty: History,
    private readonly versionOf: (history: History) => number,
  ) {}

  /** Reads storage afresh each time, since another tab may have written. */
  read(): StoredHistory<History> {
    const { history, status } = this.readStorage();
    if (!this.unsaved) return { history, status };
    return { history: this.unsaved, status: status === 'newer' ? status : 'unsaved' };
  }

  write(history: History): void {
    this.unsaved = history;
    const { status, damagedText } = this.readStorage();
    if (status === 'newer' || (damagedText && !writeText(DAMAGED_KEY, damagedText))) return;
    this.written = { text: JSON.stringify({ version: this.versionOf(history), ...history }), history };
    if (writeText(KEY, this.written.text)) this.unsaved = null;
  }

  erase(): void {
    this.unsaved = null;
    for (const key of [KEY, DAMAGED_KEY]) writeText(key, null);
  }

  private readStorage(): StoredHistory<History> & { readonly damagedText?: string } {
    const text = readText(KEY);
    if (text === undefined) return { history: this.empty, status: 'unsaved' };
    if (text === null) return { history: this.empty, status: 'saved' };
    if (text === this.written?.text) return { history: this.written.history, status: 'saved' };
    try {
      const stored = JSON.parse(text) as { version: number };
      if (stored.version > NEWEST_VERSION) return { history: this.empty, status: 'newer' };
      const history = this.parse(stored);
      if (history) return { history, status: 'saved' };
    } catch {
      // Text that is not a JSON object is damaged, like an object of the wrong shape.
    }
    return { history: this.empty, status: 'saved', damagedText: text };
  }
}
