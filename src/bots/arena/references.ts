// Two bots that are not in the game. They serve as baselines in the arena.
import { type Card, strength, suitOf, SUITS } from '../../rules/cards.ts';
import { type Action, nextTurn } from '../../rules/round.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { beats, playableCards, trickInPlay, winningPlay } from '../../rules/tricks.ts';
import { choose } from '../choose.ts';
import { maxBy } from '../shared/max-by.ts';
import type { Random } from '../shared/random.ts';
import { solvedWorth } from '../search/evaluator.ts';
import { cardAt, members, setOf } from '../bitboard/bits.ts';
import { Deals } from '../beliefs/deals.ts';
import { Position } from '../bitboard/position.ts';
import { stakesOf } from '../search/stakes.ts';

const SAMPLED_DEALS = 20;

/** Both bots name their longest suit, and never go blind, announce or take an offer. They defend a court as Medium does. */
function actionOtherThanCard(view: SeatView, random: Random): Action | null {
  const { rules, round, seat, hand } = view;
  const wants = nextTurn(rules, round)?.wants;
  if (round.offer) return { type: 'pass', seat, kind: round.offer.kind };
  if (round.court) return choose('medium', view, random);
  if (wants === 'card') return null;
  if (wants === 'announce') return { type: 'announce', seat, yes: false };
  if (wants !== 'trump') return choose('medium', view, random);
  return { type: 'trump', seat, suit: maxBy(SUITS, (suit) => hand.filter((c) => suitOf(c) === suit).length) };
}

/** Payas Omi's Hard bot: our Medium, but it leads trumps while it has two and overtakes partner when last. */
export function payasHard(view: SeatView, random: Random): Action {
  const { round, seat, hand } = view;
  const action = actionOtherThanCard(view, random);
  if (action) return action;
  const trick = trickInPlay(round);
  const trumps = hand.filter((card) => suitOf(card) === round.trump);
  const play = (card: Card): Action => ({ type: 'card', seat, card });
  if (trick.length === 0 && trumps.length > 1) return play(maxBy(trumps, strength));
  if (trick.length === 3) {
    const best = winningPlay(trick, round.trump).card;
    const winners = playableCards(round, hand).filter((card) => beats(card, best, round.trump));
    if (winners.length > 0) return play(maxBy(winners, (card) => -strength(card)));
  }
  return choose('medium', view, random);
}

/** Solves twenty unweighted deals exactly and plays the card that wins most tokens, the lowest if they tie. */
export function plainSampler(view: SeatView, random: Random): Action {
  const action = actionOtherThanCard(view, random);
  if (action) return action;
  const world = Position.history(view.round).at(-1)!;
  const deals = new Deals(view, world);
  const stakes = stakesOf(view);
  const price = (card: number): number => (card & 7) + (card >> 3 === world.trump ? 8 : 0);
  const cards = members(world.choices(setOf(view.hand))).sort((a, b) => price(a) - price(b));
  const options = cards.map((card) => ({ card, worth: 0 }));
  for (let deal = 0; deal < SAMPLED_DEALS && options.length > 1; deal++) {
    deals.write(Math.floor(random() * deals.total), world.hands);
    for (const option of options) {
      option.worth += solvedWorth(new Position().copy(world).play(option.card), view.seat, stakes);
    }
  }
  return { type: 'card', seat: view.seat, card: cardAt(maxBy(options, ({ worth }) => worth).card) };
}
