import { msg } from '@lit/localize';
import { hint } from '../../../room/workers/bot-client.ts';
import type { Action } from '../../../rules/round.ts';
import type { SeatView } from '../../../rules/seat-view.ts';
import { reasonText } from '../../kit/reason-words.ts';
import { cardName, suitName } from '../../kit/words.ts';
import type { Remark } from './status-line.ts';

function actionName(action: Action): string {
  switch (action.type) {
    case 'trump':
      return suitName(action.suit);
    case 'blind':
      return msg('Blind trump');
    case 'announce':
      return action.yes ? msg('Announce Kapothi') : msg('Play on');
    case 'court':
      return action.kind === 'half' ? msg('Half court') : msg('Full court');
    case 'redeal':
      return msg('Ask for a redeal');
    case 'pass':
    case 'confirm':
      return msg('Pass');
    case 'give':
    case 'discard':
      return (action.cards ?? []).map(cardName).join(', ');
    default:
      return cardName(action.card);
  }
}

/** Asks the bot for this player's best move, and puts the move and its reason into words. */
export async function advise(view: SeatView): Promise<Remark> {
  const { action, reason } = await hint(view);
  return { action, text: `${actionName(action)}: ${reasonText(reason)}` };
}
