// The sentences that say why a save file was refused, or what had to be assumed to read it.

import { msg, str } from '@lit/localize';
import { type Assumption, type Fault, quotable, type SourceValue } from '../../saves/format/errors.ts';
import { MAX_MEGABYTES } from '../../saves/format/limits.ts';

/** Quotes a line of the file. The field's name is not translated, so that the player can search for it. */
function says(source: SourceValue): string {
  const { line } = source;
  const [field, value] = [quotable(source.field), quotable(source.value)];
  return msg(str`Line ${line} gives ${field} as “${value}”.`);
}

const altered = (): string => msg('This save has been altered since it was signed.');
const contradicts = (): string => msg('This file contradicts itself.');
const notASave = (): string => msg('This file is not an Omi save.');

/** Why a file was refused, a sentence at a time: the cause first, then where it lies. */
export function faultSentences(fault: Fault): string[] {
  const line = 'line' in fault ? fault.line : 0;
  const round = 'round' in fault ? fault.round : 0;
  const expected = 'expected' in fault ? quotable(fault.expected) : '';
  switch (fault.code) {
    case 'too-large':
      return [msg(str`This file is too large: a save is at most ${MAX_MEGABYTES} MB.`)];
    case 'empty':
      return [notASave(), msg('It is empty.')];
    case 'not-a-save':
      return [notASave(), msg('It does not begin with the round and the scores.')];
    case 'newer':
      return [
        msg('This save was made by a newer version of Omi. Reload the page to update, then try again.'),
      ];
    case 'two-saves':
      return [msg(str`This file holds a second save, at line ${line}. Keep one save to a file.`)];
    case 'unreadable':
      return [msg(str`This save is damaged or cut short at line ${line}.`)];
    case 'missing': {
      const { field } = fault;
      return [msg(str`This save has no ${field}.`)];
    }
    case 'bad-value':
      return [msg('This save has a value that Omi does not know.'), says(fault)];
    case 'bad-number': {
      const { min, max } = fault;
      return [says(fault), msg(str`It must be a whole number from ${min} to ${max}.`)];
    }
    case 'ambiguous':
      return [contradicts(), says(fault.other), says(fault)];
    case 'contradiction':
      return [contradicts(), says(fault), msg(str`The round history makes it “${expected}”.`)];
    case 'impossible':
      return [contradicts(), says(fault), msg('Both teams have reached that score.')];
    case 'altered':
      return [altered(), says(fault), msg(str`It was signed as “${expected}”.`)];
    case 'row-removed':
      return [altered(), msg(str`Round ${round} is missing from the history.`)];
    case 'row-added':
      return [altered(), msg(str`Round ${round} was added to the history.`)];
    case 'bad-signature':
      return [altered(), msg(str`The record at line ${line} does not match its signature.`)];
    case 'no-record':
      return [msg('This save is cut short: the signed record at its end is missing.')];
    case 'false-round':
      return [contradicts(), msg(str`The deal, play and score of round ${round} do not agree.`)];
  }
}

export const assumptionSentence = (assumption: Assumption): string =>
  ({
    'rounds-missing': msg('The history does not list every round.'),
    'bonus-unknown': msg('A bonus from rounds that are not listed is not counted.'),
    'caller-assumed': msg('The next call is worked out from the number of rounds.'),
    'trumps-lost': msg('Some trump suits could not be read. The score is not affected.'),
  })[assumption];
