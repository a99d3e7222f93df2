import { type Card, PACK, strength, type Suit, suitOf, SUITS } from '../rules/cards.ts';
import { type Action, nextTurn } from '../rules/round.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { partnerOf } from '../rules/seats.ts';
import { beats, legalCards, openTrick, winningPlay } from '../rules/tricks.ts';
import type { Level } from './levels.ts';

const most = <T>(items: readonly T[], worth: (item: T) => number): T =>
  items.reduce((best, item) => (worth(item) > worth(best) ? item : best));

function longestSuit(hand: readonly Card[]): Suit {
  return most(SUITS, (suit) =>
    hand.reduce((sum, card) => sum + (suitOf(card) === suit ? 32 + strength(card) : 0), 0),
  );
}

function thumbCard({ round: { plays, trump }, hand, seat }: SeatView, counts: boolean): Card {
  const legal = legalCards(hand, plays);
  const price = (card: Card): number => strength(card) + (suitOf(card) === trump ? 8 : 0);
  const cheapest = (cards: readonly Card[]): Card => most(cards, (card) => -price(card));
  const trick = openTrick(plays);
  if (trick.length === 0) {
    const out = PACK.filter((card) => !hand.includes(card) && !plays.some((play) => play.card === card));
    const winner = legal.find((card) => !out.some((other) => beats(other, card, null)));
    if (counts) return winner ?? cheapest(legal);
    return most(legal, (card) => strength(card) - (suitOf(card) === trump ? 8 : 0));
  }
  const best = winningPlay(trick, trump);
  const winners = legal.filter((card) => beats(card, best.card, trump));
  return cheapest(best.seat === partnerOf(seat) || winners.length === 0 ? legal : winners);
}

/** The action of a bot that does not search. It must be the seat's turn. */
export function choose(level: Exclude<Level, 'expert'>, view: SeatView, random: () => number): Action {
  const { rules, round, seat, hand } = view;
  const wants = nextTurn(rules, round)?.wants;
  const actions = legalActions(view);
  const action = actions[wants === 'card' ? Math.floor(random() * actions.length) : 0];
  if (!action) throw new Error(`Seat ${seat} has nothing to do`);
  if (wants === 'trump') return { type: 'trump', seat, suit: longestSuit(hand) };
  if (wants !== 'card' || level === 'easy') return action;
  return { type: 'card', seat, card: thumbCard(view, level === 'hard') };
}
