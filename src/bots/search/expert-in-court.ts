// Where Expert does more than Hard in a court: whether to call, a half court's trump, and what a defender throws away.
import { strength, SUITS, suitOf } from '../../rules/cards.ts';
import type { CourtKind } from '../../rules/court.ts';
import type { Action } from '../../rules/round.ts';
import { COURT_TOKENS } from '../../rules/scoring.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { partnerOf } from '../../rules/seats.ts';
import { playableCards } from '../../rules/tricks.ts';
import { count, holding, setOf, size } from '../bitboard/bits.ts';
import { Position } from '../bitboard/position.ts';
import { playOut, SKILLED } from '../policy/styles.ts';
import type { Deadline } from './budget.ts';
import { policy } from './evaluator.ts';
import { stakesOf, worthAtScore } from './stakes.ts';
import { maxBy } from '../shared/max-by.ts';
import type { Random } from '../shared/random.ts';
import { chanceIfCalled, chooseInCourt } from '../court/choose-in-court.ts';
import { advantage, pickCards, tryCards } from '../court/hidden-hands.ts';
import { bestGift, bestPlan } from '../court/odds.ts';
import { canWinTrick } from '../court/open-hands.ts';

/** A deal costs far less here than a sample of the card search, so the budget's samples go this many times as far. */
const DEALS_PER_SAMPLE = 20;
const MOST_DEALS = 1000;
/** With time for fewer deals than this, Hard's choice is the better guess. */
const FEWEST_DEALS = 40;
/** A hand less likely than this to make a court is passed without a search. */
const HOPELESS = 0.35;
/** Tokens in favour of passing, which leaves the partner their chance to call. */
const PASS_BONUS = 0.1;
/** How often a caller is assumed to name a suit that is not their longest. */
const ODD_TRUMP = 0.03;
/** The chance of winning that another card must gain over Hard's to be played in its place. */
const LEAST_GAIN = 0.002;

/** The styles of the four seats, two bits each. */
const ALL_SKILLED = SKILLED * 0b01010101;

/** A guess at all four hands before play: each seat's first four cards, and its eight. */
interface GuessedDeal {
  readonly firstFour: number[];
  readonly eight: number[];
}

/** The caller's first four cards, drawn so that `trump` is nearly always a longest suit of theirs. */
function guessCallersFour(unseen: number, trump: number, random: Random): number {
  for (;;) {
    const cards = pickCards(unseen, 4, random);
    const lengths = SUITS.map((_, suit) => size(holding(cards, suit)));
    const longest = lengths.filter((length) => length === Math.max(...lengths));
    if (random() < (lengths[trump] === longest[0] ? 1 / longest.length : ODD_TRUMP)) return cards;
  }
}

/** Only a half court reads `firstFour`, which is right when the seat has seen four cards. */
function guessDeal({ round, seat, hand }: SeatView, random: Random): GuessedDeal {
  const known = [0, 0, 0, 0];
  const own = (known[seat] = setOf(hand));
  const named = SUITS.indexOf((round.court?.firstTrump ?? round.trump)!);
  const callers = round.blind?.card ? setOf([round.blind.card]) : guessCallersFour(~own, named, random);
  known[round.caller] = callers;
  let unseen = ~(own | callers);
  const fillTo = (hands: number[], handSize: number): number[] =>
    hands.map((cards) => {
      const added = pickCards(unseen, handSize - count(cards), random);
      unseen &= ~added;
      return cards | added;
    });
  const firstFour = fillTo(known, 4);
  return { firstFour, eight: fillTo(firstFour, 8) };
}

/** Whether each way of playing makes the court. A half court has one for each trump, and a full court only its best plan. */
function makesCourt({ seat, round }: SeatView, kind: CourtKind, deal: GuessedDeal): boolean[] {
  const hands = kind === 'half' ? deal.firstFour : deal.eight;
  const opponents = [hands[round.caller]!, hands[partnerOf(round.caller)]!];
  const plans =
    kind === 'half'
      ? SUITS.map((_, trump) => ({ kept: hands[seat]!, trump }))
      : [bestPlan(hands[seat]! | bestGift(hands[partnerOf(seat)]!))];
  return plans.map(({ kept, trump }) => !opponents.some((cards) => canWinTrick(cards, kept, trump)));
}

interface CourtForecast {
  /** The chance of making the court, and for a half court the suit that gives it. */
  readonly chance: number;
  readonly trump: number;
  /** What the round is worth if it is played in the ordinary way. 0 once the court has been called. */
  readonly ordinaryWorth: number;
}

/** Plays the same guessed deals as a court and as an ordinary round. Null if time ran out too soon. */
function forecast(
  view: SeatView,
  kind: CourtKind,
  random: Random,
  most: number,
  deadline: Deadline,
): CourtForecast | null {
  const { round, seat } = view;
  const stakes = stakesOf(view);
  const made = [0, 0, 0, 0];
  let ordinary = 0;
  let deals = 0;
  for (; deals < most && !deadline.expired(); deals++) {
    const deal = guessDeal(view, random);
    makesCourt(view, kind, deal).forEach((isMade, plan) => (made[plan]! += Number(isMade)));
    if (round.trump === null) continue;
    const opening = Position.opening(round.caller, SUITS.indexOf(round.trump), deal.eight);
    ordinary += stakes[playOut(opening, ALL_SKILLED, policy, random).tricksOf(seat)]!;
  }
  if (deals < FEWEST_DEALS) return null;
  const best = Math.max(...made);
  return { chance: best / deals, trump: made.indexOf(best), ordinaryWorth: ordinary / deals };
}

/** Expert's action when it is offered a court, or has a turn in one. */
export function expertInCourt(view: SeatView, random: Random, samples: number, deadline: Deadline): Action {
  const { round, seat, hand } = view;
  const hard = chooseInCourt('hard', view, random);
  const deals = Math.min(MOST_DEALS, samples * DEALS_PER_SAMPLE);

  if ((hard.type === 'court' || hard.type === 'pass') && hard.kind !== 'redeal') {
    const { kind } = hard;
    const found = chanceIfCalled(view, kind) > HOPELESS && forecast(view, kind, random, deals, deadline);
    if (!found) return hard;
    const worth =
      found.chance * worthAtScore(view, COURT_TOKENS) +
      (1 - found.chance) * worthAtScore(view, -COURT_TOKENS);
    return { type: worth > found.ordinaryWorth + PASS_BONUS ? 'court' : 'pass', seat, kind };
  }
  if (hard.type === 'trump' && round.court?.kind === 'half') {
    const found = forecast(view, 'half', random, deals, deadline);
    return found && found.chance > 0 ? { ...hard, suit: SUITS[found.trump]! } : hard;
  }

  // Hard's card is already the best for a declarer, and for a defender with one suit to choose from.
  const legal = playableCards(round, hand);
  if (hard.type !== 'card' || seat === round.court?.seat || new Set(legal.map(suitOf)).size === 1)
    return hard;
  const trials = tryCards(view, legal, random, deals, deadline.expired);
  const gains = legal.map((_, option) => advantage(trials, option, legal.indexOf(hard.card)));
  const best = maxBy([...legal.keys()], (option) => gains[option]!.mean - strength(legal[option]!) * 1e-9);
  const { mean, error } = gains[best]!;
  return mean > Math.max(LEAST_GAIN, error) ? { ...hard, card: legal[best]! } : hard;
}
