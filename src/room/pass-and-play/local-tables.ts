// Runs one ordinary table for each person who shares this device. They read and write one document, and hear one
// another's beats through memory, so the protocol cannot tell them from people on separate devices.
import { sha256 } from '@noble/hashes/sha2.js';
import type { Preferences } from '../../table/api/settings.ts';
import type { NetworkPort, Recent, TableEnv } from '../../table/ports.ts';
import type { Entry } from '../../table/protocol/records.ts';
import { companyOver } from '../../table/company.ts';
import { Table } from '../../table/table.ts';

/** More records than all the tables write in the time that the document takes to be stored. */
const OWN_KEPT = 32;

/** A person's number on this device, from 0 to 3. It fixes their key, and stays theirs when they change seats. */
export type PersonNumber = number;

export class LocalTables {
  isClosed = false;
  private readonly tables = new Map<PersonNumber, Table>();
  /** One `recent` serves every table: it holds the latest records of them all. */
  private recent: Recent;
  private readonly alreadyKept: WeakSet<Entry>;

  constructor(
    private readonly env: TableEnv,
    private readonly onView: () => void,
  ) {
    this.recent = env.recent ?? { head: null, checked: [], own: [] };
    this.alreadyKept = new WeakSet(this.recent.own);
  }

  /** In the order in which they were started. */
  get all(): Table[] {
    return [...this.tables.values()];
  }

  get people(): [PersonNumber, Table][] {
    return [...this.tables];
  }

  start(person: PersonNumber, preferences: Preferences): Table {
    const { env } = this;
    const isFirst = (): boolean => this.all[0] === table;
    const table: Table = new Table(
      {
        ...env,
        // Stored games depend on this derivation.
        secret: sha256(Uint8Array.of(...env.secret, person)),
        recent: this.recent,
        // No other device can hold a move that this one has lost.
        mayHaveForgotten: false,
        keepRecent: (recent) => this.keepRecent(recent, isFirst()),
        keepCheckpoint: (checkpoint) => void (isFirst() && env.keepCheckpoint(checkpoint)),
      },
      preferences,
      this.onView,
    );
    this.tables.set(person, table);
    table.connect(companyOver(this.networkFor(table)));
    return table;
  }

  stop(person: PersonNumber): void {
    this.tables.get(person)?.close();
    this.tables.delete(person);
  }

  close(): void {
    this.isClosed = true;
    for (const table of this.all) table.close();
  }

  private networkFor(sender: Table): NetworkPort {
    return {
      relayUp: false,
      reached: true,
      // A table sends in the middle of its own work, and must not be answered until that is done.
      send: (beat) =>
        void this.env.clock.after(0, () => {
          for (const table of this.all) if (table !== sender) table.hear(beat, 'direct');
        }),
      // With one document, no table can have missed an update.
      resync: () => undefined,
    };
  }

  /** The tables reach each move a moment apart, so only the first one says where the game stands. */
  private keepRecent(latest: Recent, isFirst: boolean): void {
    const fresh = latest.own.filter((entry) => !this.alreadyKept.has(entry));
    if (!isFirst && fresh.length === 0) return;
    for (const entry of fresh) this.alreadyKept.add(entry);
    const own = [...this.recent.own, ...fresh].slice(-OWN_KEPT);
    this.recent = { ...(isFirst ? latest : this.recent), own };
    this.env.keepRecent(this.recent);
  }
}
