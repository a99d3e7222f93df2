// Easy and Medium outside a court, which count no cards. These are the only bots that the page loads for its first card.
import { type Card, strength, suitOf, SUITS } from '../rules/cards.ts';
import { type Action, nextTurn } from '../rules/round.ts';
import { legalActions, type SeatView } from '../rules/seat-view.ts';
import { partnerOf } from '../rules/seats.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../rules/tricks.ts';
import { maxBy } from './shared/max-by.ts';
import type { Random } from './shared/random.ts';

/** Names the longest suit, or the stronger of two that tie. With one card of each suit, a blind trump does better. */
function nameTrump({ rules, round, seat, hand }: SeatView, random: Random): Action {
  if (rules.blindTrump && !round.court && new Set(hand.map(suitOf)).size === 4) {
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

/** Whether the seat is offered a court or is in one. */
export const isAboutCourt = ({ round: { court, offer } }: SeatView): boolean =>
  court !== undefined || offer?.kind === 'half' || offer?.kind === 'full';

/** It must be the seat's turn. On a turn that is about a court, the action is legal but may be poor. */
export function chooseBasic(level: 'easy' | 'medium', view: SeatView, random: Random): Action {
  const { rules, round, seat, hand } = view;
  const actions = legalActions(view);
  if (actions.length === 0) throw new Error(`Seat ${seat} has nothing to do`);
  const wants = nextTurn(rules, round)?.wants;
  // A redeal is always worth asking for: if it is granted, the callers held every trump.
  if (round.offer)
    return actions.find(({ type }) => type === 'redeal') ?? { type: 'pass', seat, kind: round.offer.kind };
  if (wants === 'trump') return nameTrump(view, random);
  if (wants === 'announce') {
    // After six tricks, two trumps seldom lose.
    const twoTrumps = hand.every((card) => suitOf(card) === round.trump);
    return { type: 'announce', seat, yes: twoTrumps };
  }
  if (wants !== 'card' || level === 'easy') return actions[Math.floor(random() * actions.length)]!;
  return { type: 'card', seat, card: mediumCard(view) };
}
