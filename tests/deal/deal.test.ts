import { describe, expect, test } from 'vitest';
import { audit } from '../../src/deal/audit.ts';
import { seal, unseal } from '../../src/deal/box.ts';
import { fromText, toText } from '../../src/deal/bytes.ts';
import { open, share, shuffle } from '../../src/deal/deck.ts';
import { keysAreSound, makeKey, rebuild, release } from '../../src/deal/escrow.ts';
import { isProven, pointOf, prove, seedFor } from '../../src/deal/seed.ts';
import { signerFor } from '../../src/deal/signature.ts';
import { dealFromSeeds, permute } from '../../src/deal/true-deal.ts';
import { PACK } from '../../src/rules/cards.ts';
import { SEATS } from '../../src/rules/seats.ts';

const secrets = [1, 2, 3, 4, 5].map((fill) => new Uint8Array(32).fill(fill));
const people = secrets.map((secret) => signerFor(secret).key);
const NOBODY = [null, null, null, null];

function deal(holders, guests = NOBODY, tamper = (_dealer, deck) => deck) {
  const dealing = { id: 'deal', dealers: people.slice(0, new Set(holders).size), holders, guests };
  const seeds = dealing.dealers.map((_, dealer) => seedFor(secrets[dealer], dealing.id));
  const keys = seeds.map((seed, dealer) => makeKey(dealing, dealer, seed));
  const decks = [];
  seeds.forEach((seed, dealer) => decks.push(tamper(dealer, shuffle(keys, decks.at(-1) ?? null, seed))));
  const deck = decks.at(-1);
  const shares = [0, 1].map((half) => seeds.map((seed, dealer) => share(dealing, deck, half, dealer, seed)));
  const opened = (seat, half, opener) => open(dealing, deck, half, seat, shares[half], opener);
  return { dealing, seeds, keys, decks, shares, opened };
}

const four = deal([0, 1, 2, 3]);

describe('a deal among four', () => {
  test("each seed opens its own seat's true cards and no others", () => {
    const hands = dealFromSeeds(four.seeds);
    expect(hands.flat().sort()).toEqual([...PACK].sort());
    for (const seat of SEATS) {
      for (const dealer of SEATS) {
        const cards = [0, 1].flatMap((half) => four.opened(seat, half, { seed: four.seeds[dealer] }) ?? []);
        expect(cards).toEqual(dealer === seat ? hands[seat] : []);
      }
    }
  });

  test("the first four's shares do not open the second four", () => {
    expect(open(four.dealing, four.decks[3], 1, 0, four.shares[0], { seed: four.seeds[0] })).toBeNull();
  });

  test('the audit passes it', () => {
    expect(audit(four.dealing, four, four.seeds)).toBeNull();
  });
});

test('a guest opens the hand that a dealer holds for them, and a stranger cannot', () => {
  const { dealing, seeds, opened, ...steps } = deal([0, 1, 0, 0], [null, null, people[2], null]);
  const hands = dealFromSeeds(seeds);
  expect(opened(2, 0, { secret: secrets[2] })).toEqual(hands[2].slice(0, 4));
  expect(opened(2, 1, { seed: seeds[0] })).toEqual(hands[2].slice(4));
  expect(opened(2, 0, { secret: secrets[4] })).toBeNull();
  expect(opened(3, 0, { secret: secrets[2] })).toBeNull();
  expect(audit(dealing, steps, seeds)).toBeNull();
});

describe('the audit names the first false step', () => {
  test('two cards swapped in a shuffle, not the honest shuffles after it', () => {
    const swap = (dealer, deck) => {
      const bytes = fromText(deck);
      const swapped = [...bytes.slice(64, 128), ...bytes.slice(0, 64), ...bytes.slice(128)];
      return dealer === 1 ? toText(Uint8Array.from(swapped)) : deck;
    };
    const stacked = deal([0, 1, 2, 3], NOBODY, swap);
    expect(audit(stacked.dealing, stacked, stacked.seeds)).toBe(4 + 1);
  });

  test('a false decryption share', () => {
    const second = four.shares[1].with(2, four.shares[0][2]);
    expect(audit(four.dealing, { ...four, shares: [four.shares[0], second] }, four.seeds)).toBe(12 + 2);
  });

  test('a false escrow share, which its holder also sees at once', () => {
    const boxes = four.keys[3].boxes.with(0, seal('x', people[0], four.seeds[0]));
    const keys = four.keys.with(3, { ...four.keys[3], boxes });
    expect(audit(four.dealing, { keys, decks: [], shares: [[], []] }, four.seeds)).toBe(3);
    expect(keysAreSound(four.dealing, keys, 0, secrets[0])).toBe(false);
    expect(keysAreSound(four.dealing, keys, 1, secrets[1])).toBe(true);
  });
});

describe('escrow', () => {
  const released = ({ keys, seeds }, dealer, holder) => ({
    holder,
    box: release(keys, dealer, holder, secrets[holder], seeds[holder], people[4]),
  });
  const rebuilt = (made, dealer, releases) =>
    rebuild(made.dealing, made.keys[dealer], dealer, secrets[4], releases);

  test.each([[[0, 1]], [[0, 3]], [[3, 1]], [[2]]])('holders %j rebuild seed 2', (holders) => {
    const releases = holders.map((holder) => released(four, 2, holder));
    expect(rebuilt(four, 2, releases)).toBe(four.seeds[2]);
  });

  test('one share is not enough, even twice over or beside a false one', () => {
    const share = released(four, 2, 0);
    const lie = { holder: 1, box: released(four, 3, 1).box };
    expect(rebuilt(four, 2, [share, share, lie])).toBeNull();
    expect(rebuilt(four, 2, [lie, share, released(four, 2, 3)])).toBe(four.seeds[2]);
  });

  test('where two play, the other one is enough', () => {
    const two = deal([0, 1, 0, 0]);
    expect(rebuilt(two, 0, [released(two, 0, 1)])).toBe(two.seeds[0]);
  });

  test("a key copied from another dealer's is refused", () => {
    const keys = four.keys.with(3, { ...four.keys[3], proof: four.keys[2].proof });
    expect(keysAreSound(four.dealing, keys, 0, secrets[0])).toBe(false);
  });
});

test('a proof serves one point and one purpose', () => {
  const [mine, other] = four.seeds;
  expect(isProven(pointOf(mine), 'cover', prove(mine, 'cover'))).toBe(true);
  expect(isProven(pointOf(mine), 'take', prove(mine, 'cover'))).toBe(false);
  expect(isProven(pointOf(other), 'cover', prove(mine, 'cover'))).toBe(false);
  expect(isProven(pointOf(mine), 'cover', '!')).toBe(false);
});

test('a box opens only for its recipient', () => {
  const box = seal('seed', people[0], 'bWVzc2FnZQ');
  expect(unseal(secrets[0], box)).toBe('bWVzc2FnZQ');
  expect(() => unseal(secrets[1], box)).toThrow();
});

test('unreadable steps and seeds give null', () => {
  expect(shuffle(four.keys, 'AAAA', four.seeds[1])).toBeNull();
  expect(share(four.dealing, '_'.repeat(2731), 0, 0, four.seeds[0])).toBeNull();
  expect([[], ['x'], ['A'.repeat(43)], ['_'.repeat(42) + '8']].map(dealFromSeeds)).toEqual(NOBODY);
});

test('every card is as likely at every position', () => {
  const rounds = 3200;
  const counts = new Array(32 * 32).fill(0);
  const indices = PACK.map((_, index) => index);
  for (let round = 0; round < rounds; round++) {
    permute(indices, `seed ${round}`).forEach((card, position) => counts[card * 32 + position]++);
  }
  const chiSquare = counts.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
  // The mean is 992 and the standard deviation 45.
  expect(chiSquare).toBeGreaterThan(830);
  expect(chiSquare).toBeLessThan(1150);
});
