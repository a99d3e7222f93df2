import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { estimateUpdateSize } from '../../src/server/update-size.ts';
import { updateOf } from './pages.ts';

const key = fc.constantFrom('a', 'b', 'ඕ');
const value = fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.uint8Array(), fc.string({ unit: 'grapheme' }));
const edit = fc.oneof(
  fc.tuple(key, value).map(
    ([k, v]) =>
      (doc: Y.Doc) =>
        doc.getMap('m').set(k, v),
  ),
  key.map((k) => (doc: Y.Doc) => doc.getMap('m').delete(k)),
  key.map((k) => (doc: Y.Doc) => doc.getMap('m').set(k, new Y.Map([['inner', 1n]]))),
  key.map((k) => (doc: Y.Doc) => doc.getMap('m').set(k, new Y.Doc())),
  key.map((k) => (doc: Y.Doc) => doc.getMap('m').set(k, new Y.XmlElement('p'))),
  fc
    .string({ unit: 'binary' })
    .map((text) => (doc: Y.Doc) => doc.getText('t').insert(0, text, { bold: true })),
  key.map((k) => (doc: Y.Doc) => doc.getText('t').insertEmbed(0, { k })),
  fc.array(value).map((values) => (doc: Y.Doc) => doc.getArray('l').push(values)),
);

test('every update that Yjs writes is read to its end, and weighs no less than its bytes', () => {
  const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
    const document = new Y.Doc();
    const updates: Uint8Array[] = [];
    document.on('update', (update) => updates.push(update));
    for (const change of edits) change(document);
    const withGaps = Y.mergeUpdates(updates.filter((_, index) => index % 2 === 0));
    for (const update of [...updates, withGaps, Y.encodeStateAsUpdate(document)]) {
      expect(estimateUpdateSize(update).all).toBeGreaterThanOrEqual(update.length);
      expect(() => estimateUpdateSize(update.subarray(0, -1))).toThrow();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('only what a document lacks is fresh', () => {
  const document = new Y.Doc();
  updateOf({ a: 'x'.repeat(5000), b: '😀' }, document);
  document.getText('t').insert(0, '😀ඕ');
  const held = Y.getState(document.store, document.clientID);
  expect(estimateUpdateSize(Y.encodeStateAsUpdate(document), () => held).fresh).toBe(0);
  expect(estimateUpdateSize(Y.encodeStateAsUpdate(document), () => held - 1).fresh).toBeGreaterThan(0);
  updateOf({ c: 'x'.repeat(1000) }, document);
  const { fresh } = estimateUpdateSize(Y.encodeStateAsUpdate(document), () => held);
  expect([fresh > 1000, fresh < 2000]).toEqual([true, true]);
});
