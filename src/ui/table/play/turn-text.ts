// Sentences about the play, shared by the status line and the screen reader log.
import { msg, str } from '@lit/localize';
import { type Suit, suitOf } from '../../../rules/cards.ts';
import type { Turn } from '../../../rules/round.ts';
import type { Seat } from '../../../rules/seats.ts';
import { trickInPlay } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { suitName } from '../../kit/words.ts';
import { isYou, nameAt } from '../shared/player-labels.ts';

export function trickSentence(view: TableView, winner: Seat): string {
  const name = nameAt(view, winner);
  return isYou(view, winner) ? msg('You take the trick') : msg(str`${name} takes the trick`);
}

export function trumpSentence(view: TableView, trump: Suit): string {
  const name = nameAt(view, view.round.caller);
  const suit = suitName(trump);
  return isYou(view, view.round.caller)
    ? msg(str`Trump is ${suit}`)
    : msg(str`Trump is ${suit}, called by ${name}`);
}

/** What the table is waiting for. */
export function turnSentence(view: TableView): string {
  const { turn } = view;
  if (view.catchingUp) return msg('Catching up…');
  if (!turn || turn.wants === 'show') {
    return view.round.plays.length === 32 ? msg('Checking the deal…') : msg('Dealing…');
  }
  // Behind the curtain of pass and play, the player whose turn it is has no hand yet.
  if (turn.seat === view.seat && view.hand.length > 0) return ownTurn(view, turn);
  const name = nameAt(view, turn.seat);
  if (turn.wants === 'trump') return msg(str`${name} is choosing trump`);
  return turn.wants === 'announce' ? msg(str`${name} may announce Kapothi`) : msg(str`${name} to play`);
}

function ownTurn({ round, hand }: TableView, { wants }: Turn): string {
  if (wants === 'trump') return msg('Your turn: choose trump');
  if (wants === 'announce') return msg('Six tricks! Go for all eight?');
  const [lead] = trickInPlay(round);
  if (!lead) return msg('Your turn: lead any card');
  const suit = suitName(suitOf(lead.card));
  return hand.some((card) => suitOf(card) === suitOf(lead.card))
    ? msg(str`Your turn: follow ${suit}`)
    : msg('Your turn: play any card');
}

/** Why a card of the hand cannot be played now. */
export function whyUnplayable({ round, turn, seat, catchingUp }: TableView): string {
  if (catchingUp) return msg('Catching up…');
  const [lead] = trickInPlay(round);
  if (round.trump === null) return msg('Trump must be chosen first.');
  if (turn?.seat !== seat) return msg('It is not your turn yet.');
  if (!lead) return msg('First say whether you announce Kapothi.');
  const suit = suitName(suitOf(lead.card));
  return msg(str`You must follow suit: play ${suit}.`);
}
