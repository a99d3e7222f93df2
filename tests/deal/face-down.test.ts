import { expect, test } from 'vitest';
import { openCards, sealCards } from '../../src/deal/face-down.ts';
import { pointOf, seedFor } from '../../src/deal/seed.ts';
import { signerFor } from '../../src/deal/signature.ts';

const [writer, guest, stranger] = [1, 2, 3].map((byte) => new Uint8Array(32).fill(byte));
const [first, second, third] = [writer, guest, stranger].map((secret) => seedFor(secret, 'deal'));
const envelope = {
  purpose: 'give deal',
  readers: [{ point: pointOf(first) }, { point: pointOf(second) }, { guest: signerFor(guest).key }],
};
const READERS = [{ seed: first }, { seed: second }, { secret: guest }];
const boxes = sealCards(envelope, writer, ['AS', '7C']);
const readings = (sealed, sealedIn = envelope) =>
  READERS.map((opener) => openCards(sealedIn, sealed, opener));

test('each reader opens the cards, and nobody else does', () => {
  expect(readings(boxes)).toEqual(Array(3).fill(['AS', '7C']));
  expect([{ seed: third }, { secret: stranger }].map((opener) => openCards(envelope, boxes, opener))).toEqual(
    [null, null],
  );
});

test('the cards cannot be found by sealing guesses', () => {
  expect(sealCards(envelope, writer, ['AS', '7C'])).toEqual(boxes);
  expect(sealCards(envelope, stranger, ['AS', '7C']).filter((box) => boxes.includes(box))).toEqual([]);
});

test.each([
  ['other cards for one reader', boxes.with(1, sealCards(envelope, writer, ['KS', '7C'])[1])],
  ['a box left out', boxes.slice(0, 2)],
  ['a box that is junk', boxes.with(2, '!')],
  ['the boxes in another order', boxes.toReversed()],
  ['no boxes', []],
])('with %s, no reader opens them', (_, sealed) => {
  expect(readings(sealed)).toEqual([null, null, null]);
});

test('boxes serve for one step only', () => {
  expect(readings(boxes, { ...envelope, purpose: 'discard deal' })).toEqual([null, null, null]);
});
