// Rebuilds the round that a request describes, by putting the actions that it implies through the rules.
import { suitOf } from '../../rules/cards.ts';
import { act, type Action, newRound, nextTurn, type Round, type Turn } from '../../rules/round.ts';
import { BadLine } from './lines.ts';
import type { BotRequest } from './request-shape.ts';

/** What the request says was done on this turn. Null if the turn is still to be taken. An offer not mentioned was passed. */
function impliedAction(request: BotRequest, round: Round, { seat, wants }: Turn): Action | null {
  const { blind, court, plays } = request;
  const nextPlay = plays[round.plays.length];
  switch (wants) {
    case 'trump': {
      if (blind && !round.court) return { type: 'blind', seat, index: blind.index };
      const suit = court && !round.court ? court.firstTrump : request.trump;
      return suit && { type: 'trump', seat, suit };
    }
    case 'show':
      return { type: 'show', seat, card: blind!.card };
    case 'offer': {
      const { kind } = round.offer!;
      if (kind === request.offer && seat === request.seat) return null;
      if (kind === court?.kind && seat === court.seat) return { type: 'court', seat, kind: court.kind };
      return kind === 'redeal' && seat === request.askedRedeal
        ? { type: 'redeal', seat }
        : { type: 'pass', seat, kind };
    }
    case 'confirm':
      // Had the partner held no trump either, there would be no round to ask about.
      return { type: 'confirm', seat, noTrumps: false };
    case 'give':
    case 'discard': {
      const cards = wants === 'give' ? court?.given : court?.discarded;
      return cards === undefined && request.trump === null
        ? null
        : { type: wants, seat, cards: cards ?? null };
    }
    case 'announce': {
      const isAnswered =
        nextPlay !== undefined || (request.announcer ?? null) !== null || request.declined?.includes(seat);
      return isAnswered ? { type: 'announce', seat, yes: seat === request.announcer } : null;
    }
    case 'card':
      return nextPlay ? { type: 'card', ...nextPlay } : null;
  }
}

/** The first field of the request that the rebuilt round does not bear out. */
function unreachedField(request: BotRequest, round: Round): string | undefined {
  const { blind, court } = request;
  const isBorneOut = {
    offer: (request.offer ?? undefined) === round.offer?.kind,
    court: Boolean(court) === Boolean(round.court),
    'court.given': court?.given === undefined || round.court?.given !== undefined,
    'court.discarded': court?.discarded === undefined || round.court?.discarded !== undefined,
    askedRedeal: (request.askedRedeal ?? undefined) === round.redeal?.seat,
    announcer: (request.announcer ?? null) === round.announcer,
    declined: (request.declined ?? []).every((seat) => round.declined.includes(seat)),
    blind: !blind || suitOf(blind.card) === (court?.firstTrump ?? request.trump),
    plays: request.plays.length === round.plays.length,
  };
  return Object.entries(isBorneOut).find(([, fits]) => !fits)?.[0];
}

export function roundOfRequest(request: BotRequest): Round {
  const { rules, caller, trump, plays } = request;
  if (trump === null && plays.length > 0) throw new BadLine('no card can be played before trump is named');
  const impossible = (field: string): BadLine =>
    new BadLine(`${field} does not fit the rules and the rest of the request`);
  let round = newRound(caller);
  for (let turn = nextTurn(rules, round); turn; turn = nextTurn(rules, round)) {
    const action = impliedAction(request, round, turn);
    if (!action) break;
    const outcome = act(rules, round, action);
    if (!outcome.ok && action.type !== 'card') throw impossible(action.type);
    if (!outcome.ok) {
      const index = round.plays.length;
      throw new BadLine(
        `plays.${index} is out of turn: seat ${turn.seat} was to play, not seat ${action.seat}`,
      );
    }
    round = outcome.round;
  }
  const field = unreachedField(request, round);
  if (field) throw impossible(field);
  return round;
}
