export const SUITS = ['S', 'H', 'D', 'C'] as const;
/** Low to high. */
export const RANKS = ['7', '8', '9', 'T', 'J', 'Q', 'K', 'A'] as const;

export type Suit = (typeof SUITS)[number];
export type Rank = (typeof RANKS)[number];
export type Card = `${Rank}${Suit}`;

/** Suit by suit, low to high. Deals are replayed from this order, so it never changes. */
export const PACK: readonly Card[] = SUITS.flatMap((suit) => RANKS.map((rank): Card => `${rank}${suit}`));

export const suitOf = (card: Card): Suit => card[1] as Suit;
export const rankOf = (card: Card): Rank => card[0] as Rank;
/** 0 for a seven, 7 for an ace. */
export const strength = (card: Card): number => RANKS.indexOf(rankOf(card));
