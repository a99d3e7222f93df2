// One round as a pure reducer: whose turn it is, and what each action does.
import { type Card, type Suit, suitOf } from './cards.ts';
import type { Rules } from './rules.ts';
import { partnerOf, type Seat, seatAfter, teamOf } from './seats.ts';
import { legalCards, type Play, tricksTaken, winningPlay } from './tricks.ts';

/** What everyone at the table knows of a round. */
export interface Round {
  readonly caller: Seat;
  readonly trump: Suit | null;
  /** Which of the caller's second four cards sets trump, and that card once it is shown. */
  readonly blind: { readonly index: number; readonly card: Card | null } | null;
  readonly plays: readonly Play[];
  /** Who announced Kapothi, and who was asked and did not. */
  readonly announcer: Seat | null;
  readonly declined: readonly Seat[];
}

export type Action =
  | { readonly type: 'trump'; readonly seat: Seat; readonly suit: Suit }
  | { readonly type: 'blind'; readonly seat: Seat; readonly index: number }
  | { readonly type: 'show'; readonly seat: Seat; readonly card: Card }
  | { readonly type: 'announce'; readonly seat: Seat; readonly yes: boolean }
  | { readonly type: 'card'; readonly seat: Seat; readonly card: Card };

/** Who acts next, and with what. A `trump` turn takes a `blind` action too, where the rules allow it. */
export interface Turn {
  readonly seat: Seat;
  readonly wants: 'trump' | 'show' | 'announce' | 'card';
}

export type ActionRefusal =
  | 'round-over'
  | 'out-of-turn'
  | 'wrong-action'
  | 'rule-off'
  | 'no-such-card'
  | 'already-played'
  | 'not-held'
  | 'must-follow';

export type ActionResult =
  { readonly ok: true; readonly round: Round } | { readonly ok: false; readonly reason: ActionRefusal };

export function newRound(caller: Seat): Round {
  return { caller, trump: null, blind: null, plays: [], announcer: null, declined: [] };
}

/** Null once all eight tricks are played. */
export function nextTurn(rules: Rules, round: Round): Turn | null {
  const { plays, trump } = round;
  const last = plays.at(-1);
  if (trump === null) return { seat: round.caller, wants: round.blind ? 'show' : 'trump' };
  if (!last) return { seat: round.caller, wants: 'card' };
  if (plays.length === 32) return null;
  if (plays.length % 4 !== 0) return { seat: seatAfter(last.seat), wants: 'card' };

  const leader = winningPlay(plays.slice(-4), trump).seat;
  const mayAnnounce = rules.announcedKapothi && plays.length === 24 && round.announcer === null;
  if (mayAnnounce && tricksTaken(plays, trump)[teamOf(leader)] === 6) {
    const asked = [leader, partnerOf(leader)].find((seat) => !round.declined.includes(seat));
    if (asked !== undefined) return { seat: asked, wants: 'announce' };
  }
  return { seat: leader, wants: 'card' };
}

/** What `seat` holds now. `dealt` is its cards in the order dealt; until trump is chosen it has only the first four. */
export function handOf(round: Round, seat: Seat, dealt: readonly Card[]): readonly Card[] {
  if (round.trump === null && !round.blind) return dealt.slice(0, 4);
  return dealt.filter((card) => !round.plays.some((play) => play.seat === seat && play.card === card));
}

/**
 * The reducer. `dealt` is the acting seat's cards in the order dealt. Without it, as when another
 * player's hand is hidden, only what the whole table can see is checked.
 */
export function act(rules: Rules, round: Round, action: Action, dealt?: readonly Card[]): ActionResult {
  const turn = nextTurn(rules, round);
  if (!turn) return refuse('round-over');
  if (action.seat !== turn.seat) return refuse('out-of-turn');
  if ((action.type === 'blind' ? 'trump' : action.type) !== turn.wants) return refuse('wrong-action');
  const accept = (change: Partial<Round>): ActionResult => ({ ok: true, round: { ...round, ...change } });

  switch (action.type) {
    case 'trump':
      return accept({ trump: action.suit });
    case 'blind':
      if (!rules.blindTrump) return refuse('rule-off');
      if (![0, 1, 2, 3].includes(action.index)) return refuse('no-such-card');
      return accept({ blind: { index: action.index, card: null } });
    case 'show': {
      const index = round.blind?.index ?? 0;
      if (dealt && dealt[4 + index] !== action.card) return refuse('not-held');
      return accept({ blind: { index, card: action.card }, trump: suitOf(action.card) });
    }
    case 'announce':
      return accept(action.yes ? { announcer: action.seat } : { declined: [...round.declined, action.seat] });
    case 'card': {
      const { seat, card } = action;
      if (round.plays.some((play) => play.card === card)) return refuse('already-played');
      if (dealt) {
        const hand = handOf(round, seat, dealt);
        if (!hand.includes(card)) return refuse('not-held');
        if (!legalCards(hand, round.plays).includes(card)) return refuse('must-follow');
      }
      return accept({ plays: [...round.plays, { seat, card }] });
    }
  }
}

const refuse = (reason: ActionRefusal): ActionResult => ({ ok: false, reason });
