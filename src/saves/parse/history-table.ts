// Reads the Round History table of a save.
import type { RoundResult } from '../../rules/match.ts';
import type { Rules } from '../../rules/rules.ts';
import { type Mark, MARKS } from '../../rules/scoring.ts';
import { SEATS } from '../../rules/seats.ts';
import { type Column, COLUMNS, NOTES } from '../format/history-columns.ts';
import { compass } from '../format/rotate-seats.ts';
import { normalizeKey, refuse, type SourceValue, wholeNumber } from '../format/errors.ts';
import { MAX_ROUNDS, MAX_TOKENS } from '../format/limits.ts';
import type { TextLine } from './decode-text.ts';
import { readTrump } from './suit-cell.ts';

export type HistoryCells = Readonly<Record<Column, SourceValue>>;

/** A row's result, with the cells it came from so that a fault can be pointed at. */
export interface HistoryRow {
  readonly cells: HistoryCells;
  readonly result: RoundResult;
  readonly trumpLost: boolean;
}

const MAX_LINE = 1000;

/** Splits a row at pipes, or else at tabs (pasted from a page), or else at runs of spaces (aligned by a formatter). */
function cellsIn(text: string): string[] {
  const line = text.slice(0, MAX_LINE).trim();
  const cells = line.includes('|')
    ? line.replace(/^\||\|$/g, '').split('|')
    : line.split(line.includes('\t') ? '\t' : / {2,}/);
  return cells.map((cell) => cell.replace(/[*_`\\]/g, '').trim());
}

/** The rows of the history table, wherever it stands, with its columns in any order. */
export function readRows(lines: readonly TextLine[]): HistoryCells[] {
  let headings = COLUMNS.map(normalizeKey);
  const rows: HistoryCells[] = [];
  for (const { number: line, text } of lines) {
    const cells = cellsIn(text);
    const words = cells.map(normalizeKey);
    if (words.includes('round') && words.includes('trump')) {
      const missing = COLUMNS.find((column) => column !== 'Note' && !words.includes(normalizeKey(column)));
      if (missing) refuse({ code: 'missing', field: missing });
      headings = words;
    } else if (isRow(text, cells)) {
      const cell = (field: Column): SourceValue => {
        const value = cells[headings.indexOf(normalizeKey(field))] ?? (field === 'Note' ? '' : null);
        return value === null
          ? refuse({ code: 'unreadable', part: 'history', line })
          : { field, line, value };
      };
      rows.push(Object.fromEntries(COLUMNS.map((column) => [column, cell(column)])) as HistoryCells);
    }
  }
  return rows;
}

/** Also true of a damaged row, so that it is refused. Skipping it could lose a bonus or give the wrong next caller. */
function isRow(text: string, cells: readonly string[]): boolean {
  if (!/\d/.test(text)) return false;
  const figures = text.slice(0, MAX_LINE).match(/\d+/g)?.length ?? 0;
  return (
    /^\s*(?:\||<t[dr]\b)/i.test(text) ||
    cells.length >= 6 ||
    (figures >= 7 && /\b(?:south|west|north|east)\b/i.test(text))
  );
}

function markIn(note: string): Mark | null {
  const word = normalizeKey(note).replace('seporu', 'draw');
  return MARKS.find((mark) => word.startsWith(normalizeKey(NOTES[mark]))) ?? null;
}

function readRow(cells: HistoryCells, rules: Rules): HistoryRow {
  const by = normalizeKey(cells.By.value);
  const caller = SEATS.find((seat) =>
    [normalizeKey(compass(rules)[seat]), normalizeKey(compass(rules)[seat].charAt(0))].includes(by),
  );
  const trump = readTrump(cells.Trump);
  const pair = (us: Column, them: Column, max: number): [number, number] => [
    wholeNumber(cells[us], 0, max),
    wholeNumber(cells[them], 0, max),
  ];
  const result = {
    number: wholeNumber(cells.Round, 1, MAX_ROUNDS),
    caller: caller ?? refuse({ code: 'bad-value', ...cells.By }),
    trump: trump === 'lost' ? null : trump,
    tricks: pair('Us Tricks', 'Them Tricks', 8),
    gained: pair('Us +tok', 'Them +tok', MAX_TOKENS),
    tokens: pair('Us Total', 'Them Total', MAX_TOKENS),
    mark: markIn(cells.Note.value),
  };
  return { cells, result, trumpLost: trump === 'lost' };
}

/** The rows in order of play, however an editor sorted them. */
export function readHistory(rows: readonly HistoryCells[], rules: Rules): HistoryRow[] {
  const history = rows.map((row) => readRow(row, rules)).sort((a, b) => a.result.number - b.result.number);
  return history.filter(({ cells, result }, at) => {
    const before = history[at - 1];
    if (before?.result.number !== result.number) return true;
    const column = COLUMNS.find((name) => cells[name].value !== before.cells[name].value);
    return column ? refuse({ code: 'ambiguous', ...cells[column], other: before.cells[column] }) : false;
  });
}
