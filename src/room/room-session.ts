import type { Network } from '../net/network.ts';
import { type PlayerSlot, slotsNamedBy } from '../storage/slots.ts';
import type { Intents } from '../table/api/intents.ts';
import type { Preferences } from '../table/api/settings.ts';
import type { TableView } from '../table/api/view.ts';
import type { Table } from '../table/table.ts';
import { logEvent } from './event-log.ts';
import { startTable } from './start-table.ts';
import { ProgressWriter } from './stored/progress-writer.ts';
import { readSummary } from './stored/room-summary.ts';
import { SlotStorage } from './stored/slot-storage.ts';
import { type Connection, NO_NETWORK, type Room, type RoomOptions, type RoomView } from './types.ts';
import type { Voice } from './voice/types.ts';

const NETWORK_LOADING: Connection = { ...NO_NETWORK, signalling: 'connecting', reached: false };

/**
 * Joins one table to this browser's storage and, once the room is shared, to the network.
 *
 * - A room that has been shared stays shared. One that has not loads no network code.
 * - Once closed, or displaced by another tab, a session signs, sends and stores nothing.
 */
export class RoomSession implements Room {
  view: RoomView;
  readonly passAndPlay = null;
  private readonly listeners = new Set<() => void>();
  private readonly closing = new AbortController();
  private network: Network | null = null;
  private connecting: Promise<Network> | null = null;
  /** Null until the player has entered: Home must not list a room that is only half set up. */
  private progress: ProgressWriter | null = null;

  static async open(
    name: string,
    slot: PlayerSlot,
    { create, preferences, onProgress }: RoomOptions,
  ): Promise<RoomSession> {
    const isShared = readSummary(slot)?.shared ?? create?.mode !== 'solo';
    // Fetches the code that a shared table needs while storage is being read.
    if (isShared)
      Promise.all([import('./workers/deal-client.ts'), import('./connect.ts')]).catch(() => undefined);
    const storage = new SlotStorage(slot, logEvent);
    let session: RoomSession | undefined;
    try {
      const { table, view } = await startTable(name, storage, preferences, (latest) =>
        session?.publish(latest),
      );
      session = new RoomSession(name, storage, table, isShared, view);
      session.subscribe(() => onProgress?.(session?.view.connection.progress ?? null));
      if (storage.isDisplaced) session.close();
      else await session.enter(create);
      return session;
    } catch (error) {
      (session ?? storage).close();
      throw error;
    }
  }

  private constructor(
    readonly name: string,
    private readonly storage: SlotStorage,
    private readonly table: Table,
    private isShared: boolean,
    firstView: TableView,
  ) {
    // The summary can be out of date if storage was full when the room was shared. The seats are not.
    this.isShared ||= firstView.places.some(({ person }) => person && person.id !== table.signer.key);
    this.view = this.viewOf(firstView);
    storage.hasCaughtUp = () => !this.view.table.catchingUp && !this.view.table.unreached;
    storage.onChange = () => {
      this.publish();
      if (storage.isDisplaced) this.close();
    };
  }

  get intents(): Intents {
    return this.table.intents;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  prefer(preferences: Preferences): void {
    this.table.prefer(preferences);
  }

  async invite(): Promise<string> {
    return (await this.connect()).linkTo(this.name);
  }

  async voice(): Promise<Voice> {
    const { openVoice } = await import('./voice/open-voice.ts');
    const network = await this.connect();
    return openVoice(this, this.storage.slot.room, this.table.signer, network, this.closing.signal);
  }

  async save({ dark }: { readonly dark: boolean }): Promise<{ fileName: string; text: string }> {
    const { writeRoomSave } = await import('./stored/export-save.ts');
    return writeRoomSave(this.view.table, this.table.signer, dark);
  }

  close(): void {
    if (this.isClosed) return;
    this.closing.abort();
    this.table.close();
    this.network?.close();
    this.storage.close();
  }

  private get isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  /** Connects if the room is shared, asks for a seat, and sets up a table that this player is creating. */
  private async enter(create: RoomOptions['create']): Promise<void> {
    const { table } = this;
    const isNewcomer = this.view.table.phase === 'lobby' && this.view.table.seat === null;
    const connected = this.isShared ? this.connect() : null;
    // A visitor waits for the room's records, so as not to ask for a seat that is taken. A player is shown theirs at once.
    if (isNewcomer && !create) await (await connected)?.settled;
    else connected?.catch(() => undefined);
    await table.arrive(create !== undefined);
    if (create && isNewcomer) table.intents.configure(create.settings, create.from);
    if (create?.mode === 'solo') table.intents.start();

    const { signal } = this.closing;
    // "Join as another player" in a second tab opens a solo game to that tab.
    addEventListener('storage', (event) => this.isSecondPlayerArriving(event) && this.tryToConnect(), {
      signal,
    });
    // A shared game that was resumed offline could not fetch its network code.
    addEventListener('online', () => this.isShared && this.tryToConnect(), { signal });
    this.progress = new ProgressWriter(this.name, this.storage.slot, logEvent);
    this.publish();
  }

  private isSecondPlayerArriving({ key, newValue }: StorageEvent): boolean {
    const { room, player } = this.storage.slot;
    if (!key?.startsWith('omi:tab:') || !newValue) return false;
    return slotsNamedBy([key]).some((other) => other.room === room && other.player !== player);
  }

  /** Rejects if the network code cannot be fetched. The next call tries again. */
  private connect(): Promise<Network> {
    this.isShared = true;
    this.connecting ??= import('./connect.ts').then(
      ({ connectTable }) => {
        const network = (this.network = connectTable(this.name, this.storage, this.table, () =>
          this.publish(),
        ));
        if (this.isClosed) network.close();
        this.publish();
        return network;
      },
      (error: unknown) => {
        logEvent('network code not fetched');
        this.connecting = null;
        throw error;
      },
    );
    this.publish();
    return this.connecting;
  }

  private tryToConnect(): void {
    this.connect().catch(() => undefined);
  }

  private viewOf(table: TableView): RoomView {
    const { saving, isDisplaced } = this.storage;
    const status = this.network?.status ?? { ...NETWORK_LOADING, online: navigator.onLine };
    const connection = this.isShared ? { ...status, shared: true } : NO_NETWORK;
    return { table, connection, saving, displaced: isDisplaced, curtain: null };
  }

  private publish(table = this.view.table): void {
    if (this.isClosed) return;
    this.view = this.viewOf(table);
    const { isLoaded, isDisplaced, slot } = this.storage;
    // A document that could not be read looks like an empty lobby. Listed as one, its game would in time be cleared.
    if (!isDisplaced && (isLoaded || !readSummary(slot)))
      this.progress?.update(table, this.isShared ? 'shared' : 'solo');
    for (const listener of this.listeners) listener();
    if (table.phase === 'over' && !this.table.trimmer) {
      import('./keep-short.ts')
        .then(({ keepShort }) => keepShort(this.name, this.table, this.storage))
        .catch(() => undefined);
    }
  }
}
