import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { dropTombstones, updateWithoutDeletions } from '../../src/net/deletions.ts';

const mapOf = (doc) => doc.getMap('table');
const pull = (to, from) => Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)));

function docWith(count) {
  const doc = new Y.Doc();
  for (let key = 0; key < count; key++) mapOf(doc).set(`key ${key}`, `value ${key}`);
  return doc;
}

test('a thousand deleted keys leave a few bytes, and a copy that held them loses them too', () => {
  const doc = docWith(1001);
  const copy = new Y.Doc();
  pull(copy, doc);
  for (let key = 0; key < 1000; key++) mapOf(doc).delete(`key ${key}`);
  expect(Y.encodeStateAsUpdate(doc).length).toBeGreaterThan(10_000);
  expect([dropTombstones(doc), dropTombstones(doc)]).toEqual([true, false]);
  expect(Y.encodeStateAsUpdate(doc).length).toBeLessThan(70);
  pull(copy, doc);
  expect(mapOf(copy).toJSON()).toEqual({ 'key 1000': 'value 1000' });
});

test('a key that has been written again keeps its value', () => {
  const doc = docWith(2);
  mapOf(doc).clear();
  mapOf(doc).set('key 0', 'again');
  dropTombstones(doc);
  const copy = new Y.Doc();
  pull(copy, doc);
  expect(mapOf(copy).toJSON()).toEqual({ 'key 0': 'again' });
});

test('an answer without deletions brings what is new, and takes nothing away', () => {
  const doc = docWith(3);
  const old = new Y.Doc();
  pull(old, doc);
  for (const key of ['missed', 'new']) mapOf(doc).set(key, key);
  for (const key of ['key 0', 'key 2', 'missed']) mapOf(doc).delete(key);
  dropTombstones(doc);
  Y.applyUpdate(old, updateWithoutDeletions(doc, Y.encodeStateVector(old)));
  expect([...mapOf(old).keys()]).toEqual(['key 0', 'key 1', 'key 2', 'new']);
  expect(Y.encodeStateVector(old)).toEqual(Y.encodeStateVector(doc));
});

test('documents that use each key once agree, whenever any of them drops its tombstones', () => {
  const step = fc.tuple(fc.constantFrom('set', 'set', 'delete', 'drop', 'pull'), fc.nat(2), fc.nat(50));
  const agree = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    const docs = [0, 1, 2].map(() => new Y.Doc());
    const expected = new Set();
    steps.forEach(([action, which, choice], index) => {
      const doc = docs[which];
      const key = [...mapOf(doc).keys()][choice % mapOf(doc).size];
      if (action === 'set') expected.add(mapOf(doc).set(`${index}`, `${index}`));
      if (action === 'delete' && key) for (const keyed of [mapOf(doc), expected]) keyed.delete(key);
      if (action === 'drop') dropTombstones(doc);
      if (action === 'pull') pull(doc, docs[choice % 3]);
    });
    for (const to of docs) for (const from of docs) pull(to, from);
    for (const doc of docs) expect(new Set(mapOf(doc).keys())).toEqual(expected);
  });
  fc.assert(agree, { seed: 1, numRuns: 200 });
});
