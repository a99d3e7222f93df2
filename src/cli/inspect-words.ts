// What `omi inspect` says about a save that it refuses, or had to make assumptions about.
import {
  type Assumption,
  type Fault,
  type SavePart,
  quotable,
  type SourceValue,
} from '../saves/format/errors.ts';
import { MAX_MEGABYTES } from '../saves/format/limits.ts';

const PARTS: Readonly<Record<SavePart, string>> = {
  'front-matter': 'front matter',
  history: 'round history',
  settings: 'settings block',
  record: 'signed record',
};

const says = ({ line, field, value }: SourceValue): string =>
  `line ${line} gives ${quotable(field)} as "${quotable(value)}"`;

/** For the terminal. The page has its own wording, which is translated. */
export function explain(fault: Fault): string {
  switch (fault.code) {
    case 'too-large':
      return `too large: a save is at most ${MAX_MEGABYTES} MB`;
    case 'empty':
      return 'not a save: the file is empty';
    case 'not-a-save':
      return 'not a save: it has no front matter with round, scoreUs, scoreThem and winScore';
    case 'newer':
      if (fault.rule !== undefined)
        return `the save's rule "${quotable(fault.rule)}" is from a newer Omi; update Omi to read it`;
      return `the save is in format version ${fault.version}, which is newer than this Omi; update Omi to read it`;
    case 'two-saves':
      return `ambiguous: a second save begins at line ${fault.line}; keep one save to a file`;
    case 'unreadable':
      return `the ${PARTS[fault.part]} is damaged or cut short at line ${fault.line}`;
    case 'missing':
      return `${fault.field} is missing`;
    case 'bad-value':
      return `${says(fault)}, which is not a value it can have`;
    case 'bad-number':
      return `${says(fault)}, but it must be a whole number from ${fault.min} to ${fault.max}`;
    case 'ambiguous':
      return `ambiguous: ${says(fault.other)}, but ${says(fault)}, so the file contradicts itself`;
    case 'contradiction':
      return `the file contradicts itself: ${says(fault)}, but the round history makes it "${fault.expected}"`;
    case 'impossible':
      return `the file contradicts itself: ${says(fault)}, and both teams have reached that score`;
    case 'altered':
      return `altered since it was signed: ${says(fault)}, but it was signed as "${quotable(fault.expected)}"`;
    case 'row-removed':
      return `altered since it was signed: round ${fault.round} is missing from the round history`;
    case 'row-added':
      return `altered since it was signed: round ${fault.round} was added to the round history`;
    case 'bad-signature':
      return `altered since it was signed: the record at line ${fault.line} does not match its signature`;
    case 'no-record':
      return 'cut short or altered since it was signed: the signed record at the end is missing';
    case 'false-round':
      return `the record contradicts itself: the deal, play and score of round ${fault.round} do not agree`;
  }
}

export const ASSUMPTIONS: Readonly<Record<Assumption, string>> = {
  'rounds-missing': 'the history does not list every round',
  'bonus-unknown': 'the file does not show the whole of any waiting bonus; only what it shows is counted',
  'caller-assumed': 'the next caller is worked out from the number of rounds',
  'trumps-lost': 'some trump suits were lost when the file was saved in another encoding',
};
