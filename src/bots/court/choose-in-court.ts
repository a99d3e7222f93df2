// How Easy, Medium and Hard call a court, play it and defend against it.
import { type Card, strength, suitOf, SUITS } from '../../rules/cards.ts';
import type { CardPair, CourtKind } from '../../rules/court.ts';
import { type Action, nextTurn } from '../../rules/round.ts';
import { COURT_TOKENS } from '../../rules/scoring.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../../rules/tricks.ts';
import { above, cardAt, count, highest, indexOf, lowest, setOf, suitSet } from '../bitboard/bits.ts';
import type { SimpleLevel } from '../levels.ts';
import { maxBy } from '../shared/max-by.ts';
import { type Random, seededRandom } from '../shared/random.ts';
import { pickCards, unseenCards } from './hidden-hands.ts';
import { bestGift, bestPlan, bestTrump, courtChance } from './odds.ts';

/** How many hands of the partner's are imagined, to see what they would give. */
const PARTNER_HANDS = 48;
/** Easy and Medium do not weigh the stakes. They call only on a hand that is this likely to succeed. */
const NEARLY_SURE = 0.85;
/** The caller is long in the suit that they named, so the chance of a court with that trump is raised to this power. */
const SAME_TRUMP_POWER = 2.4;

/** The chance of making a court with the seat's hand. It is the same whenever it is asked. */
export function chanceIfCalled({ round, hand }: SeatView, kind: CourtKind): number {
  const cards = setOf(hand);
  const allowForCaller = (chance: number, trump: number): number =>
    SUITS[trump] === round.trump ? chance ** SAME_TRUMP_POWER : chance;
  if (kind === 'half') {
    const trump = bestTrump(cards, ~cards);
    return allowForCaller(courtChance(cards, ~cards, trump), trump);
  }
  const random = seededRandom(cards);
  let sum = 0;
  for (let tried = 0; tried < PARTNER_HANDS; tried++) {
    const { chance, trump } = bestPlan(cards | bestGift(pickCards(~cards, 8, random)));
    sum += allowForCaller(chance, trump);
  }
  return sum / PARTNER_HANDS;
}

/** Hard calls if the court is worth more than a rough guess at what the hand would win in ordinary play. */
function isWorthCalling(view: SeatView, kind: CourtKind): boolean {
  const { rules, round, hand, carry } = view;
  const trumps = hand.filter((card) => suitOf(card) === round.trump).length;
  const ordinaryShare = Math.min(1, (kind === 'half' ? 0.4 : 0.25) + 0.25 * trumps);
  const courtWorth = (2 * chanceIfCalled(view, kind) - 1) * (COURT_TOKENS + carry);
  return courtWorth > ordinaryShare * (rules.defendersWin + carry);
}

/** Trumps from the top, then sure winners, and doubtful cards last, when the opponents may have thrown their guards. */
function declarerLead(view: SeatView): Card {
  const unseen = unseenCards(view);
  const cards = setOf(view.hand);
  const higher = (card: number): number => count(unseen & above(card));
  return maxBy(view.hand, (card) => {
    if (suitOf(card) === view.round.trump) return 100 + strength(card);
    const weakestOfSuit = lowest(cards & suitSet(indexOf(card) >> 3));
    return -100 * higher(indexOf(card)) - 10 * higher(weakestOfSuit) + strength(card);
  });
}

/** A rough worth of some cards of one suit against a declarer: a high card, with enough low ones to outlast those above it. */
function guardWorth(cards: number, unseen: number): number {
  if (cards === 0) return 0;
  const top = highest(cards);
  const higher = count(unseen & above(top));
  const canBeatSomething = count(unseen & suitSet(top >> 3)) > higher;
  const guardsMissing = Math.max(0, higher + 1 - count(cards));
  return canBeatSomething ? (1 + (top & 7)) * 0.7 ** higher * 0.2 ** guardsMissing : 0;
}

/** Every level takes the trick if it can, since that wins the round. They differ in what they throw away. */
function defenderCard(level: SimpleLevel, view: SeatView, random: Random): Card {
  const { round, hand } = view;
  const legal = playableCards(round, hand);
  const best = winningPlay(trickInPlay(round), round.trump);
  const winners =
    best.seat === round.court?.seat ? legal.filter((card) => beats(card, best.card, round.trump)) : [];
  if (winners.length > 0) return maxBy(winners, (card) => -strength(card));
  if (level === 'easy') return legal[Math.floor(random() * legal.length)]!;
  if (level === 'medium') return maxBy(legal, (card) => -strength(card));
  const unseen = unseenCards(view);
  return maxBy(legal, (card) => {
    const suit = setOf(hand.filter((other) => suitOf(other) === suitOf(card)));
    return guardWorth(suit & ~setOf([card]), unseen) - guardWorth(suit, unseen) - strength(card) * 1e-6;
  });
}

const pairIn = (set: number): CardPair => [cardAt(lowest(set)), cardAt(highest(set))];

/** The seat's action when it is offered a court, or has a turn in one. */
export function chooseInCourt(level: SimpleLevel, view: SeatView, random: Random): Action {
  const { rules, round, seat, hand } = view;
  const cards = setOf(hand);
  if (round.offer && round.offer.kind !== 'redeal') {
    const { kind } = round.offer;
    const calls = level === 'hard' ? isWorthCalling(view, kind) : chanceIfCalled(view, kind) >= NEARLY_SURE;
    return { type: calls ? 'court' : 'pass', seat, kind };
  }
  switch (nextTurn(rules, round)?.wants) {
    case 'give':
      return { type: 'give', seat, cards: pairIn(bestGift(cards)) };
    case 'discard':
      return { type: 'discard', seat, cards: pairIn(cards & ~bestPlan(cards).kept) };
    case 'trump':
      return { type: 'trump', seat, suit: SUITS[bestTrump(cards, unseenCards(view))]! };
    default: {
      const card = seat === round.court?.seat ? declarerLead(view) : defenderCard(level, view, random);
      return { type: 'card', seat, card };
    }
  }
}
