import { byTeam, seatAfter } from '../../rules/seats.ts';
import { type Assumption, refuse } from '../format/errors.ts';
import { readHeadlineScores } from '../parse/headline-scores.ts';
import { readHistory } from '../parse/history-table.ts';
import type { Save } from '../format/types.ts';
import { readPreferences, readRules } from '../parse/settings.ts';
import type { SaveSections } from '../parse/sections.ts';
import { checkPayouts, checkTotals, contradiction } from './totals.ts';

/** Reads a file with no signed block, such as Payas Omi writes. It is accepted if all its sections agree. */
export function readUnsignedSave(sections: SaveSections): Save {
  const figures = readHeadlineScores(sections);
  for (const { number, stated, repeats } of Object.values(figures)) {
    const repeat = repeats.find((again) => again.number !== number);
    if (repeat) refuse({ code: 'ambiguous', ...repeat.stated, other: stated });
  }
  const { round, winScore } = figures;
  const totals = [figures.scoreUs, figures.scoreThem] as const;
  const rules = readRules(sections.settings);
  const history = readHistory(sections.rows, rules);
  const { results, bonus } = checkPayouts(rules, history);
  checkTotals(rules, history);

  const last = results.at(-1);
  const unseen = round.number - (last?.number ?? 0);
  if (unseen < 0) contradiction(round.stated, round.number - unseen);
  const grown = byTeam((team) => totals[team].number - (last?.tokens[team] ?? 0));
  for (const team of [0, 1] as const) {
    if (grown[team] < 0 || (grown[team] > 0 && unseen === 0)) {
      contradiction(totals[team].stated, last?.tokens[team] ?? 0);
    }
  }
  if (totals.every(({ number }) => number >= winScore.number))
    refuse({ code: 'impossible', ...winScore.stated });

  const doubts: (Assumption | false)[] = [
    results.length < round.number && 'rounds-missing',
    (unseen > 0 || bonus[0] !== bonus[1]) && 'bonus-unknown',
    !last && unseen > 0 && 'caller-assumed',
    history.some((row) => row.trumpLost) && 'trumps-lost',
  ];
  return {
    settings: { rules, target: winScore.number, ...readPreferences(sections.settings) },
    score: {
      number: round.number + 1,
      // In Payas Omi, East calls the first round.
      caller: last ? seatAfter(last.caller, unseen + 1) : seatAfter(3, unseen),
      tokens: byTeam((team) => totals[team].number),
      // Tokens won in rounds that are not shown will have taken any bonus with them.
      carry: grown[0] + grown[1] > 0 ? 0 : bonus[0],
      results,
    },
    names: ['', '', '', ''],
    replays: new Map(),
    signedBy: null,
    doubts: doubts.filter((doubt) => doubt !== false),
  };
}
