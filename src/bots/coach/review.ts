// Reviews one seat's cards in a finished round: by what the player could know then, and with all hands open.
import type { Card } from '../../rules/cards.ts';
import { type OpenRound, replay } from '../../rules/replay.ts';
import { isRedealt, nextTurn } from '../../rules/round.ts';
import { type SeatView, seatView } from '../../rules/seat-view.ts';
import { type Seat, teamOf } from '../../rules/seats.ts';
import type { CostlyCard, HindsightCard, Review } from '../advice.ts';
import { maxBy } from '../shared/max-by.ts';
import { seededRandom } from '../shared/random.ts';
import { Evaluator, solver } from '../search/evaluator.ts';
import { cardAt, indexOf, setOf } from '../bitboard/bits.ts';
import { NO_DEADLINE } from '../search/budget.ts';
import { Choices } from '../policy/choices.ts';
import { Position } from '../bitboard/position.ts';
import { netTokens, stakesOf } from '../search/stakes.ts';
import { SampleMeans } from '../search/sample-means.ts';
import { isCostly, LEAST_COST } from './costly.ts';
import { reviewCourt } from './court-review.ts';
import { reasonFor } from './reasons.ts';

const SAMPLES = 60;
const CHECKS = 4;

/**
 * Judges a card from the seat's view alone. One batch of deals finds the likeliest better card, and
 * fresh ones measure it, because the highest of several noisy estimates tends to be too high.
 */
export function judge(view: SeatView, card: Card): CostlyCard | null {
  const play = view.round.plays.length;
  const choices = new Choices(view);
  const stakes = stakesOf(view);
  const random = seededRandom(play);
  const measure = (batches: number): SampleMeans => {
    const means = new SampleMeans(choices.cards.length);
    for (let batch = 0; batch < batches; batch++) {
      const evaluator = new Evaluator(view, choices, random, NO_DEADLINE);
      for (let sample = 0; sample < SAMPLES; sample++) means.add(evaluator.sample(stakes, 0)!);
    }
    return means;
  };

  const chosen = choices.optionOf(indexOf(card));
  const first = measure(1);
  const best = maxBy([...choices.cards.keys()], (option) => first.mean(option));
  if (first.mean(best) - first.mean(chosen) < LEAST_COST / 2) return null;
  const check = measure(CHECKS);
  const cost = check.mean(best) - check.mean(chosen);
  if (!isCostly(cost, check.error(best, chosen))) return null;
  const better = cardAt(choices.cards[best]!);
  return {
    play,
    card,
    better,
    cost,
    reason: reasonFor(view, { type: 'card', seat: view.seat, card: better }),
  };
}

/** The same round and seat always get the same review. */
export function review(open: OpenRound, seat: Seat): Review {
  const { steps, refused } = replay(open);
  const end = steps.at(-1)!;
  if (refused || nextTurn(open.rules, end) || isRedealt(end))
    throw new Error('Only a round that was played out can be reviewed');
  const match = { rules: open.rules, target: Infinity, tokens: [0, 0], carry: 0 } as const;
  const played = open.actions.flatMap((action, index) =>
    action.type === 'card' && action.seat === seat
      ? { view: seatView(match, steps[index]!, seat, open.hands[seat]), card: action.card }
      : [],
  );
  if (end.court) return reviewCourt(open, end, seat, played);
  const turns = played
    .map((turn) => ({ ...turn, options: new Choices(turn.view).cards }))
    .filter(({ options }) => options.length > 1);

  const positions = Position.history(end, open.hands.map(setOf));
  const course = positions.map((position) => solver.tricks(position, seat));
  const announcers = end.announcer === null ? null : teamOf(end.announcer);
  const cards = turns.flatMap(({ view, card, options }): HindsightCard | [] => {
    const play = view.round.plays.length;
    const [before, after] = [course[play]!, course[play + 1]!];
    if (after === before) return [];
    const keeps = (option: number): boolean =>
      solver.reaches(new Position().copy(positions[play]!).play(option), seat, before);
    const net = netTokens(open.rules, teamOf(seat), teamOf(end.caller), play < 24 ? null : announcers);
    const tokens = Math.max(0, net[before]! - net[after]!);
    return { play, card, better: cardAt(options.find(keeps)!), tricks: before - after, tokens };
  });

  return {
    choices: turns.length,
    costly: turns.flatMap(({ view, card }) => judge(view, card) ?? []),
    hindsight: { possible: course[0]!, taken: course[32]!, course, cards },
  };
}
