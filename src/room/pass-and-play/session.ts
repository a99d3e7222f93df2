// A pass-and-play room: joins a shared device's tables to this browser's storage. This file is loaded on demand.
import type { PlayerSlot } from '../../storage/slots.ts';
import type { Intents } from '../../table/api/intents.ts';
import type { Preferences } from '../../table/api/settings.ts';
import type { TableEnv } from '../../table/ports.ts';
import { logEvent } from '../event-log.ts';
import { loadEnv } from '../start-table.ts';
import { readPeople } from '../stored/people.ts';
import { ProgressWriter } from '../stored/progress-writer.ts';
import { readSummary } from '../stored/room-summary.ts';
import { SlotStorage } from '../stored/slot-storage.ts';
import { NO_NETWORK, type PassAndPlayIntents, type Room, type RoomOptions, type RoomView } from '../types.ts';
import { warmUp } from '../workers/deal-client.ts';
import { type DeviceView, SharedDevice } from './shared-device.ts';

export async function openPassAndPlay(name: string, slot: PlayerSlot, options: RoomOptions): Promise<Room> {
  const storage = new SlotStorage(slot, logEvent);
  const session = new PassAndPlaySession(name, storage, await loadEnv(storage), options.preferences);
  try {
    await session.enter(options.create);
    return session;
  } catch (error) {
    session.close();
    throw error;
  }
}

class PassAndPlaySession implements Room {
  readonly intents: Intents;
  readonly passAndPlay: PassAndPlayIntents;
  private readonly device: SharedDevice;
  private readonly listeners = new Set<() => void>();
  private readonly closing = new AbortController();
  private latest: RoomView | null = null;
  /** Null until the room is set up, so that Home does not list it before. */
  private progress: ProgressWriter | null = null;

  constructor(
    readonly name: string,
    private readonly storage: SlotStorage,
    env: TableEnv,
    preferences: Preferences,
  ) {
    this.device = new SharedDevice({
      env,
      preferences,
      people: readPeople(storage.slot) ?? { names: [preferences.name, ''] },
      keepPeople: (people) => storage.keepPeople(people),
      onView: (view) => this.publish(view),
    });
    this.intents = this.device.intents;
    this.passAndPlay = this.device.passAndPlay;
  }

  get view(): RoomView {
    if (!this.latest) throw new Error('The room has no people, so it has no view');
    return this.latest;
  }

  async enter(create: RoomOptions['create']): Promise<void> {
    const { device, storage } = this;
    await device.open();
    const { phase, settings } = this.view.table;
    if (phase === 'lobby') {
      warmUp();
      // A lobby that was never set up has the default settings, with a turn timer.
      if (create || settings.timer > 0) this.intents.configure(create?.settings ?? settings, create?.from);
    }
    const { signal } = this.closing;
    document.addEventListener('visibilitychange', () => device.lowerCurtain(), { signal });
    addEventListener('pagehide', () => device.lowerCurtain(), { signal });
    this.progress = new ProgressWriter(this.name, storage.slot, logEvent);
    storage.onChange = () => {
      this.publish(this.view);
      if (storage.isDisplaced) this.close();
    };
    storage.onChange();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  prefer(preferences: Preferences): void {
    this.device.seats.prefer(preferences);
  }

  invite(): Promise<string> {
    return Promise.reject(new Error('A pass-and-play game cannot be opened to the network'));
  }

  async save({ dark }: { readonly dark: boolean }): Promise<{ fileName: string; text: string }> {
    const { writeRoomSave } = await import('../stored/export-save.ts');
    const table = this.device.firstTable;
    if (!table?.view) throw new Error('There is no table to save');
    return writeRoomSave(table.view, table.signer, dark);
  }

  close(): void {
    this.closing.abort();
    this.device.close();
    this.storage.close();
  }

  private publish({ table, curtain }: DeviceView): void {
    if (this.closing.signal.aborted) return;
    const { saving, isDisplaced, isLoaded, slot } = this.storage;
    this.latest = { table, curtain, connection: NO_NETWORK, saving, displaced: isDisplaced };
    const standing = this.device.firstTable?.view;
    // A document that could not be read looks like an empty lobby. Listed as one, its game would in time be cleared.
    if (standing && !isDisplaced && (isLoaded || !readSummary(slot)))
      this.progress?.update(standing, 'pass-and-play');
    for (const listener of this.listeners) listener();
  }
}
