// When many records come at once, as they do for a newcomer, has the browser check their signatures while the table
// is still sorting them. The table waits for none of this, and itself checks whichever are not done in time.
import type * as Y from 'yjs';
import { nativeCheck } from '../deal/native-signature.ts';
import type { RecordLog } from '../table/log/record-log.ts';
import { envelopeOf, signedParts } from '../table/protocol/records.ts';

/** The table is quicker for a few records. The upper bound keeps a flood of junk from holding up the page. */
const BATCH = { least: 8, most: 300 };
/** By then the table has read the batch. */
const REMEMBER_MS = 10_000;

export function checkAhead(room: string, map: Y.Map<unknown>, log: RecordLog): void {
  map.observe(({ keysChanged }) => {
    const texts = [...(keysChanged as Set<string>)]
      .map((key) => !log.holds(key) && map.get(key))
      .filter((text) => typeof text === 'string')
      .slice(0, BATCH.most);
    if (texts.length < BATCH.least) return;
    const isSigned = nativeCheck();
    for (const text of texts) {
      const by = envelopeOf(text)?.by;
      if (by) void isSigned(by, ...signedParts(room, text)).then((yes) => yes && log.signedTexts.add(text));
    }
    setTimeout(() => log.signedTexts.clear(), REMEMBER_MS);
  });
}
