// Splits a save's lines into its sections, however an editor has rearranged them.
import { refuse, type SourceValue } from '../format/errors.ts';
import { readFields } from './yaml-fields.ts';
import { readRows, type HistoryCells } from './history-table.ts';
import type { TextLine } from './decode-text.ts';

/** What each section of a file says. Nothing here has been checked yet. */
export interface SaveSections {
  readonly front: readonly SourceValue[];
  /** The lines under Scores, as `Us` and `Them`. */
  readonly scores: readonly SourceValue[];
  readonly rows: readonly HistoryCells[];
  readonly settings: readonly SourceValue[];
  /** The JSON under the heading "Record". Null in a file that is not signed. */
  readonly signedBlock: readonly TextLine[] | null;
}

/** A line that opens or closes front matter: `---`, the dashes that a word processor makes of it, or `...`. */
const FENCE = /^\s*(?:-{3,}|-*[–—][-–—]*|\.{3})$/;
const OWN_KEY = /^\s*(?:["']?score[ _-]?(?:us|them)["']?|win[ _-]?score)\s*:/i;
const SCORE = /^[\s*_+•·-]*(us|them)[\s*_]*:[\s*_]*([-+]?\d\S*?)[*_]*(?:\s|$)/i;
const ENDS_BLOCK = /^\s*(?:```|~~~|#)/;
const SIGNED_BLOCK_KEY = /["“](?:signature|rounds|version)["”]\s*:/i;

/** The front matter is found by its keys, since a title above it may be underlined with dashes too. */
export function readFrontMatter(lines: readonly TextLine[]): { front: SourceValue[]; rest: TextLine[] } {
  const keyed = lines.findIndex(({ text }) => OWN_KEY.test(text));
  if (keyed < 0) refuse({ code: 'not-a-save' });
  const start = lines.findLastIndex(({ text }, at) => at < keyed && FENCE.test(text)) + 1;
  const end = lines.findIndex(({ text }, at) => at > keyed && FENCE.test(text));
  if (end < 0 && start === 0) refuse({ code: 'not-a-save' });
  if (end < 0)
    refuse({
      code: 'unreadable',
      part: 'front-matter',
      line: lines.findLast(({ text }) => text)?.number ?? 1,
    });
  const second = lines.slice(end).find(({ text }) => OWN_KEY.test(text) && /^\W*score/i.test(text));
  if (second) refuse({ code: 'two-saves', line: second.number });
  return {
    front: readFields(lines.slice(start, end).map(asYaml), 'front-matter'),
    rest: lines.slice(end + 1),
  };
}

/** Mends two slips of hand-edited YAML: a tab in the indent, and no space after a colon. */
const asYaml = ({ number, text }: TextLine): TextLine => ({
  number,
  text: text
    .replace(/^\s*((?:round|score\w+|win\w+|omi\w+|title|date)\s*):\s*/i, '$1: ')
    .replace(/^\t+/, ' '),
});

const straighten = ({ number, text }: TextLine): TextLine => ({
  number,
  text: text.replace(/[“”]/g, '"').trim(),
});

/** How many more braces a line of JSON opens than it closes. */
function nesting(text: string): number {
  const outside = text.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  return outside.split('{').length - outside.split('}').length;
}

/** Separates the JSON blocks, fenced or not, from the other lines. */
function splitBlocks(lines: readonly TextLine[]): { prose: TextLine[]; blocks: TextLine[][] } {
  const prose: TextLine[] = [];
  const blocks: TextLine[][] = [];
  let block: TextLine[] | null = null;
  let depth = 0;
  for (const line of lines) {
    if (ENDS_BLOCK.test(line.text)) block = null;
    else if (!block && /^\s*\{\s*(?:$|["“'])/.test(line.text)) blocks.push((block = []));
    (block ?? prose).push(line);
    depth = block ? depth + nesting(line.text) : 0;
    if (depth <= 0) block = null;
  }
  return { prose, blocks };
}

function readSettings(block: readonly TextLine[]): SourceValue[] {
  // If no straight quote is left, a word processor has curled them all. Otherwise curly quotes belong to a name.
  const curled = !block.some(({ text }) => text.includes('"'));
  return readFields(
    block.map((line) => (curled ? straighten(line) : { ...line, text: line.text.trim() })),
    'settings',
  );
}

export function readBody(lines: readonly TextLine[]): Omit<SaveSections, 'front'> {
  const { prose, blocks } = splitBlocks(lines);
  const signedBlocks = blocks.filter((json) => json.some(({ text }) => SIGNED_BLOCK_KEY.test(text)));
  const [signed, another] = signedBlocks;
  if (another?.[0]) refuse({ code: 'two-saves', line: another[0].number });
  return {
    scores: prose.flatMap(({ number, text }) => {
      const [, field, value] = SCORE.exec(text.slice(0, 200)) ?? [];
      return field && value ? { field, line: number, value } : [];
    }),
    rows: readRows(prose),
    settings: blocks.filter((json) => json !== signed).flatMap(readSettings),
    signedBlock: signed?.map(straighten) ?? null,
  };
}
