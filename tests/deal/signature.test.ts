import { ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fromText, orNull, toText } from '../../src/deal/bytes.ts';
import { nativeCheck } from '../../src/deal/native-signature.ts';
import { isSigned, signerFor } from '../../src/deal/signature.ts';

const signer = (fill) => signerFor(new Uint8Array(32).fill(fill));
const plainCheck = (key, text, signature) =>
  orNull(() => ed25519.verify(fromText(signature), Buffer.from(text), fromText(key), { zip215: false })) ===
  true;
const flipped = (text, at) => toText(fromText(text).map((byte, index) => (index === at ? byte ^ 4 : byte)));

test('a signature serves one key and one text, and has one spelling', () => {
  const { key, sign } = signer(1);
  const signature = sign('text');
  expect(isSigned(key, 'text', signature)).toBe(true);
  expect(isSigned(signer(2).key, 'text', signature)).toBe(false);
  expect(isSigned(key, 'test', signature)).toBe(false);
  const respelt = signature.slice(0, -1) + String.fromCharCode(signature.charCodeAt(85) + 1);
  expect(isSigned(key, 'text', respelt)).toBe(false);
});

test('the answer does not depend on how often or how lately a key has been seen', () => {
  const [regular, rival] = [signer(3), signer(4)];
  const turns = Array.from({ length: 20 }, () => [regular, rival]).flat();
  const crowd = Array.from({ length: 20 }, (_, index) => signer(10 + index));
  for (const [turn, { key, sign }] of [...turns, ...crowd, regular, rival].entries()) {
    const text = `text ${turn}`;
    const signature = sign(text);
    const other = key === regular.key ? rival : regular;
    const cases = [
      [key, text, signature],
      [key, `${text}.`, signature],
      [other.key, text, signature],
      [key, text, flipped(signature, turn)],
      [key, text, toText(Uint8Array.of(...fromText(other.key), ...fromText(signature).slice(32)))],
    ];
    const expected = [true, false, false, false, false];
    expect(cases.map((each) => plainCheck(...each))).toEqual(expected);
    expect(cases.map((each) => isSigned(...each))).toEqual(expected);
  }
});

test('a weak key, which would fit every text, is refused', () => {
  const neutral = ed25519.Point.ZERO.toBytes();
  const signature = Uint8Array.of(...neutral, ...new Uint8Array(32));
  expect(ed25519.verify(signature, Buffer.from('text'), neutral, { zip215: true })).toBe(true);
  expect(isSigned(toText(neutral), 'text', toText(signature))).toBe(false);
});

describe("the browser's own check says yes only where the strict one does", () => {
  const { key, sign } = signer(1);
  const signature = sign('text');
  const [point, scalar] = [fromText(signature).slice(0, 32), fromText(signature).slice(32)];
  const { Fp, Fn, ZERO } = ed25519.Point;
  const signatureOf = (...parts) => toText(Uint8Array.from(parts.flatMap((part) => [...part])));
  const withSubtle = (subtle) => {
    vi.stubGlobal('crypto', { subtle });
    onTestFinished(() => vi.unstubAllGlobals());
  };

  test('for true and false signatures', async () => {
    const check = nativeCheck();
    const cases = [
      [key, 'text', signature],
      [key, 'test', signature],
      [signer(2).key, 'text', signature],
      [key, 'text', flipped(signature, 3)],
      [key, 'text', flipped(signature, 40)],
      [key, 'text', '?'],
      ['?', 'text', signature],
    ];
    const answers = await Promise.all(cases.map((each) => check(...each)));
    expect(answers).toEqual([true, false, false, false, false, false, false]);
  });

  test.each([
    ['a weak key', toText(ZERO.toBytes()), signature],
    [
      'a scalar past the order',
      key,
      signatureOf(point, numberToBytesLE(bytesToNumberLE(scalar) + Fn.ORDER, 32)),
    ],
    ['a point past the field', key, signatureOf(numberToBytesLE(Fp.ORDER + 3n, 32), scalar)],
    ['a point with a negative zero', key, signatureOf(numberToBytesLE(2n ** 255n + 1n, 32), scalar)],
  ])('for %s, in a browser that would accept anything', async (_what, by, spelling) => {
    withSubtle({ importKey: async () => ({}), verify: async () => true });
    const check = nativeCheck();
    expect([await check(key, 'text', signature), await check(by, 'text', spelling)]).toEqual([true, false]);
  });

  test('on plain http, where there is no such check', async () => {
    withSubtle(undefined);
    expect(await nativeCheck()(key, 'text', signature)).toBe(false);
  });
});
