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

/** Who names the trump that is played with: the caller, or the declarer of a court. */
export const trumpMaker = ({ round }: TableView): Seat => round.court?.seat ?? round.caller;

export function trumpSentence(view: TableView, trump: Suit): string {
  const name = nameAt(view, trumpMaker(view));
  const suit = suitName(trump);
  return isYou(view, trumpMaker(view))
    ? msg(str`Trump is ${suit}`)
    : msg(str`Trump is ${suit}, called by ${name}`);
}

/** What the table is waiting for, in a turn that no house rule has added. */
export function turnSentence(view: TableView): string {
  const { turn } = view;
  if (view.catchingUp) return msg('Catching up…');
  if (!turn || turn.wants === 'show') {
    return view.round.plays.length > 0 ? msg('Checking the deal…') : msg('Dealing…');
  }
  // Behind the curtain of pass and play, the player whose turn it is has no hand yet.
  if (turn.seat === view.seat && view.hand.length > 0) return ownTurn(view, turn);
  const name = nameAt(view, turn.seat);
  return turn.wants === 'trump' ? msg(str`${name} is choosing trump`) : msg(str`${name} to play`);
}

function ownTurn({ round, hand }: TableView, { wants }: Turn): string {
  if (wants === 'trump') return msg('Your turn: choose trump');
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
  if (turn?.seat !== seat || !lead) return msg('It is not your turn yet.');
  const suit = suitName(suitOf(lead.card));
  return msg(str`You must follow suit: play ${suit}.`);
}
