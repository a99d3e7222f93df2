import type { Preferences } from '../table/api/settings.ts';
import type { TableView } from '../table/api/view.ts';
import type { TableEnv } from '../table/ports.ts';
import { Table } from '../table/table.ts';
import { browserClock } from './browser-clock.ts';
import { logEvent } from './event-log.ts';
import type { SlotStorage } from './stored/slot-storage.ts';
import { think } from './workers/think.ts';

/** What a table needs in a browser: what is stored, the clock and the workers. */
export const loadEnv = async (storage: SlotStorage): Promise<TableEnv> => ({
  ...(await storage.load()),
  clock: browserClock,
  random: () => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) / 2 ** 32,
  work: async (name, ...args) => (await import('./workers/deal-client.ts')).runDealJob(name, ...args),
  think,
  log: logEvent,
});

/** Makes a table from what is stored. Resolves once it has its first view. */
export async function startTable(
  name: string,
  storage: SlotStorage,
  preferences: Preferences,
  onView: (view: TableView) => void,
): Promise<{ readonly table: Table; readonly view: TableView }> {
  const env = await loadEnv(storage);
  // A room that has been trimmed cannot be read without the trimmer.
  const isTrimmed = [...env.map.keys()].some((key) => key.includes('/recap/'));
  const trimming = isTrimmed ? await import('./keep-short.ts') : null;
  return new Promise((resolve) => {
    const table: Table = new Table(env, preferences, (view) => {
      onView(view);
      resolve({ table, view });
    });
    trimming?.keepShort(name, table, storage);
  });
}
