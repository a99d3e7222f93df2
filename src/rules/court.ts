// A court: one defender, the declarer, plays alone for every trick while their partner sits out.
import type { Card, Suit } from './cards.ts';
import { partnerOf, type Seat } from './seats.ts';

/** A half court is played with the first four cards, and a full court with all eight. */
export const COURT_KINDS = ['half', 'full'] as const;
export type CourtKind = (typeof COURT_KINDS)[number];

export const TRICKS_IN_COURT: Readonly<Record<CourtKind, number>> = { half: 4, full: 8 };

export type CardPair = readonly [Card, Card];

/** Two cards that were moved face down. `cards` is null for anyone who may not know them. */
export interface FaceDown {
  readonly cards: CardPair | null;
}

export interface Court {
  readonly kind: CourtKind;
  /** The declarer. */
  readonly seat: Seat;
  /** The caller's trump, which the court set aside. */
  readonly firstTrump: Suit;
  /** In a full court, once it has happened: the cards that the partner gave, and those that the declarer put away. */
  readonly given?: FaceDown;
  readonly discarded?: FaceDown;
}

/** The face-down cards of a full court that a device has learned. */
export interface CourtSecrets {
  readonly given?: CardPair | null;
  readonly discarded?: CardPair | null;
}

/** The court as `seat` may know it: with the `secrets` that are its to know, and without any that are not. */
export function courtSeenBy(court: Court, seat: Seat, secrets: CourtSecrets): Court {
  const { given, discarded } = court;
  const isDeclarer = seat === court.seat;
  const isDefender = isDeclarer || seat === partnerOf(court.seat);
  return {
    ...court,
    ...(given && { given: { cards: isDefender ? (secrets.given ?? given.cards) : null } }),
    ...(discarded && { discarded: { cards: isDeclarer ? (secrets.discarded ?? discarded.cards) : null } }),
  };
}
