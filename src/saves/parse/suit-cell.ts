// Reads the Trump cell of a history row, whose suit sign is often garbled by a change of encoding.
import { type Suit, SUITS } from '../../rules/cards.ts';
import { NO_TRUMP, SUIT_SIGNS } from '../format/history-columns.ts';
import { normalizeKey, refuse, type SourceValue } from '../format/errors.ts';
import { fromWindows1252 } from './decode-text.ts';

/** What else stands for each suit: its outline, its byte in DOS, and its UTF-8 seen through DOS 437 and 850. */
const OTHER_SIGNS: Readonly<Record<Suit, readonly string[]>> = {
  S: ['♤', '\x06', 'ΓÖá', 'ÔÖá'],
  H: ['♡', '❤', '\x03', 'ΓÖÑ', 'ÔÖÑ'],
  D: ['♢', '◆', '\x04', 'ΓÖª', 'ÔÖª'],
  C: ['♧', '\x05', 'ΓÖú', 'ÔÖú'],
};
const WORDS: Readonly<Record<Suit, RegExp>> = {
  S: /^(s|spades?|9824|x2660)$/,
  H: /^(h|hearts?|9829|x2665)$/,
  D: /^(d|diamonds?|diams|9830|x2666)$/,
  C: /^(c|clubs?|9827|x2663)$/,
};
const CODE_PAGES = ['windows-1250', 'windows-1251', 'windows-1253', 'windows-1257', 'macintosh', 'ibm866'];

const fromLatin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A suit's sign, and what becomes of it when UTF-8 is read as a legacy code page, once or twice over. */
function signsOf(suit: Suit): string[] {
  const bytes = utf8(SUIT_SIGNS[suit]);
  return [
    SUIT_SIGNS[suit],
    ...OTHER_SIGNS[suit],
    ...[fromWindows1252, fromLatin1].flatMap((misread) => [misread(bytes), misread(utf8(misread(bytes)))]),
    ...CODE_PAGES.map((page) => new TextDecoder(page).decode(bytes)),
  ];
}

let signs: (readonly [string, Suit])[] | undefined;

/** Null for no trump. `lost` where a code page left only a question mark or the like. */
export function readTrump(cell: SourceValue): Suit | null | 'lost' {
  const { value } = cell;
  if ([NO_TRUMP, '–', '—'].includes(value)) return null;
  // The last byte of ♠ is read as a no-break space, which by now is a plain one or has been trimmed.
  signs ??= SUITS.flatMap((suit) => signsOf(suit).map((sign) => [sign.replace('\xa0', ' '), suit] as const));
  const found = new Set(signs.filter(([sign]) => `${value} `.includes(sign)).map(([, suit]) => suit));
  const unreadable = /^(?:\?|[^ -~])|^$/.test(value);
  for (const suit of SUITS)
    if (WORDS[suit].test(normalizeKey(value)) && (!unreadable || found.size > 0)) found.add(suit);
  const [suit, another] = found;
  if (suit && !another) return suit;
  return unreadable && !another ? 'lost' : refuse({ code: 'bad-value', ...cell });
}
