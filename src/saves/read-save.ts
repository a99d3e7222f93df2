import { freshScore, matchWinner, type Score } from '../rules/match.ts';
import { MAX_ROWS } from '../table/api/score-schema.ts';
import { type Fault, refuse, SaveError, wholeNumber } from './format/errors.ts';
import { SAVE_VERSION } from './format/limits.ts';
import { fieldNamed } from './parse/yaml-fields.ts';
import { checkVersion } from './parse/signed-block.ts';
import type { Save } from './format/types.ts';
import { readBody, readFrontMatter } from './parse/sections.ts';
import { readSignedSave } from './verify/signed-save.ts';
import { readLines } from './parse/decode-text.ts';
import { readUnsignedSave } from './verify/payas-save.ts';

export type Reading =
  { readonly ok: true; readonly save: Save } | { readonly ok: false; readonly fault: Fault };

/** Reads and checks one of our saves, or one of Payas Omi's. */
export function readSave(bytes: Uint8Array): Reading {
  try {
    const { front, rest } = readFrontMatter(readLines(bytes));
    // Before anything else, since a newer format may lay the rest out differently.
    const version = fieldNamed(front, 'omiSave');
    if (version) checkVersion(wholeNumber(version, 1, 9999), SAVE_VERSION);
    const sections = { front, ...readBody(rest) };
    if (sections.signedBlock) return { ok: true, save: readSignedSave(sections, sections.signedBlock) };
    return version ? refuse({ code: 'no-record' }) : { ok: true, save: readUnsignedSave(sections) };
  } catch (error) {
    if (error instanceof SaveError) return { ok: false, fault: error.fault };
    throw error;
  }
}

/** The score with which a new table opens: the saved one, or 0–0 for a rematch if that match is over. */
export function startingScore({ score, settings }: Save): Score {
  if (matchWinner({ ...score, ...settings }) !== null) return freshScore(score.caller);
  return { ...score, results: score.results.slice(-MAX_ROWS) };
}
