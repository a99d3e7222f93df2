// Who wins a trick, and how a round's cards fall into tricks. Code outside rules/ must not assume their size.
import { type Card, strength, type Suit, suitOf } from './cards.ts';
import { type Court, TRICKS_IN_COURT } from './court.ts';
import { byTeam, type ByTeam, type Seat, teamOf } from './seats.ts';

export interface Play {
  readonly seat: Seat;
  readonly card: Card;
}

export interface Trick {
  readonly plays: readonly Play[];
  readonly winner: Seat;
}

/** The part of a `Round` that its tricks depend on. */
export interface RoundInPlay {
  readonly plays: readonly Play[];
  readonly trump: Suit | null;
  readonly court?: Court;
}

/** Whether `card` takes the trick from `best`, the card that holds it so far. */
export function beats(card: Card, best: Card, trump: Suit | null): boolean {
  return suitOf(card) === suitOf(best) ? strength(card) > strength(best) : suitOf(card) === trump;
}

/** The play that holds a trick, finished or not. The trick must have been led. */
export function winningPlay(trick: readonly Play[], trump: Suit | null): Play {
  return trick.reduce((best, play) => (beats(play.card, best.card, trump) ? play : best));
}

/** How many cards make a trick: three in a court, where the declarer's partner sits out. */
export const trickSize = (round: RoundInPlay): number => (round.court ? 3 : 4);

/** How many tricks the round has if it runs to its end. A court ends sooner if the declarer loses one. */
export const tricksInRound = (round: RoundInPlay): number =>
  round.court ? TRICKS_IN_COURT[round.court.kind] : 8;

/** The cards of the unfinished trick; none when a seat is about to lead. */
export function trickInPlay(round: RoundInPlay): readonly Play[] {
  const { plays } = round;
  return plays.slice(plays.length - (plays.length % trickSize(round)));
}

/** The suit that was led to the trick of `plays[index]`. */
export const ledSuitAt = (round: RoundInPlay, index: number): Suit =>
  suitOf(round.plays[index - (index % trickSize(round))]!.card);

export function completedTricks(round: RoundInPlay): Trick[] {
  const size = trickSize(round);
  return Array.from({ length: Math.floor(round.plays.length / size) }, (_, index) => {
    const trick = round.plays.slice(index * size, index * size + size);
    return { plays: trick, winner: winningPlay(trick, round.trump).seat };
  });
}

export function tricksWon(round: RoundInPlay): ByTeam<number> {
  const tricks = completedTricks(round);
  return byTeam((team) => tricks.filter(({ winner }) => teamOf(winner) === team).length);
}

/** The cards of `hand` that may be played now. */
export function playableCards(round: RoundInPlay, hand: readonly Card[]): readonly Card[] {
  const [lead] = trickInPlay(round);
  const following = lead ? hand.filter((card) => suitOf(card) === suitOf(lead.card)) : [];
  return following.length > 0 ? following : hand;
}
