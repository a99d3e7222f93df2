// One round as a pure reducer: whose turn it is, and what each action does.
import { type Card, type Suit, suitOf } from './cards.ts';
import type { CardPair, Court, CourtKind } from './court.ts';
import type { Rules } from './rules.ts';
import { partnerOf, type Seat, seatAfter, teamOf } from './seats.ts';
import {
  completedTricks,
  type Play,
  playableCards,
  trickInPlay,
  tricksInRound,
  tricksWon,
} from './tricks.ts';

/** What the defenders can be offered, in the order in which it is offered. */
export const OFFER_KINDS = ['half', 'full', 'redeal'] as const;
export type OfferKind = (typeof OFFER_KINDS)[number];

/** A question put to both defenders, whatever cards they hold, so that being asked gives nothing away. */
export interface Offer {
  readonly kind: OfferKind;
  /** The defenders who have yet to answer, in playing order. Never empty. */
  readonly waiting: readonly Seat[];
}

/**
 * What everyone at the table knows of a round. Browsers store it, so a field added after the first release
 * must be optional.
 */
export interface Round {
  readonly caller: Seat;
  /** Null until it is named, and again from the call of a court until its declarer names it afresh. */
  readonly trump: Suit | null;
  /** Which of the caller's second four cards sets trump, and that card once it is shown. */
  readonly blind: { readonly index: number; readonly card: Card | null } | null;
  readonly plays: readonly Play[];
  /** Who announced Kapothi, and who was asked and did not. */
  readonly announcer: Seat | null;
  readonly declined: readonly Seat[];
  readonly offer?: Offer | null;
  readonly court?: Court;
  /** The defender who asked for a redeal. `granted` is null until their partner has answered. */
  readonly redeal?: { readonly seat: Seat; readonly granted: boolean | null };
}

export type Action =
  | { readonly type: 'trump'; readonly seat: Seat; readonly suit: Suit }
  | { readonly type: 'blind'; readonly seat: Seat; readonly index: number }
  | { readonly type: 'show'; readonly seat: Seat; readonly card: Card }
  | { readonly type: 'court'; readonly seat: Seat; readonly kind: CourtKind }
  /** `kind` is that of the offer, so that an answer to one offer can never be taken for an answer to the next. */
  | { readonly type: 'pass'; readonly seat: Seat; readonly kind: OfferKind }
  | { readonly type: 'redeal'; readonly seat: Seat }
  /** The partner of a defender who asked for a redeal says whether they hold no trump either. */
  | { readonly type: 'confirm'; readonly seat: Seat; readonly noTrumps: boolean }
  /** The face-down cards of a full court. They are null in the action that the whole table sees. */
  | { readonly type: 'give' | 'discard'; readonly seat: Seat; readonly cards: CardPair | null }
  | { readonly type: 'announce'; readonly seat: Seat; readonly yes: boolean }
  | { readonly type: 'card'; readonly seat: Seat; readonly card: Card };

/**
 * Who acts next, and with which type of action. A `trump` turn also takes `blind`, and an `offer` takes `court`,
 * `redeal` or `pass`.
 */
export interface Turn {
  readonly seat: Seat;
  readonly wants: 'trump' | 'show' | 'offer' | 'confirm' | 'give' | 'discard' | 'announce' | 'card';
}

export type ActionRefusal =
  | 'round-over'
  | 'out-of-turn'
  | 'wrong-action'
  | 'rule-off'
  | 'no-such-card'
  | 'already-played'
  | 'not-held'
  | 'must-follow'
  /** The seat said that it held no trump when it did, or that it held one when it did not. */
  | 'false-claim';

export type ActionResult =
  { readonly ok: true; readonly round: Round } | { readonly ok: false; readonly reason: ActionRefusal };

export function newRound(caller: Seat): Round {
  return { caller, trump: null, blind: null, plays: [], announcer: null, declined: [] };
}

/** Whether the seat's cards allow only one action on this turn, which its device then takes without asking. */
export const isAutomatic = ({ wants }: Turn): boolean => wants === 'show' || wants === 'confirm';

/** The action as the whole table may see it: without any face-down cards. */
export const publicAction = (action: Action): Action =>
  'cards' in action ? { ...action, cards: null } : action;

/** Whether the round ended in a redeal, so that it has no score. */
export const isRedealt = (round: Round): boolean => round.redeal?.granted === true;

/** Whether the second four cards are to be dealt, or have been. They never are in a half court. */
export function isSecondFourDue({ trump, blind, offer, court }: Round): boolean {
  const stage = court ?? offer;
  return stage ? stage.kind !== 'half' : trump !== null || blind !== null;
}

/** The seat that takes no part in the tricks, if there is one. */
export const sittingOut = ({ court }: Round): Seat | null => (court ? partnerOf(court.seat) : null);

/** Null once the round is over: after its last trick, a trick that a declarer lost, or a redeal. */
export function nextTurn(rules: Rules, round: Round): Turn | null {
  const { caller, offer, court, redeal } = round;
  if (offer) return { seat: offer.waiting[0]!, wants: 'offer' };
  if (court?.kind === 'full' && !court.discarded) {
    return court.given
      ? { seat: court.seat, wants: 'discard' }
      : { seat: partnerOf(court.seat), wants: 'give' };
  }
  if (round.trump === null)
    return { seat: court?.seat ?? caller, wants: round.blind && !court ? 'show' : 'trump' };
  if (redeal && redeal.granted !== false) {
    return redeal.granted ? null : { seat: partnerOf(redeal.seat), wants: 'confirm' };
  }

  const last = trickInPlay(round).at(-1);
  if (last) {
    const next = seatAfter(last.seat);
    return { seat: next === sittingOut(round) ? seatAfter(next) : next, wants: 'card' };
  }
  const tricks = completedTricks(round);
  const leader = tricks.at(-1)?.winner ?? court?.seat ?? caller;
  if (tricks.length === tricksInRound(round) || (court && leader !== court.seat)) return null;

  const mayAnnounce = rules.announcedKapothi && !court && tricks.length === 6 && round.announcer === null;
  if (mayAnnounce && tricksWon(round)[teamOf(leader)] === 6) {
    const asked = [leader, partnerOf(leader)].find((seat) => !round.declined.includes(seat));
    if (asked !== undefined) return { seat: asked, wants: 'announce' };
  }
  return { seat: leader, wants: 'card' };
}

/**
 * What `seat` holds now. `dealt` is its cards in the order dealt. In a full court, the two defenders' hands are
 * right only if `round` has the face-down cards, as it does in their `SeatView` and in a replay.
 */
export function handOf(round: Round, seat: Seat, dealt: readonly Card[]): readonly Card[] {
  const { court, plays } = round;
  const given = court?.given?.cards ?? [];
  const received = seat === court?.seat ? given : [];
  const parted =
    seat === court?.seat ? (court.discarded?.cards ?? []) : seat === sittingOut(round) ? given : [];
  const gone = [...parted, ...plays.filter((play) => play.seat === seat).map((play) => play.card)];
  return [...dealt.slice(0, isSecondFourDue(round) ? 8 : 4), ...received].filter(
    (card) => !gone.includes(card),
  );
}

export const holdsNoTrump = (round: Round, hand: readonly Card[]): boolean =>
  hand.every((card) => suitOf(card) !== round.trump);

const RULE_FOR_OFFER = { half: 'halfCourt', full: 'fullCourt', redeal: 'redeal' } as const;

const offersAfter = (kind: OfferKind): readonly OfferKind[] =>
  OFFER_KINDS.slice(OFFER_KINDS.indexOf(kind) + 1);

/** The change that opens the first of these offers that the rules make. Empty if they make none. */
function firstOffer(rules: Rules, { caller }: Round, kinds: readonly OfferKind[]): Partial<Round> {
  const kind = kinds.find((each) => rules[RULE_FOR_OFFER[each]]);
  return kind ? { offer: { kind, waiting: [seatAfter(caller), seatAfter(caller, 3)] } } : {};
}

const TURN_FOR: Partial<Record<Action['type'], Turn['wants']>> = {
  blind: 'trump',
  court: 'offer',
  pass: 'offer',
  redeal: 'offer',
};

/**
 * The reducer. `dealt` is the acting seat's cards in the order dealt. Without it, as when another
 * player's hand is hidden, only what the whole table can see is checked.
 */
export function act(rules: Rules, round: Round, action: Action, dealt?: readonly Card[]): ActionResult {
  const turn = nextTurn(rules, round);
  if (!turn) return refuse('round-over');
  if (action.seat !== turn.seat) return refuse('out-of-turn');
  if ((TURN_FOR[action.type] ?? action.type) !== turn.wants) return refuse('wrong-action');
  const accept = (change: Partial<Round>): ActionResult => ({ ok: true, round: { ...round, ...change } });
  const { seat } = action;
  const { offer, court, redeal } = round;
  const hand = dealt && handOf(round, seat, dealt);

  switch (action.type) {
    case 'trump':
      return accept({ trump: action.suit, ...(!court && firstOffer(rules, round, OFFER_KINDS)) });
    case 'blind':
      if (!rules.blindTrump || court) return refuse('rule-off');
      if (![0, 1, 2, 3].includes(action.index)) return refuse('no-such-card');
      return accept({ blind: { index: action.index, card: null } });
    case 'show': {
      const index = round.blind?.index ?? 0;
      if (dealt && dealt[4 + index] !== action.card) return refuse('not-held');
      const { card } = action;
      return accept({
        blind: { index, card },
        trump: suitOf(card),
        ...firstOffer(rules, round, offersAfter('half')),
      });
    }
    case 'pass': {
      if (action.kind !== offer?.kind) return refuse('wrong-action');
      const waiting = offer.waiting.slice(1);
      if (waiting.length > 0) return accept({ offer: { ...offer, waiting } });
      return accept({ offer: null, ...firstOffer(rules, round, offersAfter(offer.kind)) });
    }
    case 'court':
      if (action.kind !== offer?.kind) return refuse('wrong-action');
      return accept({
        offer: null,
        trump: null,
        court: { kind: action.kind, seat, firstTrump: round.trump! },
      });
    case 'redeal':
      if (offer?.kind !== 'redeal') return refuse('wrong-action');
      if (hand && !holdsNoTrump(round, hand)) return refuse('false-claim');
      return accept({ offer: null, redeal: { seat, granted: null } });
    case 'confirm':
      if (hand && holdsNoTrump(round, hand) !== action.noTrumps) return refuse('false-claim');
      return accept({ redeal: { ...redeal!, granted: action.noTrumps } });
    case 'give':
    case 'discard': {
      const { cards } = action;
      if (cards && cards[0] === cards[1]) return refuse('no-such-card');
      if (hand && !cards?.every((card) => hand.includes(card))) return refuse('not-held');
      return accept({ court: { ...court!, [action.type === 'give' ? 'given' : 'discarded']: { cards } } });
    }
    case 'announce':
      return accept(action.yes ? { announcer: seat } : { declined: [...round.declined, seat] });
    case 'card': {
      const { card } = action;
      if (round.plays.some((play) => play.card === card)) return refuse('already-played');
      if (hand && !hand.includes(card)) return refuse('not-held');
      if (hand && !playableCards(round, hand).includes(card)) return refuse('must-follow');
      return accept({ plays: [...round.plays, { seat, card }] });
    }
  }
}

const refuse = (reason: ActionRefusal): ActionResult => ({ ok: false, reason });
