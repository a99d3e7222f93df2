import { type BySeat, type Seat, SEATS } from '../rules/seats.ts';

/** Who takes part in one deal. */
export interface Dealing {
  readonly id: string;
  /** The signing keys of the people who shuffle, in the order in which they do. */
  readonly dealers: readonly string[];
  /** For each seat, the dealer who can open its cards. */
  readonly holders: BySeat<number>;
  /** The owner of a seat who is away for the deal. They can open its cards too, on returning. */
  readonly guests: BySeat<string | null>;
}

export interface DealKey {
  readonly point: string;
  /** Proof of knowing the seed, without which the last dealer could choose the joint key. */
  readonly proof: string;
  /** Commits to the line on which the escrow shares lie, so that each holder can check theirs. */
  readonly slope: string;
  /** An escrow share sealed to each dealer; empty for oneself. */
  readonly boxes: readonly string[];
}

/**
 * One dealer's decryption shares for four cards of each seat. For a seat that they hold they give
 * nothing, or seal the shares to its guest.
 */
export type Shares = BySeat<string>;

/** What opens a seat's cards: its holder's seed, or its guest's signing secret. */
export type Opener = { readonly seed: string } | { readonly secret: Uint8Array };

/** The first four cards of each hand, or the second four. */
export type Half = 0 | 1;

export const positionsOf = (seat: Seat, half: Half): number[] =>
  SEATS.map((index) => seat * 8 + half * 4 + index);

/** How many of the other dealers it takes to rebuild a seed. */
export const thresholdFor = (dealers: number): number => (dealers > 2 ? 2 : 1);

/** With one person there is nobody to hide cards from: the seed alone deals, and nothing is encrypted. */
export const isAlone = ({ dealers, guests }: Dealing): boolean =>
  dealers.length === 1 && guests.every((guest) => guest === null);
