// Finds the reason to show with a suggested action. It describes the action, and is not a trace of the search.
import { type Card, strength, type Suit, suitOf, SUITS } from '../../rules/cards.ts';
import type { Action } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { partnerOf } from '../../rules/seats.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../../rules/tricks.ts';
import type { Reason } from '../advice.ts';
import { holdsTheRest, countCards } from '../shared/card-counting.ts';
import { courtCardReason } from './court-reasons.ts';

function trumpReason(hand: readonly Card[], suit: Suit): Reason {
  const cardsOf = (each: Suit): Card[] => hand.filter((card) => suitOf(card) === each);
  const height = (cards: readonly Card[]): number =>
    cards.reduce((sum, card) => sum + 2 ** strength(card), 0);
  const named = cardsOf(suit);
  const rivals = SUITS.filter((each) => each !== suit)
    .map(cardsOf)
    .filter((cards) => cards.length >= named.length);
  if (rivals.length === 0) return 'longest-suit';
  const strongest = rivals.every((cards) => cards.length === named.length && height(cards) <= height(named));
  return strongest ? 'strongest-suit' : 'keep-side-winners';
}

function leadReason(view: SeatView, card: Card): Reason {
  const { held, out, higher, lacks, ruffs } = countCards(view);
  const trump = view.round.trump!;
  const suit = suitOf(card);
  if (suit === trump && !(lacks(1, trump) && lacks(3, trump))) return 'draw-trumps';
  const opponentRuffs = ruffs(1, suit) || ruffs(3, suit);
  if (higher(card) === 0) return opponentRuffs ? 'force-trump' : 'cash-winner';
  if (ruffs(2, suit)) return 'partner-can-trump';
  if (opponentRuffs && lacks(1, suit) && lacks(3, suit)) return 'force-trump';
  if (suit !== trump && held(suit) === 1 && held(trump) > 0 && out(suit) > 1) return 'make-void';
  const backed = view.hand.some((other) => other !== card && suitOf(other) === suit && higher(other) === 1);
  return higher(card) === 1 && backed ? 'set-up-suit' : 'give-up-lead';
}

function followReason(view: SeatView, card: Card, legal: readonly Card[]): Reason {
  const { higher, ruffs } = countCards(view);
  const { round } = view;
  const { trump } = round;
  const trick = trickInPlay(round);
  const led = suitOf(trick[0]!.card);
  const best = winningPlay(trick, trump);
  const winners = legal.filter((each) => beats(each, best.card, trump));
  const cheapest = winners.every((each) => strength(each) >= strength(card));
  const last = trick.length === 3;

  if (best.seat === partnerOf(view.seat)) {
    if (!winners.includes(card) || (winners.length === legal.length && cheapest)) return 'partner-winning';
    const safer =
      suitOf(card) === suitOf(best.card) ? higher(card) < higher(best.card) : higher(best.card) > 0;
    return !last && (safer || (suitOf(card) !== led && ruffs(1, led))) ? 'protect-partner' : 'take-lead';
  }
  if (!winners.includes(card)) {
    if (winners.length > 0) return 'hold-back';
    return suitOf(card) === led ? 'cannot-win' : 'discard';
  }
  if (suitOf(card) !== led) return suitOf(best.card) === trump ? 'overtrump' : 'trump-in';
  if (last && cheapest) return 'win-cheaply';
  return last || higher(card) === 0 ? 'take-trick' : 'play-high';
}

function cardReason(view: SeatView, card: Card): Reason {
  const { round } = view;
  const { trump } = round;
  const legal = playableCards(round, view.hand);
  if (legal.length === 1) return 'only-card';
  const { higher } = countCards(view);
  const trick = trickInPlay(round);
  const wins = (each: Card): boolean =>
    trick.length > 0 && beats(each, winningPlay(trick, trump).card, trump);
  const alike = (other: Card): boolean =>
    suitOf(other) === suitOf(card) && higher(other) === higher(card) && wins(other) === wins(card);
  if (legal.every(alike)) return 'all-alike';
  return trick.length === 0 ? leadReason(view, card) : followReason(view, card, legal);
}

/** What a legal action does, by facts that the seat can check for itself. */
export function reasonFor(view: SeatView, action: Action): Reason {
  switch (action.type) {
    case 'trump':
      return view.round.court ? 'court-chance' : trumpReason(view.hand, action.suit);
    case 'blind':
      return 'go-blind';
    case 'show':
    case 'confirm':
      return 'only-card';
    case 'court':
      return 'court-likely';
    case 'pass':
      return action.kind === 'redeal' ? 'no-redeal' : 'court-risky';
    case 'redeal':
      return 'ask-redeal';
    case 'give':
      return 'give-winners';
    case 'discard':
      return 'court-chance';
    case 'announce':
      if (!action.yes) return 'kapothi-risky';
      return holdsTheRest(view) ? 'kapothi-certain' : 'kapothi-likely';
    case 'card':
      return (view.round.court ? courtCardReason : cardReason)(view, action.card);
  }
}
