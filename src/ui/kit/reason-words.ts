// The coach's reasons, as sentences.

import { msg } from '@lit/localize';
import type { Reason } from '../../bots/advice.ts';

const WORDS: Readonly<Record<Reason, () => string>> = {
  'longest-suit': () => msg('It is your longest suit.'),
  'strongest-suit': () => msg('It is the strongest of your longest suits.'),
  'keep-side-winners': () => msg('Your high cards can win in the other suits.'),
  'go-blind': () => msg('No suit of yours is as good as a blind trump.'),
  'kapothi-certain': () => msg('The last two tricks are sure to be yours.'),
  'kapothi-likely': () => msg('The last two tricks are worth the risk.'),
  'kapothi-risky': () => msg('Announcing risks more than it can gain.'),
  'only-card': () => msg('It is the only card you may play.'),
  'all-alike': () => msg('Your choices are all equally good.'),
  'draw-trumps': () => msg('Draw out the opponents’ trumps.'),
  'cash-winner': () => msg('It is the highest card left in its suit.'),
  'partner-can-trump': () => msg('Your partner has none and may trump it.'),
  'force-trump': () => msg('An opponent must spend a trump to win it.'),
  'make-void': () => msg('Then you can trump this suit next time.'),
  'set-up-suit': () => msg('It drives out a higher card.'),
  'give-up-lead': () => msg('Give up the lead and keep your other cards.'),
  'partner-winning': () => msg('Your partner is winning, so save your better cards.'),
  'protect-partner': () => msg('Your partner’s card could still be beaten.'),
  'take-lead': () => msg('Take over the trick, so that you lead next.'),
  'win-cheaply': () => msg('It is the cheapest card that wins.'),
  'take-trick': () => msg('It wins unless someone trumps it.'),
  'play-high': () => msg('It wins, or it costs them a higher card.'),
  'trump-in': () => msg('You have none of the suit led, so trump it.'),
  overtrump: () => msg('Beat their trump with a higher one.'),
  'hold-back': () => msg('Your high card is worth more later.'),
  'cannot-win': () => msg('You cannot win, so play the card you need least.'),
  discard: () => msg('Throw away the card you need least.'),
  'court-likely': () => msg('You are likely to take every trick alone.'),
  'court-risky': () => msg('Playing alone risks more than it can gain.'),
  'ask-redeal': () => msg('You have no trump, and your partner may have none either.'),
  'no-redeal': () => msg('Only a hand with no trump can ask for a redeal.'),
  'give-winners': () => msg('Give your partner the cards likeliest to win.'),
  'court-chance': () => msg('It gives you the best chance of every trick.'),
  'break-court': () => msg('Win this trick and the round is yours.'),
  'court-broken': () => msg('Your partner has won the round, so any card will do.'),
  'keep-guards': () => msg('Keep the cards that could win a later trick.'),
};

/** Why the coach suggests an action, in one line. */
export const reasonText = (reason: Reason): string => WORDS[reason]();
