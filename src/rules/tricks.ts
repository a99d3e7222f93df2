import { type Card, strength, type Suit, suitOf } from './cards.ts';
import { byTeam, type ByTeam, type Seat, teamOf } from './seats.ts';

export interface Play {
  readonly seat: Seat;
  readonly card: Card;
}

export interface Trick {
  readonly plays: readonly Play[];
  readonly winner: Seat;
}

/** Whether `card` takes the trick from `best`, the card that holds it so far. */
export function beats(card: Card, best: Card, trump: Suit | null): boolean {
  return suitOf(card) === suitOf(best) ? strength(card) > strength(best) : suitOf(card) === trump;
}

/** The play that holds a trick, finished or not. The trick must have been led. */
export function winningPlay(trick: readonly Play[], trump: Suit | null): Play {
  return trick.reduce((best, play) => (beats(play.card, best.card, trump) ? play : best));
}

/** The cards of the unfinished trick; none when a seat is about to lead. */
export const openTrick = (plays: readonly Play[]): readonly Play[] => plays.slice(plays.length & ~3);

export function finishedTricks(plays: readonly Play[], trump: Suit | null): Trick[] {
  return Array.from({ length: plays.length >> 2 }, (_, index) => {
    const trick = plays.slice(index * 4, index * 4 + 4);
    return { plays: trick, winner: winningPlay(trick, trump).seat };
  });
}

export function tricksTaken(plays: readonly Play[], trump: Suit | null): ByTeam<number> {
  const tricks = finishedTricks(plays, trump);
  return byTeam((team) => tricks.filter(({ winner }) => teamOf(winner) === team).length);
}

/** The cards of `hand` that may be played after `plays`. */
export function legalCards(hand: readonly Card[], plays: readonly Play[]): readonly Card[] {
  const [lead] = openTrick(plays);
  const following = lead ? hand.filter((card) => suitOf(card) === suitOf(lead.card)) : [];
  return following.length > 0 ? following : hand;
}

/** The part of a `Round` that its tricks depend on. */
export interface RoundInPlay {
  readonly plays: readonly Play[];
  readonly trump: Suit | null;
}

/** The cards of the unfinished trick; none when a seat is about to lead. */
export const trickInPlay = (round: RoundInPlay): readonly Play[] => openTrick(round.plays);

export const completedTricks = (round: RoundInPlay): Trick[] => finishedTricks(round.plays, round.trump);

export const tricksWon = (round: RoundInPlay): ByTeam<number> => tricksTaken(round.plays, round.trump);

/** The cards of `hand` that may be played now. */
export const playableCards = (round: RoundInPlay, hand: readonly Card[]): readonly Card[] =>
  legalCards(hand, round.plays);
