// Checks the arithmetic of a save's history table.
import { COURT_KINDS, TRICKS_IN_COURT } from '../../rules/court.ts';
import type { RoundResult } from '../../rules/match.ts';
import type { Rules } from '../../rules/rules.ts';
import { carryAfterDraw, courtPayout, forfeit, type Payout, payout } from '../../rules/scoring.ts';
import { byTeam, otherTeam, seatAfter, type Team, teamOf } from '../../rules/seats.ts';
import { NOTES } from '../format/history-columns.ts';
import { compass } from '../format/rotate-seats.ts';
import { refuse, type SourceValue } from '../format/errors.ts';
import type { HistoryRow } from '../parse/history-table.ts';

const TEAMS = [0, 1] as const;
const GAINED = ['Us +tok', 'Them +tok'] as const;
const TOTAL = ['Us Total', 'Them Total'] as const;

export function contradiction(stated: SourceValue, expected: number | string): never {
  refuse({ code: 'contradiction', ...stated, expected: `${expected}` });
}

/** The payout of each court that the rules allow and that could have ended with these tricks. */
function courtPayouts(rules: Rules, { caller, tricks }: RoundResult): Payout[] {
  const callers = teamOf(caller);
  const [lost, won] = [tricks[callers], tricks[otherTeam(callers)]];
  return COURT_KINDS.filter((kind) => {
    const isOver = lost === 0 ? won === TRICKS_IN_COURT[kind] : lost === 1 && won < TRICKS_IN_COURT[kind];
    return rules[`${kind}Court`] && isOver;
  }).map((kind) => courtPayout(kind, callers, tricks));
}

/** Each way in which a row's tricks may have been paid. A table does not show who announced or cheated. */
function payouts(rules: Rules, result: RoundResult): Payout[] {
  const { caller, tricks, mark } = result;
  const callers = teamOf(caller);
  const announcers: (Team | null)[] = [
    null,
    ...TEAMS.filter((team) => rules.announcedKapothi && tricks[team] >= 6),
  ];
  const played =
    tricks[0] + tricks[1] === 8 ? announcers.map((team) => payout(rules, callers, tricks, team)) : [];
  if (mark !== 'forfeit') {
    // Where the tricks fit a court and another ending too, the row's note decides between them.
    const all = [...played, ...courtPayouts(rules, result)];
    return [...all.filter((paid) => paid.mark === mark), ...all];
  }
  return TEAMS.flatMap((cheats) => [
    ...[null, ...played].map((paid) => forfeit(rules, callers, cheats, paid)),
    ...(rules.halfCourt || rules.fullCourt ? [forfeit(rules, callers, cheats, null, true)] : []),
  ]);
}

/** The row's payout, given that a bonus of `least` to `most` tokens was waiting. */
function checkPayout(rules: Rules, { cells, result }: HistoryRow, least: number, most: number): Payout {
  const { gained, tricks, mark } = result;
  const options = payouts(rules, result);
  const usual = options[0] ?? contradiction(cells['Them Tricks'], 8 - tricks[0]);
  const due = (paid: Payout, team: Team): number =>
    team === paid.winner ? Math.min(Math.max(gained[team], paid.tokens + least), paid.tokens + most) : 0;
  const paid = options.find((option) => TEAMS.every((team) => gained[team] === due(option, team)));
  if (!paid) {
    const team = gained[0] === due(usual, 0) ? 1 : 0;
    return contradiction(cells[GAINED[team]], due(usual, team));
  }
  if (mark !== null && mark !== paid.mark) contradiction(cells.Note, paid.mark ? NOTES[paid.mark] : '');
  return paid;
}

/** Checks that the totals add up and that the caller moves on one seat a round, whatever the rules of scoring were. */
export function checkTotals(rules: Rules, history: readonly HistoryRow[]): void {
  for (const [at, { cells, result }] of history.entries()) {
    const before = history[at - 1]?.result;
    const follows = result.number === (before?.number ?? 0) + 1;
    const sums = byTeam((team) => (before?.tokens[team] ?? 0) + result.gained[team]);
    for (const team of TEAMS) {
      if (follows ? result.tokens[team] !== sums[team] : result.tokens[team] < sums[team]) {
        contradiction(cells[TOTAL[team]], sums[team]);
      }
    }
    if (before && follows && result.caller !== seatAfter(before.caller)) {
      contradiction(cells.By, compass(rules)[seatAfter(before.caller)]);
    }
  }
}

export interface CheckedPayouts {
  /** With each mark filled in from the tricks. */
  readonly results: RoundResult[];
  /** The least and the most bonus that can be waiting after the last row. They differ where rows are missing. */
  readonly bonus: readonly [number, number];
}

/** Checks that each row paid what the rules say. */
export function checkPayouts(rules: Rules, history: readonly HistoryRow[]): CheckedPayouts {
  let [least, most] = [0, 0];
  const results = history.map((row, at) => {
    const unseen = row.result.number - (history[at - 1]?.result.number ?? 0) - 1;
    if (unseen > 0) [least, most] = [0, rules.drawsStack ? most + unseen * rules.drawBonus : rules.drawBonus];
    const { winner, mark } = checkPayout(rules, row, least, most);
    [least, most] = winner === null ? [carryAfterDraw(rules, least), carryAfterDraw(rules, most)] : [0, 0];
    return { ...row.result, mark };
  });
  return { results, bonus: [least, most] };
}
