import type { RoundResult } from '../../rules/match.ts';
import { presetOf, RULE_NAMES } from '../../rules/rules.ts';
import { bySeat } from '../../rules/seats.ts';
import { cleanName } from '../../table/api/clean-text.ts';
import { cellsOf, COLUMNS } from '../format/history-columns.ts';
import { refuse, type SourceValue } from '../format/errors.ts';
import { fieldNamed } from '../parse/yaml-fields.ts';
import { type HeadlineName, readHeadlineScores } from '../parse/headline-scores.ts';
import { readHistory, type HistoryRow } from '../parse/history-table.ts';
import { verifyRounds } from './replay-rounds.ts';
import { readSignedBlock, type SignedBlock } from '../parse/signed-block.ts';
import type { Save } from '../format/types.ts';
import { readRules } from '../parse/settings.ts';
import type { SaveSections } from '../parse/sections.ts';
import { checkTotals } from './totals.ts';
import type { TextLine } from '../parse/decode-text.ts';

function altered(stated: SourceValue, signed: string | number | boolean): never {
  refuse({ code: 'altered', ...stated, expected: `${signed}` });
}

/** Reads one of our own saves. Its signed block must agree with the rest of the file, and with its rounds when replayed. */
export function readSignedSave(sections: SaveSections, lines: readonly TextLine[]): Save {
  const block = readSignedBlock(lines);
  const { rules, target, level, timer, hints, played, tokens, carry, caller } = block;
  const results = block.rounds.map(resultOf);
  compareHeadlineScores(sections, block);
  compareSettings(sections.settings, block);
  const history = readHistory(sections.rows, rules);
  compareHistory(history, block);
  checkTotals(rules, history);
  return {
    settings: { rules, target, level, timer, hints },
    score: { number: played + 1, caller, tokens, carry, results },
    names: bySeat((seat) => cleanName(block.names[seat])),
    replays: verifyRounds(block),
    signedBy: block.key,
    doubts: results.length < played ? ['rounds-missing'] : [],
  };
}

const resultOf = ({ number, caller, trump, tricks, gained, tokens, mark }: RoundResult): RoundResult => ({
  number,
  caller,
  trump,
  tricks,
  gained,
  tokens,
  mark,
});

function compareHeadlineScores(sections: SaveSections, { played, tokens, target }: SignedBlock): void {
  const signed = { round: played, scoreUs: tokens[0], scoreThem: tokens[1], winScore: target };
  for (const [name, figure] of Object.entries(readHeadlineScores(sections))) {
    const expected = signed[name as HeadlineName];
    for (const { number, stated } of [figure, ...figure.repeats])
      if (number !== expected) altered(stated, expected);
  }
}

function compareSettings(
  settings: readonly SourceValue[],
  { level, timer, hints, player, rules }: SignedBlock,
): void {
  // A code page may have mangled a name outside ASCII, which is no alteration.
  const signed = { aiDiff: level, timer, hints, ...(/^[ -~]*$/.test(player) && { playerName: player }) };
  for (const [name, expected] of Object.entries(signed)) {
    const stated = fieldNamed(settings, name);
    if (stated && stated.value.toLowerCase() !== `${expected}`.trim().toLowerCase())
      altered(stated, expected);
  }
  const stated = fieldNamed(settings, 'rules');
  const shown = readRules(settings);
  const changed = RULE_NAMES.find((name) => shown[name] !== rules[name]);
  if (!stated || !changed) return;
  const rule = fieldNamed(settings, `rules.${changed}`);
  altered(rule ?? stated, rule ? rules[changed] : (presetOf(rules) ?? `${changed}: ${rules[changed]}`));
}

function compareHistory(history: readonly HistoryRow[], { rounds, rules }: SignedBlock): void {
  for (let at = 0; at < Math.max(rounds.length, history.length); at++) {
    const [signed, row] = [rounds[at], history[at]];
    if (signed && signed.number < (row?.result.number ?? Infinity))
      refuse({ code: 'row-removed', round: signed.number });
    if (!signed || signed.number !== row?.result.number)
      refuse({ code: 'row-added', round: row?.result.number ?? 0 });
    const expected = cellsOf(signed, rules);
    const shown = cellsOf(row.trumpLost ? { ...row.result, trump: signed.trump } : row.result, rules);
    const column = COLUMNS.find((name) => shown[name] !== expected[name]);
    if (column) altered(row.cells[column], expected[column]);
  }
}
