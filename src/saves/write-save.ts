// Writes a save file. docs/saves.md describes the format.
import type { Signer } from '../deal/signature.ts';
import { hasCourts, type Score } from '../rules/match.ts';
import { laterRulesInUse, presetOf, rulesToWrite } from '../rules/rules.ts';
import type { BySeat, Seat } from '../rules/seats.ts';
import type { TableSettings } from '../table/api/settings.ts';
import type { FinishedRound } from '../table/api/view.ts';
import { actionWord } from './format/action-codec.ts';
import { signingInput } from './format/canonical-json.ts';
import { cellsOf, COLUMNS } from './format/history-columns.ts';
import { BLOCK_VERSION, SAVE_VERSION } from './format/limits.ts';
import { rotateScore, rotateSeats } from './format/rotate-seats.ts';

/** A match between rounds, with seats and teams numbered as at its table. */
export interface MatchToSave {
  readonly settings: TableSettings;
  readonly score: Score;
  readonly history: readonly Pick<FinishedRound, 'result' | 'open' | 'seeds'>[];
  /** The saving player, who is South in the file. */
  readonly seat: Seat;
  readonly names: BySeat<string>;
  readonly playerName: string;
  readonly dark: boolean;
  readonly date: Date;
}

export interface SaveFile {
  readonly fileName: string;
  readonly text: string;
}

export function writeSave(match: MatchToSave, signer: Signer): SaveFile {
  const { rules, target, level, timer, hints } = match.settings;
  const score = rotateScore(match.score, match.seat);
  const played = score.number - 1;
  const playerName = match.playerName || 'You';
  const settings = { winScore: target, playerName, aiDiff: level, timer, dark: match.dark, hints };
  const rows = score.results.map((result) => cellsOf(result, rules));

  const text = `---
title: Omi Save
date: ${match.date.toISOString()}
round: ${played}
scoreUs: ${score.tokens[0]}
scoreThem: ${score.tokens[1]}
winScore: ${target}
omiSave: ${SAVE_VERSION}
---

# Omi Save File

## Scores
- Us: ${score.tokens[0]} tokens
- Them: ${score.tokens[1]} tokens

## Round History

${[tableLine(COLUMNS), `|${'---|'.repeat(COLUMNS.length)}`].join('\n')}
${rows.map((row) => `${tableLine(COLUMNS.map((column) => row[column]))}\n`).join('')}
## Settings
\`\`\`json
${escapeStrings(JSON.stringify({ ...settings, rules: presetOf(rules) ?? rulesToWrite(rules) }, null, 2))}
\`\`\`

## Record

Omi replays and checks the rounds from this signed record. It refuses the file if a figure is changed.

\`\`\`json
${blockText(signedBlock({ ...match, playerName }, score, signer))}
\`\`\`
`;
  return { fileName: `omi-save-round${played}.md`, text };
}

const tableLine = (cells: readonly string[]): string =>
  `|${cells.map((cell) => cell && ` ${cell}`).join(' |')} |`;

function signedBlock(match: MatchToSave, score: Score, signer: Signer): object {
  const rounds = score.results.map((result) => {
    const { open, seeds } = match.history.find((round) => round.result.number === result.number) ?? {};
    return open && seeds ? { ...result, actions: open.actions.map(actionWord).join(' '), seeds } : result;
  });
  const { rules } = match.settings;
  // A match that goes on from an earlier score may have courts in its history and none in its rules.
  const isNewFormat = hasCourts(score.results) || laterRulesInUse(rules).length > 0;
  const block = {
    version: isNewFormat ? BLOCK_VERSION : 1,
    ...match.settings,
    rules: rulesToWrite(rules),
    player: match.playerName,
    names: rotateSeats(match.names, match.seat),
    south: match.seat,
    played: score.number - 1,
    tokens: score.tokens,
    carry: score.carry,
    caller: score.caller,
    rounds,
    key: signer.key,
  };
  return { ...block, signature: signer.sign(signingInput(block)) };
}

/** One entry a line, and one round a line. Pure ASCII, so that no code page can harm it. */
function blockText(block: object): string {
  const lines = Object.entries(block).map(([key, value]) => {
    const rounds =
      key === 'rounds' ? (value as object[]).map((round) => `\n    ${JSON.stringify(round)}`) : null;
    return `  "${key}": ${rounds ? `[${rounds.join()}\n  ]` : JSON.stringify(value)}`;
  });
  return escapeStrings(`{\n${lines.join(',\n')}\n}`).replace(/[^\n -~]/g, escape);
}

/**
 * Characters to escape in a name. Some could end a code block, start a table or a tag, or look like front matter
 * (`scoreUs: 9`). The rest are curly quotes and invisible marks, which our own reader would change or drop.
 */
const MARKUP = /[`|<>&~:“”\u200b\u200e\u200f\ufeff]|-(?=--)/g;

const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Rewrites characters inside the strings of `json` as escapes, which JSON readers undo. */
const escapeStrings = (json: string): string =>
  json.replace(/"(?:[^"\\]|\\.)*"/g, (string) => string.replace(MARKUP, escape));
