// Sentences about the steps that house rules add to a round.
import { msg, str } from '@lit/localize';
import type { Court, CourtKind } from '../../../rules/court.ts';
import { sittingOut } from '../../../rules/round.ts';
import { partnerOf, type Seat } from '../../../rules/seats.ts';
import { completedTricks } from '../../../rules/tricks.ts';
import type { TableView } from '../../../table/api/view.ts';
import { cardName } from '../../kit/words.ts';
import { isYou, nameAt } from '../shared/player-labels.ts';

export const courtName = (kind: CourtKind): string =>
  kind === 'half' ? msg('Half court') : msg('Full court');

/** What this player is asked, if it is one of these steps. */
function question({ legal, round }: TableView): string | null {
  const type = legal[0]?.type;
  if (type === 'announce') return msg('Six tricks! Go for all eight?');
  if (type === 'give') return msg('Choose two cards for your partner');
  if (type === 'discard') return msg('Choose two cards to put away');
  if (!type || !round.offer) return null;
  if (round.offer.kind === 'half') return msg('Call half court?');
  if (round.offer.kind === 'full') return msg('Call full court?');
  return type === 'redeal' ? msg('Ask for a redeal?') : msg('You hold a trump, so pass');
}

/** Whose step the table is waiting for. It never says why, so that it gives away nothing of a hand. */
function awaitedStep(view: TableView): string | null {
  const { turn, round } = view;
  if (!turn) return null;
  const name = nameAt(view, turn.seat);
  if (turn.wants === 'announce') return msg(str`${name} may announce Kapothi`);
  if (turn.wants === 'give') return msg(str`${name} is passing two cards`);
  if (turn.wants === 'discard') return msg(str`${name} is putting two cards away`);
  if (turn.wants === 'confirm') return redealLines(view)[0] ?? null;
  if (!round.offer) return null;
  if (round.offer.kind === 'half') return msg(str`${name} may call half court`);
  return round.offer.kind === 'full'
    ? msg(str`${name} may call full court`)
    : msg(str`Waiting for ${name} to pass or ask for a redeal`);
}

/** Null when the turn is an ordinary one. */
export const stepSentence = (view: TableView): string | null =>
  view.catchingUp ? null : (question(view) ?? awaitedStep(view));

/** The line for a trick that ends a court early, because its declarer lost it. Null for any other trick. */
export function brokenCourtSentence(view: TableView, winner: Seat): string | null {
  const { court } = view.round;
  if (!court || winner === court.seat) return null;
  const name = nameAt(view, winner);
  return isYou(view, winner)
    ? msg('You break the court. The round is over.')
    : msg(str`${name} breaks the court. The round is over.`);
}

/** What is at stake in this player's choice, or what they need to know to make it. */
export function choiceExplained({ legal, round }: TableView): string | null {
  const type = legal[0]?.type;
  const [first, second] = round.court?.given?.cards?.map(cardName) ?? [];
  if (type === 'give')
    return msg('Your partner plays alone for all eight tricks. Give your best cards, face down.');
  if (type === 'discard' && first && second)
    return msg(str`Your partner gave you the ${first} and the ${second}.`);
  if (!type || !round.offer) return null;
  if (round.offer.kind === 'half')
    return msg('Play alone for all four tricks. That wins 3 tokens, and a lost trick gives away 3.');
  if (round.offer.kind === 'full')
    return msg('Play alone for all eight tricks. That wins 3 tokens, and a lost trick gives away 3.');
  return type === 'redeal'
    ? msg('You hold no trump. If your partner has none either, the cards are dealt again.')
    : msg('Both defenders are always asked about a redeal, so that nobody learns who holds trumps.');
}

export function redealLines(view: TableView): string[] {
  const { redeal } = view.round;
  if (!redeal) return [];
  const [asker, name] = [nameAt(view, redeal.seat), nameAt(view, partnerOf(redeal.seat))];
  const asked = msg(str`${asker} has no trump and asked for a redeal.`);
  if (redeal.granted === null) return [asked];
  return [
    asked,
    redeal.granted ? msg(str`${name} has no trump either.`) : msg(str`${name} has a trump, so play goes on.`),
  ];
}

function courtLines(view: TableView, { kind, seat, given, discarded }: Court): string[] {
  const [declarer, partner] = [nameAt(view, seat), nameAt(view, partnerOf(seat))];
  return [
    kind === 'half' ? msg(str`${declarer} called half court.`) : msg(str`${declarer} called full court.`),
    msg(str`${partner} sits out, so each trick has three cards.`),
    ...(given ? [msg(str`${partner} passed two cards and sits out.`)] : []),
    ...(discarded ? [msg(str`${declarer} put two cards away.`)] : []),
  ];
}

/** What has happened under house rules before the first trick, for the screen reader log. */
export function openingLines(view: TableView): string[] {
  const { round } = view;
  if (completedTricks(round).length > 0) return [];
  return round.court ? courtLines(view, round.court) : redealLines(view);
}

/** Why no card can be played now, if a house rule is the reason. */
export function whyNoCard(view: TableView): string | null {
  if (view.seat === sittingOut(view.round)) return msg('You sit out this round.');
  if (view.legal[0]?.type === 'announce') return msg('First say whether you announce Kapothi.');
  return view.round.offer ? msg('The defenders must answer first.') : null;
}
