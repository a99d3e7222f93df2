import { isMap, isScalar, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { normalizeKey, type SavePart, refuse, type SourceValue } from '../format/errors.ts';
import type { TextLine } from './decode-text.ts';

/** Far more than any real block holds. It bounds the work that a hostile one can cause. */
const MAX_LENGTH = 20_000;

/**
 * The keys and values of a block of YAML, or of JSON, which is YAML too. Values stay text, and a key
 * given twice is listed twice. A key inside another is named `outer.inner`.
 */
export function readFields(lines: readonly TextLine[], part: SavePart): SourceValue[] {
  const counter = new LineCounter();
  const lineAt = (offset = 0): number =>
    (lines[counter.linePos(offset).line - 1] ?? lines.at(-1))?.number ?? 1;
  const source = lines.map((line) => line.text).join('\n');
  if (source.length > MAX_LENGTH) refuse({ code: 'unreadable', part, line: lines[0]?.number ?? 1 });
  const { contents, errors } = parseDocument(source, {
    schema: 'failsafe',
    uniqueKeys: false,
    lineCounter: counter,
  });
  if (errors.length > 0 || !isMap(contents))
    return refuse({ code: 'unreadable', part, line: lineAt(errors[0]?.pos[0]) });

  const fieldsOf = (map: YAMLMap, outer: string): SourceValue[] =>
    map.items.flatMap(({ key, value }) => {
      if (!isScalar(key)) return [];
      const field = outer + String(key.value).trim();
      if (isMap(value) && !outer)
        return [{ field, line: lineAt(key.range?.[0]), value: NESTED }, ...fieldsOf(value, `${field}.`)];
      const text = isScalar(value) ? String(value.value) : NESTED;
      return { field, line: lineAt(key.range?.[0]), value: text.trim() };
    });
  return fieldsOf(contents, '');
}

/** The value of a key that holds more than a word or a number. */
export const NESTED = '{…}';

/** The one value that `fields` give for a key, in whatever letter case. */
export function fieldNamed(fields: readonly SourceValue[], name: string): SourceValue | undefined {
  const [first, ...others] = fields.filter(({ field }) => normalizeKey(field) === normalizeKey(name));
  const other = others.find(({ value }) => value.toLowerCase() !== first?.value.toLowerCase());
  return first && other ? refuse({ code: 'ambiguous', ...other, other: first }) : first;
}
