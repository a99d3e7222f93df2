import type { Suit } from '../../rules/cards.ts';
import type { RoundResult } from '../../rules/match.ts';
import type { Rules } from '../../rules/rules.ts';
import type { Mark } from '../../rules/scoring.ts';
import { compass } from './rotate-seats.ts';

/** The history table of a Payas Omi save. */
export const COLUMNS = [
  'Round',
  'Trump',
  'By',
  'Us Tricks',
  'Them Tricks',
  'Us +tok',
  'Them +tok',
  'Us Total',
  'Them Total',
  'Note',
] as const;
export type Column = (typeof COLUMNS)[number];

export const SUIT_SIGNS: Readonly<Record<Suit, string>> = { S: '♠', H: '♥', D: '♦', C: '♣' };
export const NO_TRUMP = '-';

export const NOTES: Readonly<Record<Mark, string>> = {
  draw: 'Draw',
  ambaya: 'Ambaya',
  kapothi: 'Kapothi!',
  'failed-kapothi': 'Failed Kapothi',
  forfeit: 'Forfeit',
  'half-court': 'Half Court',
  'failed-half-court': 'Failed Half Court',
  'full-court': 'Full Court',
  'failed-full-court': 'Failed Full Court',
};

/** A row of the table, for a result in which the saving player is seat 0. */
export function cellsOf(result: RoundResult, rules: Rules): Readonly<Record<Column, string>> {
  const { number, trump, caller, tricks, gained, tokens, mark } = result;
  return {
    Round: `${number}`,
    Trump: trump ? SUIT_SIGNS[trump] : NO_TRUMP,
    By: compass(rules)[caller],
    'Us Tricks': `${tricks[0]}`,
    'Them Tricks': `${tricks[1]}`,
    'Us +tok': `${gained[0]}`,
    'Them +tok': `${gained[1]}`,
    'Us Total': `${tokens[0]}`,
    'Them Total': `${tokens[1]}`,
    Note: mark ? NOTES[mark] : '',
  };
}
