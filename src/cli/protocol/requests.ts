// Turns a seat's view into a request to a bot, and back.
import { Deals } from '../../bots/beliefs/deals.ts';
import { Position } from '../../bots/bitboard/position.ts';
import { someDealFits } from '../../bots/court/hidden-hands.ts';
import { type Card, suitOf } from '../../rules/cards.ts';
import { courtSeenBy } from '../../rules/court.ts';
import { isSecondFourDue, nextTurn, type Turn } from '../../rules/round.ts';
import { presetOf } from '../../rules/rules.ts';
import type { SeatView } from '../../rules/seat-view.ts';
import { partnerOf, type Seat } from '../../rules/seats.ts';
import { ledSuitAt } from '../../rules/tricks.ts';
import { BadLine } from './lines.ts';
import { roundOfRequest } from './request-round.ts';
import { readRequestShape } from './request-shape.ts';

/** The cards that `holder` is known to have held when `plays[from]` was due. */
function knownCards({ round, seat, hand }: SeatView, holder: Seat, from: number): Card[] {
  const played = round.plays.slice(from).flatMap((play) => (play.seat === holder ? play.card : []));
  return [...played, ...(holder === seat ? hand : [])];
}

function checkSuitsFollowed(view: SeatView): void {
  for (const [index, play] of view.round.plays.entries()) {
    const led = ledSuitAt(view.round, index);
    if (suitOf(play.card) === led) continue;
    const kept = knownCards(view, play.seat, index).find((card) => suitOf(card) === led);
    if (kept) throw new BadLine(`seat ${play.seat} did not follow suit in plays.${index}, yet held ${kept}`);
  }
}

/** Checks what the house rules made public: the shown blind card, and who holds no trump. */
function checkClaims(view: SeatView): void {
  const { blind, caller, redeal, trump } = view.round;
  const shown = blind?.card;
  const holders = ([0, 1, 2, 3] as const).filter(
    (seat) => shown && knownCards(view, seat, 0).includes(shown),
  );
  if (shown && (holders.some((seat) => seat !== caller) || (view.seat === caller && holders.length === 0)))
    throw new BadLine(`the blind card ${shown} must be the caller's`);
  if (!redeal) return;
  const trumpOf = (seat: Seat): Card | undefined =>
    knownCards(view, seat, 0).find((card) => suitOf(card) === trump);
  const held = trumpOf(redeal.seat);
  if (held) throw new BadLine(`seat ${redeal.seat} asked for a redeal, yet held ${held}`);
  if (view.seat === partnerOf(redeal.seat) && !trumpOf(view.seat))
    throw new BadLine('the round is over: neither defender held a trump');
}

function handSize({ round, seat }: SeatView, { wants }: Turn): number {
  if (wants === 'discard') return 10;
  return (isSecondFourDue(round) ? 8 : 4) - round.plays.filter((play) => play.seat === seat).length;
}

const dealFits = (view: SeatView): boolean =>
  view.round.court ? someDealFits(view) : new Deals(view, Position.history(view.round).at(-1)!).total > 0;

/** The view that a request describes. Throws `BadLine` unless some real round could have led to it. */
export function readRequest(line: string): SeatView {
  const request = readRequestShape(line);
  const { rules, seat, hand, plays, target, tokens, carry } = request;
  const cards: Card[] = [...hand, ...plays.map((play) => play.card), ...(request.court?.discarded ?? [])];
  const twice = cards.find((each, index) => cards.indexOf(each) !== index);
  if (twice) throw new BadLine(`${twice} appears twice`);
  if (Math.max(...tokens) >= target)
    throw new BadLine(`the match is over: a team has reached ${target} tokens`);

  const told = roundOfRequest(request);
  const round = told.court ? { ...told, court: courtSeenBy(told.court, seat, {}) } : told;
  const turn = nextTurn(rules, round);
  if (!turn) throw new BadLine('the round is over');
  if (turn.seat !== seat) throw new BadLine(`it is seat ${turn.seat}'s turn, not seat ${seat}'s`);

  const view = { rules, target, tokens, carry, round, seat, hand };
  const size = handSize(view, turn);
  if (hand.length !== size) throw new BadLine(`hand has ${hand.length} cards where it must have ${size}`);
  checkSuitsFollowed(view);
  checkClaims(view);
  if ((turn.wants === 'card' || turn.wants === 'announce') && !dealFits(view)) {
    throw new BadLine('no deal fits: the unseen cards cannot all be with seats that still hold their suits');
  }
  return view;
}

/** Under a preset the request has only the basic fields, so a bot that knows no house rules can read it. */
export function writeRequest({ rules, seat, round, hand }: SeatView): string {
  const { caller, trump, plays, blind, offer, court, redeal, announcer, declined } = round;
  const preset = presetOf(rules);
  const basic = { rules: preset ?? rules, seat, caller, trump, hand, plays };
  if (preset) return JSON.stringify(basic);
  return JSON.stringify({
    ...basic,
    wants: nextTurn(rules, round)?.wants,
    blind,
    offer: offer?.kind ?? null,
    court: court ? { ...court, given: court.given?.cards, discarded: court.discarded?.cards } : null,
    askedRedeal: redeal?.seat ?? null,
    announcer,
    declined,
  });
}
