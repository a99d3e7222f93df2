// Guesses the two hidden hands of a court in play, and tries each of a seat's cards against them.
import { type Card, SUITS, suitOf } from '../../rules/cards.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { partnerOf, type Seat, SEATS } from '../../rules/seats.ts';
import { ledSuitAt, tricksInRound } from '../../rules/tricks.ts';
import { count, members, setOf, suitSet } from '../bitboard/bits.ts';
import type { Random } from '../shared/random.ts';
import { courtChance, ways } from './odds.ts';
import { courtSolver } from './open-hands.ts';

/** The weight left to a hand with which nobody would call, so that no legal play rules every guess out. */
const ODD_CALL = 1e-5;

/** The cards that the seat has not seen: in its hand, on the table, or put away by itself. */
export const unseenCards = ({ hand, round }: SeatView): number =>
  ~setOf([...hand, ...round.plays.map(({ card }) => card), ...(round.court?.discarded?.cards ?? [])]);

interface HiddenHand {
  readonly seat: Seat;
  readonly played: number;
  /** A blind card that was shown and has not been played. */
  readonly known: number;
  /** The seat holds `missing` more cards, all from the set `possible`. */
  readonly missing: number;
  readonly possible: number;
}

function hiddenHands(view: SeatView): [HiddenHand, HiddenHand] {
  const { round } = view;
  const unseen = unseenCards(view);
  const shown = setOf(round.blind?.card ? [round.blind.card] : []) & unseen;
  const others = SEATS.filter((seat) => seat !== view.seat && seat !== partnerOf(round.court!.seat));
  return others.map((seat) => {
    const played = setOf(round.plays.flatMap((play) => (play.seat === seat ? play.card : [])));
    const known = seat === round.caller ? shown : 0;
    const possible = round.plays.reduce((cards, play, index) => {
      const led = ledSuitAt(round, index);
      return play.seat === seat && suitOf(play.card) !== led ? cards & ~suitSet(SUITS.indexOf(led)) : cards;
    }, unseen & ~shown);
    return { seat, played, known, missing: tricksInRound(round) - count(played | known), possible };
  }) as [HiddenHand, HiddenHand];
}

/** Whether the two hidden hands can be filled at all, given the suits that each has failed to follow. */
export function someDealFits(view: SeatView): boolean {
  const [first, second] = hiddenHands(view);
  return (
    [first, second].every(({ possible, missing }) => count(possible) >= missing) &&
    count(first.possible | second.possible) >= first.missing + second.missing
  );
}

/** `wanted` of the cards in a set, picked at random; all of them if there are too few. */
export function pickCards(set: number, wanted: number, random: Random): number {
  const cards = members(set);
  let picked = 0;
  for (let left = wanted; left > 0 && cards.length > 0; left--) {
    picked |= 1 << cards.splice(Math.floor(random() * cards.length), 1)[0]!;
  }
  return picked;
}

/** One guess at the hidden hands. `wins` says, for each card tried, whether the seat's team then wins with best play. */
export interface CourtTrial {
  readonly weight: number;
  readonly wins: readonly boolean[];
}

/** Tries `cards` against up to `deals` guesses. A guess at the declarer's hand counts for more the likelier it is to be called on. */
export function tryCards(
  view: SeatView,
  cards: readonly Card[],
  random: Random,
  deals: number,
  expired: () => boolean,
): CourtTrial[] {
  const { round, seat } = view;
  const declarer = round.court!.seat;
  const trump = SUITS.indexOf(round.trump!);
  const [first, second] = hiddenHands(view);
  const hiddenDeclarer = [first, second].find((hidden) => hidden.seat === declarer);
  const options = cards.map((card) => ({
    rest: setOf(view.hand.filter((other) => other !== card)),
    isMade: courtSolver({ ...round, plays: [...round.plays, { seat, card }] }),
  }));

  const trials: CourtTrial[] = [];
  const hands = [0, 0, 0, 0];
  for (let deal = 0; deal < deals && !expired(); deal++) {
    hands[first.seat] = first.known | pickCards(first.possible, first.missing, random);
    const left = second.possible & ~hands[first.seat]!;
    hands[second.seat] = second.known | pickCards(left, second.missing, random);
    // A first hand that leaves the second more choices stands for more deals.
    let weight = ways(count(left), second.missing);
    if (hiddenDeclarer) {
      const calledOn = hands[declarer]! | hiddenDeclarer.played;
      weight *= courtChance(calledOn, ~calledOn, trump) ** 2 + ODD_CALL;
    }
    const wins = options.map(({ rest, isMade }) => {
      hands[seat] = rest;
      return isMade(hands) === (seat === declarer);
    });
    if (weight > 0) trials.push({ weight, wins });
  }
  return trials;
}

/** How much likelier card number `a` is to win than card number `b`, and the standard error of that. */
export function advantage(
  trials: readonly CourtTrial[],
  a: number,
  b: number,
): { mean: number; error: number } {
  const sum = (term: (trial: CourtTrial) => number): number =>
    trials.reduce((all, trial) => all + term(trial), 0);
  const difference = ({ wins }: CourtTrial): number => Number(wins[a]) - Number(wins[b]);
  const total = sum(({ weight }) => weight) || 1;
  const mean = sum((trial) => trial.weight * difference(trial)) / total;
  return { mean, error: Math.sqrt(sum((trial) => (trial.weight * (difference(trial) - mean)) ** 2)) / total };
}
