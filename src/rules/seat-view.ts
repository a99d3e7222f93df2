// What one seat may know of a round, and what it may do.
import { type Card, SUITS } from './cards.ts';
import { type CardPair, type CourtSecrets, courtSeenBy } from './court.ts';
import type { Match } from './match.ts';
import { type Action, handOf, holdsNoTrump, nextTurn, type Round } from './round.ts';
import type { Rules } from './rules.ts';
import type { ByTeam, Seat } from './seats.ts';
import { playableCards } from './tricks.ts';

/** All that one seat may know. Bots and hints are given this and nothing else. */
export interface SeatView {
  readonly rules: Rules;
  readonly target: number;
  readonly tokens: ByTeam<number>;
  readonly carry: number;
  /** Has the face-down cards of a full court only where this seat may know them. */
  readonly round: Round;
  readonly seat: Seat;
  /** The unplayed cards, in the order dealt, then any that the seat's partner gave it. */
  readonly hand: readonly Card[];
}

/** `secrets` is needed when `round` is the public one of a full court, and `seat` is one of its two defenders. */
export function seatView(
  { rules, target, tokens, carry }: Pick<Match, 'rules' | 'target' | 'tokens' | 'carry'>,
  round: Round,
  seat: Seat,
  dealt: readonly Card[],
  secrets: CourtSecrets = {},
): SeatView {
  const seen = round.court ? { ...round, court: courtSeenBy(round.court, seat, secrets) } : round;
  return { rules, target, tokens, carry, round: seen, seat, hand: handOf(seen, seat, dealt) };
}

/**
 * What a defender may answer to the open offer, whether or not their turn has come; nothing if they have answered.
 * An answer given early is kept until it is due, and dropped if it is then no longer among these.
 */
export function offerAnswers({ round, seat, hand }: SeatView): Action[] {
  if (!round.offer?.waiting.includes(seat)) return [];
  const { kind } = round.offer;
  const pass: Action = { type: 'pass', seat, kind };
  if (kind !== 'redeal') return [{ type: 'court', seat, kind }, pass];
  return holdsNoTrump(round, hand) ? [{ type: 'redeal', seat }, pass] : [pass];
}

/** Every two cards of a hand, each pair in the order of the hand. */
const pairsOf = (hand: readonly Card[]): CardPair[] =>
  hand.flatMap((first, index) => hand.slice(index + 1).map((second): CardPair => [first, second]));

/** Everything the seat may do now; nothing when it is another's turn. */
export function legalActions(view: SeatView): Action[] {
  const { rules, round, seat, hand } = view;
  const turn = nextTurn(rules, round);
  if (turn?.seat !== seat) return [];
  const { wants } = turn;
  switch (wants) {
    case 'trump':
      return [
        ...SUITS.map((suit): Action => ({ type: 'trump', seat, suit })),
        ...(rules.blindTrump && !round.court ? [0, 1, 2, 3] : []).map((index): Action => ({
          type: 'blind',
          seat,
          index,
        })),
      ];
    case 'show': {
      const card = hand[4 + (round.blind?.index ?? 0)];
      return card ? [{ type: 'show', seat, card }] : [];
    }
    case 'offer':
      return offerAnswers(view);
    case 'confirm':
      return [{ type: 'confirm', seat, noTrumps: holdsNoTrump(round, hand) }];
    case 'give':
    case 'discard':
      return pairsOf(hand).map((cards) => ({ type: wants, seat, cards }));
    case 'announce':
      return [false, true].map((yes) => ({ type: 'announce', seat, yes }));
    case 'card':
      return playableCards(round, hand).map((card) => ({ type: 'card', seat, card }));
  }
}
