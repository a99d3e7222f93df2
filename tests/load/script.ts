// The updates of one table, round after round. Every table of the load test sends these same ones, so that the
// generator spends its time on sockets.
import { randomBytes } from 'node:crypto';
import * as Y from 'yjs';
import { dropTombstones } from '../../src/net/deletions.ts';

const times = (count: number, length: number): number[] => Array(count).fill(length);

/** The lengths of a four-person round's records, in order, as real pages write them. 0 is the trim. */
const RECORDS = [
  [610, ...times(4, 580), ...times(4, 2985)], // The start, keys and shuffles.
  [4500, ...times(3, 290), 0], // The recap of a sixth round, and its vouchers.
  [...times(4, 240), ...times(4, 780), 285, ...times(4, 780)], // Next round, shares and trump.
  [...times(32, 285), ...times(4, 295), 275], // Cards, seeds and the score.
].flat();
export const STEP_MS = 90_000 / RECORDS.length;
const CLIENTS = [0, 1, 2, 3].map((page) => 1_000_000_000 + page);

export interface Step {
  readonly page: number;
  readonly update: Uint8Array;
  readonly isTrim: boolean;
  /** The whole document after this step, its state vector, and its records. */
  readonly whole: Uint8Array;
  readonly vector: Uint8Array;
  readonly records: Record<string, string>;
}

/** Enough steps for a table that begins anywhere in the third round to play for `ms`. */
export function writeScript(ms: number): { steps: Step[]; startOf: (table: number) => number } {
  const doc = new Y.Doc();
  const map = doc.getMap<string>('table');
  let update: Uint8Array;
  doc.on('update', (latest) => (update = latest));
  const steps = Array.from({ length: 3 * RECORDS.length + Math.ceil(ms / STEP_MS) + 2 }, (_, index) => {
    const [round, length, page] = [
      Math.floor(index / RECORDS.length),
      RECORDS[index % RECORDS.length],
      index % 4,
    ];
    const old = [...map.keys()].filter((key) => parseInt(key) < round - 1);
    const isTrim = length === 0 && old.length > 0;
    doc.clientID = CLIENTS[page];
    if (isTrim) doc.transact(() => old.forEach((key) => map.delete(key)));
    else
      map.set(
        `${round}/card/${randomBytes(24).toString('base64url')}`,
        randomBytes(length).toString('hex').slice(length),
      );
    dropTombstones(doc);
    return {
      page,
      update,
      isTrim,
      whole: Y.encodeStateAsUpdate(doc),
      vector: Y.encodeStateVector(doc),
      records: map.toJSON(),
    };
  });
  return { steps, startOf: (table) => 2 * RECORDS.length + (table % RECORDS.length) };
}
