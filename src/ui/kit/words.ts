// Translated names of suits, cards, bot levels, presets and the sides of the table.

import { msg, str } from '@lit/localize';
import type { Level } from '../../bots/levels.ts';
import { type Card, type Rank, rankOf, type Suit, suitOf } from '../../rules/cards.ts';
import type { PresetName, Rules } from '../../rules/rules.ts';
import type { Seat } from '../../rules/seats.ts';

export const suitName = (suit: Suit): string =>
  ({ S: msg('Spades'), H: msg('Hearts'), D: msg('Diamonds'), C: msg('Clubs') })[suit];

function rankName(rank: Rank): string {
  const named: Partial<Record<Rank, string>> = {
    T: '10',
    J: msg('Jack'),
    Q: msg('Queen'),
    K: msg('King'),
    A: msg('Ace'),
  };
  return named[rank] ?? rank;
}

export function cardName(card: Card): string {
  const rank = rankName(rankOf(card));
  const suit = suitName(suitOf(card));
  return msg(str`${rank} of ${suit}`);
}

export const levelName = (level: Level): string =>
  ({ easy: msg('Easy'), medium: msg('Medium'), hard: msg('Hard'), expert: msg('Expert') })[level];

export const presetName = (preset: PresetName): string =>
  ({ payas: msg('Payas Omi'), traditional: msg('Traditional') })[preset];

export type ScreenSide = 'south' | 'west' | 'north' | 'east';

/** Where `seat` is on the screen of the player in `viewer`, who is always South. */
export function sideOf(seat: Seat, viewer: Seat, direction: Rules['direction']): ScreenSide {
  const steps = direction === 'clockwise' ? seat - viewer : viewer - seat;
  return (['south', 'west', 'north', 'east'] as const)[(steps & 3) as Seat];
}

export const sideName = (side: ScreenSide): string =>
  ({ south: msg('South'), west: msg('West'), north: msg('North'), east: msg('East') })[side];
