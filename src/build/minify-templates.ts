import { parseSync, type Plugin, Visitor } from 'vite';

/** A quoted string, which must stay as it is, or else the given pattern. */
const outsideQuotes = (pattern: RegExp): RegExp => new RegExp(`("[^"]*"|'[^']*')|${pattern.source}`, 'gs');

const minifyCss = (text: string): string =>
  text
    .replace(outsideQuotes(/(?:\s|\/\*.*?\*\/)+/), (_, quoted?: string) => quoted ?? ' ')
    .replace(outsideQuotes(/;? ?(\}) ?| ?([{;,]) ?|(:) /), '$1$2$3$4');

// One space is kept, since between inline elements it shows.
const minifyMarkup = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyMarkup],
  ['svg', minifyMarkup],
]);

/** Drops what a script minifier must leave alone: Lit templates' indentation, and notes for translators. */
export function minifySource(code: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi }) {
      const minify = tag.type === 'Identifier' && MINIFIERS.get(tag.name);
      if (!minify) return;
      for (const { start, value } of quasi.quasis) {
        // In a TypeScript tree a piece's span begins at the backtick or brace before its text.
        edits.push({ start: start + 1, end: start + 1 + value.raw.length, text: minify(value.raw) });
      }
    },
    CallExpression({ callee, arguments: [message, options] }) {
      if (callee.type !== 'Identifier' || callee.name !== 'msg') return;
      if (!message || options?.type !== 'ObjectExpression') return;
      const onlyNotes = options.properties.every(
        (entry) => entry.type === 'Property' && entry.key.type === 'Identifier' && entry.key.name === 'desc',
      );
      if (onlyNotes) edits.push({ start: message.end, end: options.end, text: '' });
    },
  }).visit(parseSync('source.ts', code).program);
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}

export const minifyTemplates = (): Plugin => ({
  name: 'omi:minify-templates',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /\/src\/ui\/.*\.ts$/ },
    handler: (code) => ({ code: minifySource(code), map: null }),
  },
});
