// What each format of record can say. Pages of every release must agree on which records count, so a record that
// a format-1 page would drop or read differently is refused here too.
import { hasCourts } from '../../rules/match.ts';
import { laterRulesInUse } from '../../rules/rules.ts';
import type { MoveBody, NoteBody } from './schema.ts';

/** The newest format that this page reads. */
export const FORMAT = 2;

/**
 * The features that this page knows, beyond format 2 itself and the rules. A later release that changes the
 * meaning of a record names the change in that record's `needs`, and adds the name here.
 */
export const FEATURES: readonly string[] = [];

const KINDS_SINCE_FORMAT_2 = [
  'vote',
  'free',
  'here',
  'discard',
  'lobby',
  'begin',
  'follow',
  'recap',
  'vouch',
];

/** Whether a page that knows only format 1 would understand all of this body. */
export function fitsFormat1(body: MoveBody | NoteBody): boolean {
  if (KINDS_SINCE_FORMAT_2.includes(body.kind) || 'swap' in body) return false;
  const setup = 'setup' in body ? body.setup : null;
  return (
    !setup || (laterRulesInUse(setup.settings.rules).length === 0 && !hasCourts(setup.from?.results ?? []))
  );
}
