import { count, highest, holding, size, suitSet, topCards } from '../bitboard/bits.ts';

// Quick proofs that a team takes enough tricks, which save the solver a search. Each returns UNPROVED, or a set
// of cards: in each suit, the lowest card whose rank the proof depends on.

/** The set of all cards, which no proof returns. */
export const UNPROVED = -1;

/** The card that is `place` from the top of a holding, counting from 1. */
export function fromTop(cards: number, suit: number, place: number): number {
  let rest = cards;
  for (let skipped = 1; skipped < place; skipped++) rest ^= 1 << highest(rest);
  return 1 << (suit * 8 + highest(rest));
}

/** Tries to prove that the team of `seat` wins `need` tricks with one hand's best trumps, less the opponents' higher ones. */
export function sureTrumps(hands: Int32Array, seat: number, trump: number, need: number): number {
  const opponents = holding(hands[seat ^ 1]! | hands[seat ^ 3]!, trump);
  for (let side = 0; side <= 2; side += 2) {
    let rest = holding(hands[seat ^ side]!, trump);
    if (size(rest) - size(opponents) >= need) return 0;
    for (let held = 1; rest !== 0; held++) {
      const rank = highest(rest);
      if (held - size(opponents >> rank) >= need) return 1 << (trump * 8 + rank);
      rest ^= 1 << rank;
    }
  }
  return UNPROVED;
}

/** Tries to prove that the leader wins `need` tricks in a row with top cards: trumps first, then other suits. */
export function quickTricks(hands: Int32Array, leader: number, trump: number, need: number): number {
  const hand = hands[leader]!;
  const partner = hands[leader ^ 2]!;
  const opponent = hands[leader ^ 1]!;
  const otherOpponent = hands[leader ^ 3]!;
  const others = partner | opponent | otherOpponent;
  const drawn = Math.min(need, topCards(holding(hand, trump), holding(others, trump)));
  let wanted = need - drawn;
  // A partner left with only trumps would have to ruff, and so take the lead away.
  if (size(holding(partner, trump)) > drawn && count(partner & ~suitSet(trump)) < wanted) return UNPROVED;

  const opponentRuffs = size(holding(opponent, trump)) > drawn;
  const otherOpponentRuffs = size(holding(otherOpponent, trump)) > drawn;
  let ranks = drawn > 0 && holding(others, trump) !== 0 ? fromTop(holding(hand, trump), trump, drawn) : 0;
  for (let suit = 0; suit < 4 && wanted > 0; suit++) {
    if (suit === trump) continue;
    let winners = Math.min(wanted, topCards(holding(hand, suit), holding(others, suit)));
    if (opponentRuffs) winners = Math.min(winners, size(holding(opponent, suit)));
    if (otherOpponentRuffs) winners = Math.min(winners, size(holding(otherOpponent, suit)));
    if (winners > 0 && holding(others, suit) !== 0) ranks |= fromTop(holding(hand, suit), suit, winners);
    wanted -= winners;
  }
  return wanted === 0 ? ranks : UNPROVED;
}
