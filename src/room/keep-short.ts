// Joins a table's trimmer to this browser's storage. This file is loaded on demand.
import { dropTombstones } from '../net/deletions.ts';
import type { Table } from '../table/table.ts';
import { Trimmer } from '../table/trimming/trimmer.ts';
import { logEvent } from './event-log.ts';
import type { SlotStorage } from './stored/slot-storage.ts';

/** From now on the room keeps only its last rounds. Calling it again does nothing. */
export function keepShort(name: string, table: Table, storage: SlotStorage): void {
  if (table.trimmer) return;
  const { doc } = storage;
  table.trimWith(
    new Trimmer({ map: doc.getMap('table'), log: logEvent }, table.signer.key, table.log, {
      onMatchOver(match) {
        import('./stored/export-save.ts')
          .then(({ keepFinishedMatch }) => keepFinishedMatch(name, match, table.signer))
          .catch(() => logEvent('storage: finished match not kept'));
      },
      onTrimmed() {
        if (dropTombstones(doc)) storage.rewrite();
      },
    }),
  );
}
