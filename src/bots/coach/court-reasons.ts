// The reason to show with a suggested card in a court, where a single trick decides the round.
import { type Card, suitOf } from '../../rules/cards.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../../rules/tricks.ts';
import type { Reason } from '../advice.ts';
import { countCards } from '../shared/card-counting.ts';

export function courtCardReason(view: SeatView, card: Card): Reason {
  const { round, hand } = view;
  const { trump } = round;
  if (playableCards(round, hand).length === 1) return 'only-card';
  const trick = trickInPlay(round);
  if (!trick[0]) {
    const { higher, lacks } = countCards(view);
    if (suitOf(card) === trump && !(lacks(1, trump) && lacks(3, trump))) return 'draw-trumps';
    return higher(card) === 0 ? 'cash-winner' : 'court-chance';
  }
  const best = winningPlay(trick, trump);
  if (best.seat !== round.court?.seat) return 'court-broken';
  if (beats(card, best.card, trump)) return 'break-court';
  return suitOf(card) === suitOf(trick[0].card) ? 'cannot-win' : 'keep-guards';
}
