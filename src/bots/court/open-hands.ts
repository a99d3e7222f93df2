// Whether a court can be made with all hands open and best play. No search is needed: the declarer does best to
// lead trumps and then each suit from the top, and an opponent who can win a trick can always keep the cards for it.
import { SUITS } from '../../rules/cards.ts';
import type { Round } from '../../rules/round.ts';
import { seatAfter, teamOf } from '../../rules/seats.ts';
import { trickInPlay, tricksWon } from '../../rules/tricks.ts';
import { beating, holding, indexOf, members, size, suitSet } from '../bitboard/bits.ts';
import { harmlessRanks } from './odds.ts';

/** Between tricks: whether the opponent can win one of those that are left. */
export function canWinTrick(opponent: number, declarer: number, trump: number): boolean {
  for (let suit = 0; suit < 4; suit++) {
    const cards = holding(opponent, suit);
    if (cards & ~harmlessRanks(holding(declarer, suit), size(cards), suit === trump)) return true;
  }
  return false;
}

/** For a court in play, a function that takes each seat's unplayed cards and says whether the declarer wins. */
export function courtSolver(round: Round): (hands: readonly number[]) => boolean {
  const { seat } = round.court!;
  const trump = SUITS.indexOf(round.trump!);
  const opponents = [seatAfter(seat), seatAfter(seat, 3)];
  const [lead, ...answers] = trickInPlay(round).map(({ card }) => indexOf(card));
  const winners = lead === undefined ? 0 : beating(lead, trump);
  const isLost = tricksWon(round)[teamOf(round.caller)] > 0 || answers.some((card) => winners & (1 << card));

  return (hands) =>
    !isLost &&
    !opponents.some((opponent, place) => {
      const hand = hands[opponent]!;
      if (lead === undefined || place < answers.length) return canWinTrick(hand, hands[seat]!, trump);
      const legal = hand & suitSet(lead >> 3) || hand;
      return (
        (legal & winners) !== 0 ||
        members(legal).some((card) => canWinTrick(hand & ~(1 << card), hands[seat]!, trump))
      );
    });
}
