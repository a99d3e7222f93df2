import { type Card, PACK } from '../rules/cards.ts';
import { bySeat, type Seat } from '../rules/seats.ts';
import { seal, unseal } from './box.ts';
import { orNull } from './bytes.ts';
import { type Dealing, type DealKey, type Half, type Opener, positionsOf, type Shares } from './dealing.ts';
import {
  at,
  BASE,
  type Point,
  publicPoint,
  readPoint,
  readPoints,
  readScalar,
  scalarFrom,
  writePoints,
  ZERO,
} from './group.ts';
import { permute } from './true-deal.ts';

/** An ElGamal ciphertext: `r·G`, and the card's point plus `r` times the joint key. */
export type Cipher = readonly [mask: Point, body: Point];

/** The card at `index` in the pack stands for this multiple of the base point. */
export const cardScalar = (index: number): bigint => BigInt(index + 1);
/** What a dealer adds to the randomness of the card that they leave at `position`. */
export const blinding = (seed: string, position: number): bigint => scalarFrom('blind', seed, position);

let cardPoints: Point[] | undefined;
const packPoints = (): Point[] => (cardPoints ??= PACK.map((_, index) => publicPoint(cardScalar(index))));

export const writeDeck = (deck: readonly Cipher[]): string => writePoints(deck.flat());

function readDeck(text: string): Cipher[] {
  const points = readPoints(text, 64);
  return PACK.map((_, position) => [at(points, position * 2), at(points, position * 2 + 1)]);
}

// A deal's last deck is read four times: for each half's shares, and to open each half.
let lastRead: { readonly text: string; readonly deck: Cipher[] } | undefined;
function ciphersOf(text: string, seat: Seat, half: Half): Cipher[] {
  if (lastRead?.text !== text) lastRead = { text, deck: readDeck(text) };
  const { deck } = lastRead;
  return positionsOf(seat, half).map((position) => at(deck, position));
}

/** Reorders and re-encrypts the deck before, or the open pack for the first dealer. Null if either is unreadable. */
export function shuffle(keys: readonly DealKey[], before: string | null, seed: string): string | null {
  return orNull(() => {
    const joint = keys.reduce((sum, { point }) => sum.add(readPoint(point)), ZERO).precompute(4);
    const deck = before === null ? packPoints().map((card): Cipher => [ZERO, card]) : readDeck(before);
    return writeDeck(
      permute(deck, seed).map(([mask, body], position) => {
        const added = blinding(seed, position);
        return [mask.add(BASE.multiply(added)), body.add(joint.multiply(added))];
      }),
    );
  });
}

/** Lays out a dealer's shares, given the way to work out the four for a seat. */
export function layShares(
  { holders, guests }: Dealing,
  dealer: number,
  seed: string,
  sharesFor: (seat: Seat) => Point[],
): Shares {
  return bySeat((seat) => {
    if (holders[seat] !== dealer) return writePoints(sharesFor(seat));
    const guest = guests[seat];
    return guest === null ? '' : seal(seed, guest, writePoints(sharesFor(seat)));
  });
}

const ownShares = (ciphers: readonly Cipher[], seed: string): Point[] =>
  ciphers.map(([mask]) => mask.multiply(readScalar(seed)));

/** Null if the deck is unreadable. */
export function share(
  dealing: Dealing,
  deck: string,
  half: Half,
  dealer: number,
  seed: string,
): Shares | null {
  return orNull(() =>
    layShares(dealing, dealer, seed, (seat) => ownShares(ciphersOf(deck, seat, half), seed)),
  );
}

/** Four of a seat's cards, from every dealer's shares. Null if they do not open, which proves a false step. */
export function open(
  dealing: Dealing,
  deck: string,
  half: Half,
  seat: Seat,
  shares: readonly Shares[],
  opener: Opener,
): Card[] | null {
  return orNull(() => {
    const ciphers = ciphersOf(deck, seat, half);
    const parts = shares.map((given, dealer) => {
      if (dealer !== dealing.holders[seat]) return readPoints(given[seat], 4);
      if ('seed' in opener) return ownShares(ciphers, opener.seed);
      return readPoints(unseal(opener.secret, given[seat]), 4);
    });
    return ciphers.map(([, body], index) => {
      const point = parts.reduce((rest, part) => rest.subtract(at(part, index)), body);
      const card = packPoints().findIndex((known) => known.equals(point));
      return at(PACK, card);
    });
  });
}
