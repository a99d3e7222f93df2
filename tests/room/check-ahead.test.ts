import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { signerFor } from '../../src/deal/signature.ts';
import { checkAhead } from '../../src/room/check-ahead.ts';
import { entryFor } from '../../src/table/protocol/records.ts';

const [signer, victim] = [1, 2].map((fill) => signerFor(new Uint8Array(32).fill(fill)));
const chat = (text, by = signer, room = 'room') =>
  entryFor(room, by, { round: 0, at: 1, body: { kind: 'chat', text } });

test('of a batch of records, only those signed by their authors for this room are marked as signed', async () => {
  const map = new Y.Doc().getMap('table');
  const log = { holds: () => false, signedTexts: new Set() };
  checkAhead('room', map, log);
  const bad = [
    chat('forged', { key: victim.key, sign: signer.sign }),
    chat('copied', signer, 'another room'),
    { key: '0/chat/junk', text: 'junk' },
    { key: '0/chat/number', text: 7 },
  ];
  const good = Array.from({ length: 40 }, (_, line) => chat(`${line}`));
  map.doc.transact(() => [...bad, ...good].forEach(({ key, text }) => map.set(key, text)));
  await vi.waitFor(() => expect(log.signedTexts).toEqual(new Set(good.map(({ text }) => text))), 10_000);
});
