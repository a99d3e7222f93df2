// Reviews one seat's cards in a finished court. A court is all or nothing, so a card either keeps the win or loses it.
import type { Card } from '../../rules/cards.ts';
import type { OpenRound } from '../../rules/replay.ts';
import { handOf, type Round } from '../../rules/round.ts';
import { COURT_TOKENS } from '../../rules/scoring.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { type Seat, SEATS, teamOf } from '../../rules/seats.ts';
import { playableCards, tricksInRound, tricksWon } from '../../rules/tricks.ts';
import type { CostlyCard, HindsightCard, Review } from '../advice.ts';
import { setOf } from '../bitboard/bits.ts';
import { chooseInCourt } from '../court/choose-in-court.ts';
import { advantage, tryCards } from '../court/hidden-hands.ts';
import { courtSolver } from '../court/open-hands.ts';
import { NO_DEADLINE } from '../search/budget.ts';
import { maxBy } from '../shared/max-by.ts';
import { seededRandom } from '../shared/random.ts';
import { isCostly } from './costly.ts';
import { courtCardReason } from './court-reasons.ts';

const DEALS = 3000;
/** The net tokens between making a court and failing. */
const SWING = 2 * COURT_TOKENS;

/** A card that a seat played, with what it knew then. */
export interface CardTurn {
  readonly view: SeatView;
  readonly card: Card;
}

/** The cards that the seat may play, with Hard's first, so that it wins any tie for the best. */
function optionsOf(view: SeatView): Card[] {
  const hard = chooseInCourt('hard', view, seededRandom(0));
  const isHards = (card: Card): number => Number(hard.type === 'card' && card === hard.card);
  return [...playableCards(view.round, view.hand)].sort((a, b) => isHards(b) - isHards(a));
}

/** One batch of deals finds the likeliest better card, and a fresh one measures it. */
function judge({ view, card }: CardTurn): CostlyCard | [] {
  const play = view.round.plays.length;
  const options = optionsOf(view);
  const chosen = options.indexOf(card);
  const random = seededRandom(play);
  const first = tryCards(view, options, random, DEALS, NO_DEADLINE.expired);
  const best = maxBy([...options.keys()], (option) => advantage(first, option, chosen).mean);
  const { mean, error } = advantage(
    tryCards(view, options, random, DEALS, NO_DEADLINE.expired),
    best,
    chosen,
  );
  if (!isCostly(mean * SWING, error * SWING)) return [];
  const better = options[best]!;
  return { play, card, better, cost: mean * SWING, reason: courtCardReason(view, better) };
}

/** `end` is the round when it was over, and `played` is every card that `seat` played in it. */
export function reviewCourt(open: OpenRound, end: Round, seat: Seat, played: readonly CardTurn[]): Review {
  const isDeclaring = teamOf(seat) !== teamOf(end.caller);
  const canBeMade = (round: Round): boolean =>
    courtSolver(round)(SEATS.map((each) => setOf(handOf(round, each, open.hands[each]))));
  const taken = tricksWon(end)[teamOf(seat)];
  const tricksInReach = (round: Round): number => {
    if (isDeclaring) return canBeMade(round) ? tricksInRound(end) : Math.min(taken, tricksInRound(end) - 1);
    return canBeMade(round) ? 0 : 1;
  };
  const after = (cards: number): Round => ({ ...end, plays: end.plays.slice(0, cards) });
  const course = Array.from({ length: end.plays.length + 1 }, (_, cards) => tricksInReach(after(cards)));

  const turns = played.filter(({ view }) => playableCards(view.round, view.hand).length > 1);
  const cards = turns.flatMap(({ view, card }): HindsightCard | [] => {
    const play = view.round.plays.length;
    const tricks = course[play]! - course[play + 1]!;
    if (tricks === 0) return [];
    const keepsTheWin = (option: Card): boolean =>
      tricksInReach({ ...end, plays: [...view.round.plays, { seat, card: option }] }) === course[play];
    return { play, card, better: optionsOf(view).find(keepsTheWin)!, tricks, tokens: SWING };
  });
  return {
    choices: turns.length,
    costly: turns.flatMap(judge),
    hindsight: { possible: course[0]!, taken, course, cards, court: { couldBeMade: canBeMade(after(0)) } },
  };
}
