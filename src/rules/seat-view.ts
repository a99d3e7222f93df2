// What one seat may know of a round, and what it may do.
import { type Card, SUITS } from './cards.ts';
import type { Match } from './match.ts';
import { type Action, handOf, nextTurn, type Round } from './round.ts';
import type { Rules } from './rules.ts';
import type { ByTeam, Seat } from './seats.ts';
import { legalCards } from './tricks.ts';

/** All that one seat may know. Bots and hints are given this and nothing else. */
export interface SeatView {
  readonly rules: Rules;
  readonly target: number;
  readonly tokens: ByTeam<number>;
  readonly carry: number;
  readonly round: Round;
  readonly seat: Seat;
  /** The unplayed cards, in the order dealt. */
  readonly hand: readonly Card[];
}

export function seatView(
  { rules, target, tokens, carry }: Pick<Match, 'rules' | 'target' | 'tokens' | 'carry'>,
  round: Round,
  seat: Seat,
  dealt: readonly Card[],
): SeatView {
  return { rules, target, tokens, carry, round, seat, hand: handOf(round, seat, dealt) };
}

/** Everything the seat may do now; nothing when it is another's turn. */
export function legalActions({ rules, round, seat, hand }: SeatView): Action[] {
  const turn = nextTurn(rules, round);
  if (turn?.seat !== seat) return [];
  switch (turn.wants) {
    case 'trump':
      return [
        ...SUITS.map((suit): Action => ({ type: 'trump', seat, suit })),
        ...(rules.blindTrump ? [0, 1, 2, 3] : []).map((index): Action => ({ type: 'blind', seat, index })),
      ];
    case 'show': {
      const card = hand[4 + (round.blind?.index ?? 0)];
      return card ? [{ type: 'show', seat, card }] : [];
    }
    case 'announce':
      return [false, true].map((yes) => ({ type: 'announce', seat, yes }));
    case 'card':
      return legalCards(hand, round.plays).map((card) => ({ type: 'card', seat, card }));
  }
}
