import { dealHands } from '../../src/bots/arena/duplicate.ts';
import { choose } from '../../src/bots/choose.ts';
import { seededRandom } from '../../src/bots/shared/random.ts';
import type { Card } from '../../src/rules/cards.ts';
import { act, newRound, nextTurn } from '../../src/rules/round.ts';
import { PRESETS } from '../../src/rules/rules.ts';
import { type SeatView, seatView } from '../../src/rules/seat-view.ts';

export const HOUSE = { ...PRESETS.traditional, announcedKapothi: true, blindTrump: true };
export const COURTS = { ...PRESETS.traditional, halfCourt: true, fullCourt: true, redeal: true };
export const cards = (text: string) => text.split(' ').filter(Boolean) as Card[];
const matchOf = (rules) => ({ rules, target: 10, tokens: [0, 0] as const, carry: 0 });

/** The view of whoever acts next, once seat 0 has named spades and `played` has followed in order. */
export function viewAfter(played: string, hand: string, rules = PRESETS.traditional): SeatView {
  let round = { ...newRound(0), trump: 'S' as const };
  for (const card of cards(played)) {
    round = { ...round, plays: [...round.plays, { seat: nextTurn(PRESETS.payas, round).seat, card }] };
  }
  return { ...matchOf(rules), round, seat: nextTurn(rules, round).seat, hand: cards(hand) };
}

export const callerView = (hand: string, rules = PRESETS.traditional): SeatView => ({
  ...matchOf(rules),
  round: newRound(0),
  seat: 0,
  hand: cards(hand),
});

export const bot = (level) => (view, random) => choose(level, view, random);

/** `player`, but it calls every court of this kind and no other. */
export const calling = (kind, player) => (view, random) => {
  const { round, seat } = view;
  if (!round.offer || round.offer.kind === 'redeal') return player(view, random);
  return { type: round.offer.kind === kind ? 'court' : 'pass', seat, kind: round.offer.kind };
};

/** Plays a seeded round through the real rules, keeping the view before each action. */
export function playedRound(seed: number, player = bot('hard'), rules = PRESETS.traditional, dealt?) {
  const random = seededRandom(seed);
  const hands = dealt ?? dealHands(random);
  const caller = dealt ? 0 : seed % 4;
  const views = [];
  const actions = [];
  let round = newRound(caller);
  for (let turn = nextTurn(rules, round); turn; turn = nextTurn(rules, round)) {
    views.push(seatView(matchOf(rules), round, turn.seat, hands[turn.seat]));
    actions.push(player(views.at(-1), random));
    const outcome = act(rules, round, actions.at(-1), hands[turn.seat]);
    if (!outcome.ok) throw new Error(`Seed ${seed}: ${outcome.reason}`);
    round = outcome.round;
  }
  return { rules, caller, hands, actions, views, round };
}

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

/** Seat 0 takes six tricks and leads to the seventh. The unseen cards are two trumps, and hearts and clubs. */
export const SIX_TRICKS = 'AS 7S 8S 9S  AD 7D 8D 9D  KD TD JD QD  AH 7H 8H 9H  AC 7C 8C 9C  KS TS TH TC';
