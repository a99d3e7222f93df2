// What Omi does about deletions beyond what Yjs does. Both functions read Yjs's lists of structs, which is why Yjs is
// pinned to an exact version. tests/net/deletions.test.ts fails if an upgrade moves what they rely on.
import { writeVarUint } from 'lib0/encoding';
import * as Y from 'yjs';

/**
 * Yjs keeps a tombstone for every key ever deleted from a map, and sends it to every newcomer. This drops them, and
 * leaves only how many updates each author has made. The document still syncs with any copy of it, with one
 * exception: a write that overwrites a dropped tombstone is dropped too. Returns whether there were any.
 */
export function dropTombstones({ share, store }: Y.Doc): boolean {
  const dropped = new Set<Y.AbstractStruct>();
  for (const { _map: keys } of share.values()) {
    for (const [key, last] of keys) {
      if (!last.deleted) continue;
      keys.delete(key);
      for (let item: Y.Item | null = last; item; item = item.left) dropped.add(item);
    }
  }
  for (const client of new Set([...dropped].map(({ id }) => id.client))) {
    const kept: (Y.Item | Y.GC)[] = [];
    for (const struct of store.clients.get(client) ?? []) {
      const before = kept.at(-1);
      if (struct instanceof Y.Item && !dropped.has(struct)) kept.push(struct);
      else if (before instanceof Y.GC) before.length += struct.length;
      else kept.push(new Y.GC(struct.id, struct.length));
    }
    store.clients.set(client, kept);
  }
  return dropped.size > 0;
}

/**
 * What a format-1 page lacks, given its state vector, with no word of what has been deleted. Such a page writes
 * each deleted record again under its old key, so it would otherwise send its whole room after every answer.
 */
export function updateWithoutDeletions({ store }: Y.Doc, stateVector: Uint8Array): Uint8Array {
  const known = Y.decodeStateVector(stateVector);
  const lacking = [...store.clients].filter(
    ([client]) => Y.getState(store, client) > (known.get(client) ?? 0),
  );
  const encoder = new Y.UpdateEncoderV1();
  const writeNumbers = (...numbers: number[]): void =>
    numbers.forEach((number) => writeVarUint(encoder.restEncoder, number));
  writeNumbers(lacking.length);
  for (const [client, structs] of lacking.sort(([a], [b]) => b - a)) {
    const clock = known.get(client) ?? 0;
    const unsent = structs.slice(Y.findIndexSS(structs, clock));
    writeNumbers(unsent.length, client, clock);
    for (const struct of unsent) struct.write(encoder, Math.max(0, clock - struct.id.clock));
  }
  // The set of deletions, which is empty.
  writeNumbers(0);
  return encoder.toUint8Array();
}
