// The Easy, Medium and Hard bots, which follow fixed rules and do not search.
import { type Card, strength, suitOf, SUITS } from '../rules/cards.ts';
import { type Action, nextTurn } from '../rules/round.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { partnerOf } from '../rules/seats.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../rules/tricks.ts';
import { hardCard } from './hard.ts';
import type { Level } from './levels.ts';
import { holdsTheRest } from './shared/card-counting.ts';
import { maxBy } from './shared/max-by.ts';
import type { Random } from './shared/random.ts';

/** Names the longest suit, or the stronger of two that tie. With one card of each suit, a blind trump does better. */
function nameTrump({ rules, seat, hand }: SeatView, random: Random): Action {
  if (rules.blindTrump && new Set(hand.map(suitOf)).size === 4) {
    return { type: 'blind', seat, index: Math.floor(random() * 4) };
  }
  const suit = maxBy(SUITS, (each) =>
    hand.reduce((sum, card) => sum + (suitOf(card) === each ? 32 + strength(card) : 0), 0),
  );
  return { type: 'trump', seat, suit };
}

function mediumCard({ round, hand, seat }: SeatView): Card {
  const { trump } = round;
  const legal = playableCards(round, hand);
  const trumpCost = (card: Card): number => (suitOf(card) === trump ? 8 : 0);
  const trick = trickInPlay(round);
  if (trick.length === 0) return maxBy(legal, (card) => strength(card) - trumpCost(card));
  const best = winningPlay(trick, trump);
  const winners = best.seat === partnerOf(seat) ? [] : legal.filter((card) => beats(card, best.card, trump));
  return maxBy(winners.length > 0 ? winners : legal, (card) => -strength(card) - trumpCost(card));
}

/** The action of a bot that does not search. It must be the seat's turn. */
export function choose(level: Exclude<Level, 'expert'>, view: SeatView, random: Random): Action {
  const { rules, round, seat, hand } = view;
  const actions = legalActions(view);
  if (actions.length === 0) throw new Error(`Seat ${seat} has nothing to do`);
  const wants = nextTurn(rules, round)?.wants;
  if (wants === 'trump') return nameTrump(view, random);
  if (wants === 'announce') {
    // Easy and Medium count no cards: they announce on two trumps, which after six tricks seldom lose.
    const twoTrumps = hand.every((card) => suitOf(card) === round.trump);
    return { type: 'announce', seat, yes: level === 'hard' ? holdsTheRest(view) : twoTrumps };
  }
  if (wants === 'show' || level === 'easy') return actions[Math.floor(random() * actions.length)]!;
  return { type: 'card', seat, card: level === 'hard' ? hardCard(view) : mediumCard(view) };
}
