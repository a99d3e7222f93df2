import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { fromWindows1252 } from '../../src/saves/parse/decode-text.ts';
import { edit, ours, payas } from './files.ts';
import { saveIn } from './matches.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)).buffer);
const misread = (page) => (text) => new TextDecoder(page).decode(Buffer.from(text));
const ansi = (text) => fromWindows1252(Buffer.from(text));
const suits = (signs) => (text) => edit(text, /[♠♥♦♣]/g, (suit) => signs.split(' ')['♠♥♦♣'.indexOf(suit)]);
const keys = (change) => (text) => edit(text, /^\w+(?=:)|"\w+"(?=:)/gm, change);
const rows = (change) => (text) =>
  edit(text, /^\|.*\|$/gm, (line) =>
    change(
      line
        .slice(1, -1)
        .split('|')
        .map((cell) => cell.trim()),
    ),
  );

const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 LE without a mark': utf16,
  'UTF-16 BE without a mark': (text) => utf16(text).swap16(),
  'UTF-16 under a title in Tamil': (text) => utf16(`\ufeff${'ஓமி'.repeat(60)}\n${text}`),
  'UTF-32 LE': (text) => utf32(`\ufeff${text}`),
  'UTF-32 BE': (text) => utf32(`\ufeff${text}`).swap32(),
  CRLF: (text) => edit(text, /\n/g, '\r\n'),
  CR: (text) => edit(text, /\n/g, '\r'),
  'CR CR LF': (text) => edit(text, /\n/g, '\r\r\n'),
  'Unicode line separators': (text) => edit(text, /\n/g, '\u2028'),
  'double spacing': (text) => edit(text, /\n/g, '\n\n'),
  'trailing spaces': (text) => edit(text, /\n/g, ' \t\n'),
  'no-break spaces': (text) => edit(text, / /g, '\xa0'),
  'an indent': (text) => edit(text, /^/gm, '    '),
  'blank lines on top': (text) => `\n \n\n${text}`,
  'a title on top': (text) => `# Sunday's game: round two\n\n${text}`,
  'an underlined title on top': (text) => `Sunday\n------\n\n${text}`,
  'a note below': (text) =>
    `${text}\nWe stopped at 9:30, after 6 rounds, for tea.\nThem: very lucky.\n\n---\n\nSent from my phone\n`,
  'a DOS end-of-file mark': (text) => `${text}\x1a`,
  'upper-case keys': keys((key) => key.toUpperCase()),
  'lower-case keys': keys((key) => key.toLowerCase()),
  'snake-case keys': (text) => edit(text, /^(score|win)(?=[A-Z])/gm, '$1_'),
  'quoted figures': (text) => edit(text, /^(\w+): (\d+)$/gm, '$1: "$2"'),
  'no space after a colon': (text) => edit(text, /^(\w+): /gm, '$1:'),
  'comments and tags in the front matter': (text) => edit(text, /^round: .*/m, 'tags:\n  - omi\n$& # so far'),
  'curly quotes and long dashes': (text) => edit(text, /"([^"\n]*)"/g, '“$1”').replace(/^---$/gm, '—'),
  'JSON on one line': (text) => edit(text, /^\{\n[^]*?^\}/gm, (json) => JSON.stringify(JSON.parse(json))),
  'JSON indented with tabs': (text) =>
    edit(text, /^\{\n[^]*?^\}/gm, (json) => JSON.stringify(JSON.parse(json), null, '\t')),
  'no code fences': (text) => edit(text, /^```.*\n/gm, ''),
  'no code fences or headings': (text) => edit(text, /^(```|#).*\n/gm, ''),
  Prettier: (text) => format(text, { parser: 'markdown' }),
  'Prettier, under a title': (text) => format(`# Sunday\n\n${text}`, { parser: 'markdown' }),
  'a table without outer pipes': rows((cells) => cells.join(' | ')),
  'a table without spaces': rows((cells) => `|${cells.join('|')}|`),
  'a table with alignment marks': (text) => edit(text, /---\|/g, ' :-: |'),
  'a table in bold, with escapes': rows(
    (cells) =>
      `| ${cells.map((cell) => cell.replace(/^[^-].*/, '**$&**').replace(/[+!]/, '\\$&')).join(' | ')} |`,
  ),
  'a table in upper case': rows((cells) => `| ${cells.join(' | ').toUpperCase()} |`),
  'a table with its columns moved': rows((cells) => `| ${cells.reverse().join(' | ')} |`),
  'a table pasted with tabs': rows((cells) => cells.join('\t')),
  'a table aligned with spaces': rows((cells) => cells.map((cell) => cell.padEnd(14)).join('')),
  'a table sorted backwards': (text) =>
    edit(text, /(?:^\| \d.*\n)+/m, (body) => `${body.trim().split('\n').reverse().join('\n')}\n`),
  'a table with an empty row': (text) => edit(text, /^\| 3 /m, '| | | | | | | | | | |\n$&'),
  'suits read as Windows-1252': ansi,
  'suits read as Windows-1252, with a mark': (text) => ansi(`\ufeff${text}`),
  'suits read as Windows-1252 twice': (text) => ansi(ansi(text)),
  'suits read as Latin-1': (text) => Buffer.from(text).toString('latin1'),
  'suits read as Windows-1250': misread('windows-1250'),
  'suits read as Windows-1251': misread('windows-1251'),
  'suits read as Mac Roman': misread('macintosh'),
  'suits read as DOS 437': suits('ΓÖá ΓÖÑ ΓÖª ΓÖú'),
  'suits saved as DOS 437': suits('\x06 \x03 \x04 \x05'),
  'suits as emoji': suits('♠️ ♥️ ♦️ ♣️'),
  'suits as emoji read as Windows-1252': (text) => ansi(suits('♠️ ♥️ ♦️ ♣️')(text)),
  'suits as words': suits('Spades hearts D CLUBS'),
  'suits as entities': suits('&spades; &hearts; &diams; &#9827;'),
};

describe.each([
  ['a Payas Omi save', payas],
  ['our save', ours],
])('%s', (_, clean) => {
  test.each(Object.entries(FORMS))('reads the same with %s', async (_, mangle) => {
    expect(saveIn(await mangle(clean))).toEqual(saveIn(clean));
  });
});

describe('suits that a code page could not hold', () => {
  const lose = (text) => Buffer.from(edit(text, /[^\n -~]/g, '?'), 'latin1');

  test('come back from the record of our save, as do the names', () => {
    expect(saveIn(lose(ours))).toEqual(saveIn(ours));
  });

  test('cost a Payas Omi save its past trumps and nothing else', () => {
    const { score } = saveIn(payas);
    expect(saveIn(lose(payas))).toMatchObject({
      score: { ...score, results: score.results.map((result) => ({ ...result, trump: null })) },
      doubts: ['trumps-lost'],
    });
  });
});
