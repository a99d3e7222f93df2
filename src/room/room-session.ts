import * as Y from 'yjs';
import type { Work } from '../deal/jobs.ts';
import type { Network } from '../net/network.ts';
import { StoredDocument } from '../storage/document.ts';
import { readLocal, writeLocal } from '../storage/local.ts';
import { identityAt, keyOf, type PlayerSlot } from '../storage/slots.ts';
import { holdPlace } from '../storage/tab-lock.ts';
import type { Intents } from '../table/api/intents.ts';
import type { Preferences } from '../table/api/settings.ts';
import type { TableView } from '../table/api/view.ts';
import type { Checkpoint } from '../table/log/checkpoint.ts';
import type { Recent } from '../table/ports.ts';
import { Table } from '../table/table.ts';
import { logEvent } from './event-log.ts';
import { clock } from './browser-clock.ts';
import { clearOldRooms, summaryAt } from './stored/room-list.ts';
import { summaryOf } from './stored/room-summary.ts';
import type { Connection, Room, RoomOptions, RoomView } from './types.ts';
import { think } from './workers/bot-client.ts';

const UNSHARED: Connection = {
  shared: false,
  online: true,
  signalling: 'off',
  relay: 'off',
  peers: 0,
  blocked: false,
  configError: null,
};

const work: Work = async (name, ...args) =>
  (await import('./workers/deal-client.ts')).runDealJob(name, ...args);

/** Joins one table to this browser's storage and, once it is shared, to the network. */
export class RoomSession implements Room {
  view!: RoomView;
  private table!: Table;
  private playerName = '';
  private readonly doc = new Y.Doc();
  private readonly stored: StoredDocument;
  private readonly listeners = new Set<() => void>();
  private readonly letGo: () => void;
  private network: Network | null = null;
  private connecting: Promise<Network> | null = null;
  private readonly status = { localSaved: true, displaced: false, closed: false, listed: false };
  private noted = { summary: '', history: '' };

  constructor(
    readonly name: string,
    private readonly place: PlayerSlot,
  ) {
    this.stored = new StoredDocument(keyOf('document', place), this.doc, () => this.publish());
    this.letGo = holdPlace(place, () => {
      this.status.displaced = true;
      this.publish();
      this.close();
    });
    // "Join as another player" in a second tab opens a solo game to it.
    addEventListener('storage', this.onOtherTab);
    addEventListener('online', this.onOnline);
  }

  get intents(): Intents {
    return this.table.intents;
  }

  async start({ create, preferences }: RoomOptions): Promise<void> {
    const { place, stored } = this;
    const isShared = summaryAt(place)?.shared ?? create?.mode !== 'solo';
    if (isShared)
      void Promise.all([import('./connect.ts'), import('./workers/deal-client.ts')]).catch(() => undefined);
    const { secret, isStored } = identityAt(place);
    await stored.open();
    const checkpoint = await stored.kept<Checkpoint>('checkpoint');
    this.playerName = preferences.name;
    await new Promise<void>((resolve) => {
      this.table = new Table(
        {
          room: place.room,
          secret,
          map: this.doc.getMap('table'),
          clock,
          random: () => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32,
          work,
          think,
          log: logEvent,
          checkpoint,
          recent: readLocal<Recent>(keyOf('recent', place)),
          keepCheckpoint: (latest) => stored.keep('checkpoint', latest),
          keepRecent: (recent) => {
            const localSaved = writeLocal(keyOf('recent', place), recent) && isStored;
            if (localSaved === this.status.localSaved) return;
            this.status.localSaved = localSaved;
            this.publish();
          },
        },
        preferences,
        () => {
          this.publish();
          resolve();
        },
      );
    });

    const { table } = this;
    const isNew = table.view?.phase === 'lobby' && table.view.seat === null;
    const connected = isShared ? this.connect() : null;
    // A visitor looks before sitting down, so as not to take a seat that is taken. A player is back at once.
    if (isNew && !create) await (await connected)?.settled;
    else void connected?.catch(() => undefined);
    await table.arrive();
    if (create && isNew) table.intents.configure(create.settings, create.from);
    if (create?.mode === 'solo') table.intents.start();
    this.status.listed = true;
    this.publish();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  prefer(preferences: Preferences): void {
    this.playerName = preferences.name;
    this.table.prefer(preferences);
  }

  async invite(): Promise<string> {
    return (await this.connect()).linkTo(this.name);
  }

  async save({ dark }: { readonly dark: boolean }): Promise<{ fileName: string; text: string }> {
    const { writeRoomSave } = await import('./stored/export-save.ts');
    return writeRoomSave(this.view.table, this.table.signer, { dark, playerName: this.playerName });
  }

  close(): void {
    if (this.status.closed) return;
    this.status.closed = true;
    removeEventListener('storage', this.onOtherTab);
    removeEventListener('online', this.onOnline);
    (this.table as Table | undefined)?.close();
    this.network?.close();
    this.stored.close();
    this.letGo();
  }

  private connect(): Promise<Network> {
    this.connecting ??= import('./connect.ts').then(
      ({ connectTable: share }) => {
        const network = (this.network = share(this.place.room, this.doc, this.table, () => this.publish()));
        if (this.status.closed) network.close();
        this.publish();
        return network;
      },
      (error: unknown) => {
        this.connecting = null;
        throw error;
      },
    );
    this.publish();
    return this.connecting;
  }

  private readonly onOtherTab = ({ key, newValue }: StorageEvent): void => {
    const isOurs = key?.startsWith('omi:tab:') && key.endsWith(`:${this.place.room}`);
    if (isOurs && newValue && key !== keyOf('tab', this.place) && this.status.listed) {
      this.connect().catch(() => undefined);
    }
  };

  /** A shared game that was resumed offline could not fetch its network code. */
  private readonly onOnline = (): void => {
    if (this.status.listed && this.view.connection.shared) this.connect().catch(() => undefined);
  };

  private publish(): void {
    const table = (this.table as Table | undefined)?.view;
    if (!table || this.status.closed) return;
    const shared = this.connecting !== null || summaryAt(this.place)?.shared === true;
    const connection: Connection = this.network
      ? { ...this.network.status, shared }
      : { ...UNSHARED, ...(shared && { shared, online: navigator.onLine, signalling: 'connecting' }) };
    const { localSaved, displaced, listed } = this.status;
    this.view = { table, connection, saving: this.stored.saving && localSaved, displaced };
    if (listed && !displaced) this.note(table, shared);
    for (const listener of this.listeners) listener();
  }

  /** Keeps Home's list and the player's record up to date. */
  private note(table: TableView, shared: boolean): void {
    const summary = summaryOf(this.name, shared, table);
    const noted = {
      summary: JSON.stringify(summary),
      history: `${table.matchId} ${table.history.length} ${table.history.at(-1)?.result.tokens.join()}`,
    };
    if (noted.summary !== this.noted.summary) {
      writeLocal(keyOf('summary', this.place), { ...summary, playedAt: Date.now() });
    }
    if (noted.history !== this.noted.history && table.matchId && table.history.length > 0) {
      import('./stored/match-history.ts')
        .then(({ noteMatch }) => noteMatch(this.name, table))
        .catch(() => undefined);
      if (table.history.length === 1) tidyStorage();
    }
    this.noted = noted;
  }
}

/** Left until a round has been played: Firefox asks the player about persistence, and by then it means something. */
function tidyStorage(): void {
  void clearOldRooms(Date.now());
  // Missing on plain http.
  (navigator.storage as StorageManager | undefined)?.persist().catch(() => undefined);
}
